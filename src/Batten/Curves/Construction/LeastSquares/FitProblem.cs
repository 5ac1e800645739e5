namespace Batten;

/// <summary>What a least-squares fit starts from.</summary>
/// <param name="Points">The points, with an extent of about 1. A closed curve's first is not repeated.</param>
/// <param name="Parameters">A first guess for each point: increasing, and near to arc length.</param>
/// <param name="Length">The end of the domain, which starts at 0. For a closed curve this is the period.</param>
/// <param name="Degree">The degree of the curve.</param>
/// <param name="Closed">Whether the curve is periodic, so that parameters may lie outside the domain.</param>
internal sealed record FitProblem(Point3[] Points, double[] Parameters, double Length, int Degree, bool Closed)
{
    /// <summary>How many points one of <see cref="Coarser"/> stands for.</summary>
    public const int Coarsening = 8;

    /// <summary>Up to so many points, a fit is too quick to gain from starting on fewer.</summary>
    public const int FewPoints = 2048;

    public Vec3? StartTangent { get; init; }

    public Vec3? EndTangent { get; init; }

    /// <summary>Whether the parameters are to stay as they are guessed.</summary>
    public bool IsFrozen { get; init; }

    /// <summary>How many control points at the start are set by the first point and the tangent there.</summary>
    public int PinnedAtStart => Closed ? 0 : StartTangent is null ? 1 : 2;

    public int PinnedAtEnd => Closed ? 0 : EndTangent is null ? 1 : 2;

    public int FewestSpans => Closed ? Math.Max(3, Degree) : Math.Max(1, PinnedAtStart + PinnedAtEnd - Degree);

    /// <summary>The number of control points, not counting those that wrap.</summary>
    public int ControlPointsFor(int spans) => Closed ? spans : spans + Degree;

    public double InDomain(double t) => Math.Clamp(Closed ? t - Length * Math.Floor(t / Length) : t, 0, Length);

    /// <summary>The clamped or periodic knots on some breaks, which increase from 0 to <see cref="Length"/>.</summary>
    public KnotVector KnotsOn(double[] breaks)
    {
        int spans = breaks.Length - 1;
        var knots = new double[breaks.Length + 2 * Degree];
        breaks.CopyTo(knots, Degree);
        for (int i = 1; i <= Degree; i++)
        {
            knots[Degree - i] = Closed ? breaks[spans - i] - Length : 0;
            knots[Degree + spans + i] = Closed ? Length + breaks[i] : Length;
        }

        return new KnotVector(Degree, knots);
    }

    /// <summary>Breaks with equally many points between them. With a control point for each point, they interpolate.</summary>
    public double[] BreaksByCount(int spans)
    {
        var breaks = new double[spans + 1];
        for (int j = 1; j < spans; j++)
        {
            double place = Closed
                ? (double)j * Points.Length / spans
                : (j + (Degree - 1) / 2.0) * (Points.Length - 1) / (spans + Degree - 1);
            int i = (int)place;
            breaks[j] = double.Lerp(Parameters[i], ParameterAt(i + 1), place - i) - Parameters[0];
        }

        breaks[spans] = Length;
        return breaks;
    }

    /// <summary>The problem with parameters nearer to arc length.</summary>
    /// <remarks>Noise makes short chords too long, so length is measured in strides. Long chords cut across bends.</remarks>
    public FitProblem Smoothed(double noise)
    {
        // A longer stride would cut across the shape itself.
        const double LongestStride = 1.0 / 64, NoisesPerStride = 8;
        double stride = Math.Min(NoisesPerStride * noise, LongestStride);
        List<double> from = [0], to = [0];
        int last = Closed ? Points.Length : Points.Length - 1;
        for (int i = 1, anchor = 0; i <= last; i++)
        {
            double distance = Points[i % Points.Length].DistanceTo(Points[anchor]);
            if (distance < stride && i < last)
                continue;

            // The last stride may be short, or of no length at all.
            from.Add(ParameterAt(i));
            to.Add(to[^1] + Math.Max(distance, Math.Min(stride, from[^1] - from[^2])));
            anchor = i;
        }

        var strided = Warped([.. from], [.. to]) with { Length = to[^1] };
        return new ExpectedPath(strided, strided.Parameters, stride / NoisesPerStride, new int[last + 1]).ByArcLength();
    }

    /// <summary>The problem with its parameters put through the increasing polyline that takes one list to another.</summary>
    public FitProblem Warped(double[] from, double[] to)
    {
        var warped = new double[Parameters.Length];
        for (int i = 0, j = 0; i < warped.Length; i++)
        {
            while (j + 2 < from.Length && from[j + 1] <= Parameters[i])
                j++;
            double width = from[j + 1] - from[j];
            warped[i] = double.Lerp(to[j], to[j + 1], width > 0 ? (Parameters[i] - from[j]) / width : 1);
        }

        return this with { Parameters = warped, IsFrozen = false };
    }

    /// <summary>The same problem on a sample of the points that includes the first and the last.</summary>
    public FitProblem Coarser()
    {
        int last = Points.Length - 1;
        int[] kept = [.. Enumerable.Range(0, (last + Coarsening - 1) / Coarsening).Select(i => i * Coarsening), last];
        return this with { Points = [.. kept.Select(i => Points[i])], Parameters = [.. kept.Select(i => Parameters[i])] };
    }

    /// <summary>A point's parameter, or for the index after the last, that at which a closed curve returns.</summary>
    public double ParameterAt(int index) => index < Points.Length ? Parameters[index] : Parameters[0] + Length;
}
