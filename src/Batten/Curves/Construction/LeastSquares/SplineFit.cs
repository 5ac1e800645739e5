namespace Batten;

/// <summary>A least-squares spline on given knots, with its errors span by span.</summary>
/// <remarks>
/// Each round solves for the control points and then moves each point's parameter to its projection on the new curve (Hoschek's
/// parameter correction). Samples along every span tie the curve to the <see cref="ExpectedPath"/>, the more weakly the more
/// slack that has, so they decide only what the points leave open.
/// </remarks>
internal sealed class SplineFit
{
    // The slack is a limit, and the true shape usually lies well inside it.
    private const double LikelyShareOfSlack = 1.0 / 8;

    // The speed is near 1. Where it is much less, a full projection step would leap to another part of the curve.
    private const double LeastSpeedSquared = 1.0 / 16;

    private readonly KnotVector knots;
    private readonly double noise;
    private readonly int[] vertices;

    /// <param name="problem">The points and the kind of curve.</param>
    /// <param name="breaks">The different knots of the domain.</param>
    /// <param name="noise">The error that is expected of a point. Positive.</param>
    /// <param name="rounds">How often to solve and correct.</param>
    public SplineFit(FitProblem problem, double[] breaks, double noise, int rounds)
    {
        (Problem, Breaks, this.noise, knots) = (problem, breaks, noise, problem.KnotsOn(breaks));
        (Parameters, vertices) = ([.. problem.Parameters], new int[problem.Points.Length + 1]);
        (PointErrors, Excursions) = (new Worst[Spans], new Worst[Spans]);
        ExpectedPath = new(problem, Parameters, noise, vertices);

        var solved = FirstControlPoints();
        Curve = new(knots, solved);
        for (int round = 0; round < rounds; round++)
        {
            // Sliding along the points converges slowly, so all rounds but the outermost overshoot, by Nesterov's rule.
            double momentum = round < 2 || round >= rounds - 2 ? 0 : (round - 1.0) / (round + 2);
            var moves = Solve();
            var controls = Curve.Points.ToArray();
            for (int i = 0; i < controls.Length; i++)
            {
                var next = controls[i] + moves[i % moves.Length];
                controls[i] = next + momentum * (next - solved[i]);
                solved[i] = next;
            }

            Curve = new(knots, controls);
            if (problem.IsFrozen)
                continue;

            CorrectParameters();
            ExpectedPath = new(problem, Parameters, noise, vertices);
        }

        Measure();
    }

    public FitProblem Problem { get; }

    public double[] Breaks { get; }

    public int Spans => Breaks.Length - 1;

    public NurbsCurve Curve { get; }

    public ExpectedPath ExpectedPath { get; }

    /// <summary>The corrected parameter of each point.</summary>
    public double[] Parameters { get; }

    /// <summary>For each span, the largest error of a point.</summary>
    public Worst[] PointErrors { get; }

    /// <summary>For each span, the farthest that a sample lies outside the slack of the expected path.</summary>
    public Worst[] Excursions { get; }

    public double MaxError { get; private set; }

    public double RmsError { get; private set; }

    public double MaxExcursion { get; private set; }

    /// <summary>The cost of a round: the number of points and path samples, each counted as more at a high degree.</summary>
    public long Size => (Parameters.Length + (long)Spans * SamplesPerSpan) * (1 + Problem.Degree * Problem.Degree / 64);

    private int SamplesPerSpan => 2 * (Problem.Degree + 1);

    public double ErrorOf(int span) => Math.Max(PointErrors[span].Error, Excursions[span].Error);

    /// <summary>Moves a parameter toward the projection of a point on the curve, by steps that each bring it nearer.</summary>
    public double Project(Point3 point, double t, int steps)
    {
        Span<Vec3> velocity = stackalloc Vec3[1];
        var residual = point - Curve.DerivativesAt(Problem.InDomain(t), velocity);
        for (double damping = 1; steps > 0; steps--)
        {
            double next = t + damping * residual.Dot(velocity[0]) / Math.Max(velocity[0].LengthSquared, LeastSpeedSquared);
            next = Problem.Closed ? next : Problem.InDomain(next);
            if (next == t)
                break;

            var old = velocity[0];
            var nearer = point - Curve.DerivativesAt(Problem.InDomain(next), velocity);
            if (nearer.LengthSquared < residual.LengthSquared)
            {
                t = next;
                residual = nearer;
            }
            else
            {
                damping /= 2;
                velocity[0] = old;
            }
        }

        return t;
    }

    /// <summary>Breaks for so many spans that would share this fit's error evenly.</summary>
    public double[] EvenBreaks(int spans)
    {
        // The error of a span grows as its length to the power of the order. One with none must not grow without limit.
        const double ErrorRange = 1000;
        double floor = Math.Max(Math.Max(MaxError, MaxExcursion) / ErrorRange, double.Epsilon);
        double[] shares =
            [.. Enumerable.Range(0, Spans).Select(span => Math.Pow(Math.Max(ErrorOf(span), floor), 1.0 / (Problem.Degree + 1)))];
        var breaks = new double[spans + 1];
        double total = shares.Sum(), passed = 0;
        for (int j = 1, span = 0; j < spans; j++)
        {
            double wanted = total * j / spans;
            while (span < Spans - 1 && passed + shares[span] < wanted)
                passed += shares[span++];
            double place = Breaks[span] + (Breaks[span + 1] - Breaks[span]) * (wanted - passed) / shares[span];
            breaks[j] = Math.Max(place, Math.BitIncrement(breaks[j - 1]));
        }

        breaks[spans] = Problem.Length;
        return breaks;
    }

    // The expected path at the Greville abscissae gives a curve that cannot oscillate.
    private Point3[] FirstControlPoints()
    {
        int degree = Problem.Degree, count = Problem.ControlPointsFor(Spans);
        var controls = new Point3[knots.BasisCount];
        for (int i = 0; i < controls.Length; i++)
            controls[i] = i < count ? ExpectedPath.PointAt(knots.Greville(i)) : controls[i - count];

        if (!Problem.Closed)
            (controls[0], controls[^1]) = (Problem.Points[0], Problem.Points[^1]);
        if (Problem.StartTangent is { } start)
            controls[1] = controls[0] + Breaks[1] / degree * start;
        if (Problem.EndTangent is { } end)
            controls[^2] = controls[^1] - (Breaks[^1] - Breaks[^2]) / degree * end;
        return controls;
    }

    private Vec3[] Solve()
    {
        var equations = new NormalEquations(Problem, knots);
        for (int i = 0; i < Parameters.Length; i++)
        {
            double t = Problem.InDomain(Parameters[i]);
            equations.Add(t, Problem.Points[i] - Curve.PointAt(t), 1);
        }

        foreach (var (t, residual, slack) in PathSamples())
        {
            double certainty = noise / (noise + LikelyShareOfSlack * slack);
            equations.Add(t, residual, certainty * certainty / SamplesPerSpan);
        }

        return equations.Solve();
    }

    private IEnumerable<(double T, Vec3 Residual, double Slack)> PathSamples()
    {
        for (int span = 0; span < Spans; span++)
        {
            for (int i = 0; i < SamplesPerSpan; i++)
            {
                double t = Breaks[span] + (Breaks[span + 1] - Breaks[span]) * (i + 0.5) / SamplesPerSpan;
                var position = Curve.PointAt(t);
                yield return (t, ExpectedPath.Nearest(t, position, out double slack) - position, slack);
            }
        }
    }

    // The points keep their order, but for what noise along the curve explains.
    private void CorrectParameters()
    {
        int pinned = Problem.Closed ? 0 : 1;
        double reached = double.NegativeInfinity, slack = 2 * noise;
        for (int i = pinned; i < Parameters.Length - pinned; i++)
        {
            double t = Math.Max(Project(Problem.Points[i], Parameters[i], 1), reached - slack);
            Parameters[i] = Math.Min(t, Parameters[0] + Problem.Length + slack);
            reached = Math.Max(reached, Parameters[i]);
        }
    }

    private void Measure()
    {
        double squares = 0;
        for (int i = 0; i < Parameters.Length; i++)
        {
            double t = Problem.InDomain(Parameters[i]), error = Curve.PointAt(t).DistanceTo(Problem.Points[i]);
            MaxError = Math.Max(MaxError, error);
            squares = squares + error * error;
            Record(PointErrors, t, error);
        }

        RmsError = Math.Sqrt(squares / Parameters.Length);
        foreach (var (t, residual, slack) in PathSamples())
        {
            MaxExcursion = Math.Max(MaxExcursion, residual.Length - slack);
            Record(Excursions, t, residual.Length - slack);
        }
    }

    // A place on a knot belongs to the spans on both sides, since either may be the one that lacks freedom.
    private void Record(Worst[] worst, double t, double error)
    {
        int span = knots.SpanAt(t) - Problem.Degree;
        Raise(ref worst[span]);
        if (t == Breaks[span] && (span > 0 || Problem.Closed))
            Raise(ref worst[(span + Spans - 1) % Spans]);

        void Raise(ref Worst slot) => slot = error > slot.Error ? new(error, t) : slot;
    }

    /// <summary>The largest distance of some kind on a span, and where it is found.</summary>
    public readonly record struct Worst(double Error, double Parameter);
}
