namespace Batten.Offsets;

/// <summary>Approximates a smooth run of an exact offset by few cubics that share their tangents.</summary>
/// <remarks>
/// The run is sampled until a cubic between each two samples follows it far within the tolerance. Then each cubic reaches over as
/// many samples as it can. Its ends and their tangents are the offset's, and its two handles are fitted to the distances across
/// the curve, which leaves an error of the sixth order in its length.
/// </remarks>
internal sealed class OffsetApproximation(double tolerance)
{
    private const int MostHalvings = 48, FittingSteps = 6, FirstStride = 8;

    // In radians: one cubic is not tried on more.
    private const double MostTurn = 2;

    // The parametric speed may differ from 1 by this factor, to make a joint smooth in the parameter too.
    private const double MostSpeedRatio = 8;

    // Shares of the length. A handle must keep some length to define a tangent, and one fitting step may change it only a little.
    private const double ShortestHandle = 1.0 / 32, LargestChange = 1.0 / 8;

    // The search for the longest stride stops within one part in this many.
    private const int StrideResolution = 32;

    private readonly List<Node> nodes = [];
    private double[] projections = [];

    /// <summary>The spline along some segments, with its ends moved onto two joints.</summary>
    public static NurbsCurve Along(List<OffsetSegment> run, Vec2 start, Vec2 end, double tolerance)
    {
        var fit = new OffsetApproximation(tolerance);
        fit.nodes.Add(new Node(start, run[0].StartTangent, 0, 0));
        foreach (var segment in run)
        {
            fit.Sample(segment.Halves.First, MostHalvings);
            fit.Sample(segment.Halves.Second, MostHalvings);
        }

        fit.nodes[^1] = fit.nodes[^1] with { Point = end };
        return Spline(fit.Cubics());
    }

    // Where the handles at a joint are in the ratio of the spans, its knot need only be double and its point is implied.
    private static NurbsCurve Spline(List<(Cubic Cubic, double Length)> cubics)
    {
        List<double> knots = [0];
        List<Point3> points = [];
        double t = 0, speed = double.NaN;
        foreach (var (cubic, length) in cubics)
        {
            double span = (cubic.B - cubic.A).Length / speed;
            if (!(span > length / MostSpeedRatio && span < length * MostSpeedRatio && span > Math.Sqrt(Rounding.Unit) * t))
            {
                span = length;
                knots.Add(t);
                points.Add(cubic.A.Xy.AsPoint());
            }

            knots.AddRange([t, t]);
            points.AddRange([cubic.B.Xy.AsPoint(), cubic.C.Xy.AsPoint()]);
            span = Math.Max(span, Rounding.Resolution(1 + t));
            t = t + span;
            speed = (cubic.D - cubic.C).Length / span;
        }

        return new NurbsCurve(3, [.. knots, t, t, t, t], [.. points, cubics[^1].Cubic.D.Xy.AsPoint()]);
    }

    private void Sample(OffsetSegment segment, int halvings)
    {
        var (first, second) = segment.Halves;

        // Halving leaves about a sixteenth of the error, but by an inflection the whole may fit by chance, and its halves not.
        bool isClose = HermiteError(segment) <= tolerance / 2
            && Math.Max(HermiteError(first), HermiteError(second)) <= tolerance / 8;
        if (halvings > 0 && segment.Chord > tolerance / 8 && !isClose)
        {
            Sample(first, halvings - 1);
            Sample(second, halvings - 1);
            return;
        }

        foreach (var half in (ReadOnlySpan<OffsetSegment>)[first, second])
        {
            var (point, tangent, length, turn) = nodes[^1];
            length = length + (half.End - point).Length;
            turn = turn + (half.EndTangent - tangent).Length;
            nodes.Add(new Node(half.End, half.EndTangent, length, turn));
        }
    }

    // How far the Hermite cubic between an offset segment's ends is from it, judged by the error and its slope in the middle.
    private static double HermiteError(OffsetSegment segment)
    {
        var (first, second) = segment.Halves;
        var cubic = Cubic.Hermite(segment.Start, segment.StartTangent, segment.End, segment.EndTangent);
        double t = cubic.Project(first.End, first.Chord / (first.Chord + second.Chord));
        var miss = cubic.Residual(first.End, t, out var velocity);
        return t is > 0.25 and < 0.75
            ? miss.Length + Math.Abs(velocity.Xy.Cross(first.EndTangent) / velocity.Length) * segment.Chord / 4
            : double.PositiveInfinity;
    }

    private List<(Cubic Cubic, double Length)> Cubics()
    {
        projections = new double[nodes.Count];
        List<(Cubic, double)> cubics = [];
        for (int first = 0, stride = FirstStride; first < nodes.Count - 1; first += stride)
            cubics.Add((Longest(first, ref stride), nodes[first + stride].Length - nodes[first].Length));
        return cubics;
    }

    // Doubling from the last stride finds one that is too long, and halving then closes in to a few percent.
    private Cubic Longest(int first, ref int stride)
    {
        int most = nodes.Count - 1 - first, tried = Math.Min(Math.Max(stride, 2), most), failed = int.MaxValue;
        var best = Hermite(first);
        for (stride = 1; stride < most && failed - stride > 1 + stride / StrideResolution;)
        {
            if (TryFit(first, first + tried) is { } cubic)
                (best, stride) = (cubic, tried);
            else
                failed = tried;
            tried = failed > most ? Math.Min(2 * stride, most) : (stride + failed) / 2;
        }

        return best;
    }

    private Cubic? TryFit(int first, int last)
    {
        Node from = nodes[first], to = nodes[last];
        double length = to.Length - from.Length, lead = length / 3, trail = length / 3;
        if (to.Turn - from.Turn > MostTurn || length == 0)
            return null;

        for (int i = first; i <= last; i++)
            projections[i] = (nodes[i].Length - from.Length) / length;
        for (int step = 0; step < FittingSteps; step++)
        {
            var cubic = new Cubic(from.Point, from.Point + lead * from.Tangent, to.Point - trail * to.Tangent, to.Point);
            var fit = new HandleFit(from.Tangent, -to.Tangent);
            if (Measure(cubic, first, last, ref fit) <= tolerance && KeepsBetween(cubic, first, last))
                return cubic;

            var change = fit.Step(LargestChange * length);
            lead = Math.Clamp(lead + change.X, ShortestHandle * length, 2 * length / 3);
            trail = Math.Clamp(trail + change.Y, ShortestHandle * length, 2 * length / 3);
        }

        return null;
    }

    // Returns the largest error, and adds every sample to the fit of the handles.
    private double Measure(Cubic cubic, int first, int last, ref HandleFit fit)
    {
        double worst = 0;
        for (int i = first + 1; i <= last; i++)
        {
            var node = nodes[i];
            double t = projections[i] = cubic.Project(node.Point, projections[i]);
            var miss = cubic.Residual(node.Point, t, out var velocity).Xy;
            var tangent = velocity.Xy / velocity.Length;
            double error = tangent.Cross(miss), slope = tangent.Cross(node.Tangent);
            double behind = node.Length - nodes[i - 1].Length, ahead = i < last ? nodes[i + 1].Length - node.Length : 0;

            // Between two samples the error is nearly a cubic, which its own Bézier points bound.
            double beside = Math.Max(Math.Abs(error - slope * behind / 3), Math.Abs(error + slope * ahead / 3));
            bool advances = behind <= tolerance / 8 || (t > projections[i - 1] && tangent.Dot(node.Tangent) > 0);
            worst = advances ? Math.Max(worst, Math.Max(miss.Length, beside)) : double.PositiveInfinity;
            fit.Add(t, tangent, miss, weight: behind + ahead);
        }

        return worst;
    }

    // A cubic with a short handle may swerve between two samples, so it is also measured from its own points.
    private bool KeepsBetween(Cubic cubic, int first, int last)
    {
        for (int i = first; i < last; i++)
        {
            var offset = Hermite(i);
            foreach (double share in i == first || i == last - 1 ? (ReadOnlySpan<double>)[0.25, 0.5, 0.75] : [0.5])
            {
                var point = cubic.At(new Interval(projections[i], projections[i + 1]).At(share));
                if (!((point - offset.A).Length <= tolerance
                    || offset.Residual(point, offset.Project(point, share), out _).Length <= tolerance))
                    return false;
            }
        }

        return true;
    }

    // From one sample to the next, this stands for the offset.
    private Cubic Hermite(int i) => Cubic.Hermite(nodes[i].Point, nodes[i].Tangent, nodes[i + 1].Point, nodes[i + 1].Tangent);

    /// <summary>A sample of the offset, with the length and the turning up to it.</summary>
    private readonly record struct Node(Vec2 Point, Vec2 Tangent, double Length, double Turn);
}
