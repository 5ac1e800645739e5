namespace Batten.Formats;

/// <summary>Where a face is, for a surface that must be cut to size or that has several sheets.</summary>
/// <param name="edges">The curves of its edges. They are not looked at until needed.</param>
internal sealed class FaceOutline(IEnumerable<NurbsCurve> edges)
{
    private const int LeastSamples = 8, MostSamples = 64;

    /// <summary>The edges' control points, whose convex hull holds the edges.</summary>
    public Point3[] ControlPoints => field ??= [.. edges.SelectMany(edge => edge.Points.ToArray())];

    /// <summary>Points of the edges, their ends included.</summary>
    public Point3[] Samples => field ??= [.. edges.SelectMany(SamplesOf)];

    /// <summary>The start of each edge.</summary>
    public IEnumerable<Point3> Corners => edges.Select(edge => edge.StartPoint);

    public bool IsEmpty => !edges.Any();

    public Box3 Box => Box3.Around(ControlPoints);

    private static IEnumerable<Point3> SamplesOf(NurbsCurve edge)
    {
        int count = Math.Clamp(2 * edge.Points.Length, LeastSamples, MostSamples);
        return Enumerable.Range(0, count + 1).Select(k => edge.PointAt(edge.Domain.At((double)k / count)));
    }
}
