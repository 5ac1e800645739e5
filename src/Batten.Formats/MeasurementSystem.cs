namespace Batten.Formats;

/// <summary>A family of units. A DXF file may name one in place of a unit.</summary>
public enum MeasurementSystem
{
    /// <summary>Inches and feet.</summary>
    Imperial,

    /// <summary>Millimeters and meters.</summary>
    Metric,
}
