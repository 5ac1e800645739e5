namespace Batten;

/// <summary>A chain of straight segments that follows a curve, with the curve's parameter at each vertex. Immutable.</summary>
public sealed class Polyline
{
    internal Polyline(List<Point3> points, List<double> parameters, List<int> jumps) =>
        (Points, Parameters, Jumps) = (points.AsReadOnly(), parameters.AsReadOnly(), jumps.AsReadOnly());

    /// <summary>The vertices, two or more, which lie on the curve. The first and the last are its ends.</summary>
    public IReadOnlyList<Point3> Points { get; }

    /// <summary>The parameter of each vertex, as nearly as a double can give it. They never decrease.</summary>
    /// <remarks>Two are equal at a discontinuity, and where several vertices lie between consecutive doubles.</remarks>
    public IReadOnlyList<double> Parameters { get; }

    /// <summary>The index of each vertex after a discontinuity, to which no segment leads. Empty if there is none.</summary>
    public IReadOnlyList<int> Jumps { get; }

    /// <summary>The polyline as a curve of degree 1, with one unit of parameter per segment and its discontinuities.</summary>
    public NurbsCurve ToCurve()
    {
        var knots = new double[Points.Count + 2];
        for (int i = 1, jumps = 0; i < Points.Count; i++)
        {
            jumps += jumps < Jumps.Count && Jumps[jumps] == i ? 1 : 0;
            knots[i + 1] = i - jumps;
        }

        knots[^1] = knots[^2];
        return new NurbsCurve(1, knots, [.. Points]);
    }

    /// <summary>A summary such as <c>polyline of 12 points</c>.</summary>
    public override string ToString() => Invariant($"polyline of {Points.Count} points");
}
