namespace Batten.Formats;

/// <summary>A curve with the labels that its file gave it.</summary>
/// <param name="Curve">The geometry.</param>
public sealed record DrawingCurve(NurbsCurve Curve)
{
    /// <summary>The geometry.</summary>
    public NurbsCurve Curve { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } =
        Curve ?? throw new ArgumentNullException(nameof(Curve));

    /// <summary>The curve's name, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>The layer that the curve is on, if any.</summary>
    public string? Layer { get; init; }

    /// <summary>A curve with no labels, so that <c>new Drawing([.. curves])</c> takes plain curves.</summary>
    public static implicit operator DrawingCurve(NurbsCurve curve) => new(curve);
}
