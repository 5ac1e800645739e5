namespace Batten;

/// <summary>Finds the bends in a smooth run of spans that are each too short to show one above the noise.</summary>
/// <remarks>A curve of very many spans, far from the origin, can consist of nothing else.</remarks>
internal sealed class StraightRun(double noise, double tolerance, Action<Bend> found)
{
    // Two spans that are each straight within the noise and join smoothly are together straight within this many times that.
    private const double JointNoise = 4;

    // A step shorter than this many times the noise has no direction by which to tell a corner.
    private const double ShortestStep = 64;

    private readonly List<ChainVertex> joints = [];

    /// <summary>Adds a straight span. After a corner or a discontinuity it starts a new run.</summary>
    public void Extend(Point3 start, Point3 end, Interval parameters)
    {
        if (joints is [.., var last] && !IsShort(last.Point, end)
            && (!IsShort(last.Point, start)
                || (joints.Count > 1 && !ConvexChain.IsBetween(joints[^2].Point, last.Point, end, JointNoise * noise))))
            Finish();

        if (joints.Count == 0)
            joints.Add(new ChainVertex(start, parameters.Start));
        if (!IsShort(joints[^1].Point, end))
            joints.Add(new ChainVertex(end, parameters.End));
    }

    /// <summary>Reports the bends of the run, and ends it.</summary>
    public void Finish()
    {
        var corners = ConvexChain.Corners(joints, closed: false, tolerance);
        for (int i = 1; i < corners.Count - 1; i++)
        {
            var (before, (at, t), after) = (corners[i - 1].Point, corners[i], corners[i + 1].Point);
            if (Predicates.Turn(before, at, after) is not 0 and int sense)
                found(new Bend(new Interval(t, t), sense, Segments.Distance(at - before, after - before)));
        }

        joints.Clear();
    }

    private bool IsShort(Point3 from, Point3 to) => from.DistanceTo(to) <= ShortestStep * noise;
}
