namespace Batten;

/// <summary>A curve between two vertices of a <see cref="Body"/>. Faces meet where they hold the same instance.</summary>
public sealed class BodyEdge
{
    /// <summary>An edge along the whole of a curve.</summary>
    /// <param name="curve">Runs from the start to the end.</param>
    /// <param name="start">The vertex at the curve's start.</param>
    /// <param name="end">The vertex at its end: the same one, for a closed edge.</param>
    public BodyEdge(NurbsCurve curve, BodyVertex start, BodyVertex end)
    {
        ArgumentNullException.ThrowIfNull(curve);
        ArgumentNullException.ThrowIfNull(start);
        ArgumentNullException.ThrowIfNull(end);
        (Curve, Start, End) = (curve, start, end);
        Hull = Box3.Around(curve.Points);
    }

    /// <summary>The geometry.</summary>
    public NurbsCurve Curve { get; }

    /// <summary>The vertex at the curve's start.</summary>
    public BodyVertex Start { get; }

    /// <summary>The vertex at the curve's end.</summary>
    public BodyVertex End { get; }

    /// <summary>The box around the control points.</summary>
    internal Box3 Hull { get; }

    /// <summary>Whether the curve is one line segment by its very form.</summary>
    internal bool IsSegment => Curve.Points.Length == 2;

    /// <summary>A summary such as <c>edge from (0, 0, 0) to (1, 0, 0)</c>.</summary>
    public override string ToString() =>
        Start == End ? $"closed edge at {Start.Point:G6}" : $"edge from {Start.Point:G6} to {End.Point:G6}";
}
