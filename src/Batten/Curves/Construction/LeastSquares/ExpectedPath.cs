namespace Batten;

/// <summary>Where a fitted curve is expected to run between its points, and how certain that is.</summary>
/// <remarks>
/// Each chord is bent into a parabola by the curvature on which its two ends agree. The slack (the allowed deviation) is small
/// where the curvature is steady or the neighbors are collinear, and is never more than a fraction of the chord.
/// </remarks>
internal sealed class ExpectedPath
{
    // Fractions of a chord: the height of a third of a circle, the largest slack, and how far a curve may run ahead or behind.
    private const double MaxBulge = 0.29, MaxSlack = 0.2, MaxSlip = 0.15;

    // Two points so many times the noise apart give a direction to about a degree.
    private const double ClearOfNoise = 48;

    private readonly FitProblem problem;
    private readonly double[] parameters;
    private readonly double noise;

    // The points that lie beyond all before them. In a dense scan, noise puts the others out of order.
    private readonly int[] vertices;
    private readonly int chords;
    private Chord chord = new() { Index = -1 };

    /// <param name="problem">The points.</param>
    /// <param name="parameters">Where each now lies on the curve.</param>
    /// <param name="noise">How far a point may be from where it belongs.</param>
    /// <param name="buffer">Room for one index more than there are points.</param>
    public ExpectedPath(FitProblem problem, double[] parameters, double noise, int[] buffer)
    {
        (this.problem, this.parameters, this.noise, vertices) = (problem, parameters, noise, buffer);
        int last = problem.Closed ? parameters.Length : parameters.Length - 1;
        for (int i = 1; i < last; i++)
        {
            if (parameters[i] > parameters[vertices[chords]] && parameters[i] < parameters[0] + problem.Length)
                vertices[++chords] = i;
        }

        vertices[++chords] = last;
    }

    /// <summary>A problem on the same points or more, whose first guess is the parameters that this path has reached.</summary>
    public FitProblem Guess(FitProblem other) => other.Warped(
        Array.ConvertAll(vertices[..(chords + 1)], problem.ParameterAt),
        [.. Enumerable.Range(0, chords + 1).Select(ParameterOf)]);

    /// <summary>The problem with the length of each chord replaced by that of its parabola.</summary>
    public FitProblem ByArcLength()
    {
        var (from, to) = (new double[chords + 1], new double[chords + 1]);
        for (int i = 0; i < chords; i++)
        {
            var (_, _, step, bulge, _) = ChordAt(i);
            double stretch = bulge == Vec3.Zero ? 1 : Math.Sqrt(1 + 16.0 / 3 * bulge.LengthSquared / step.LengthSquared);
            from[i + 1] = ParameterOf(i + 1);
            to[i + 1] = to[i] + stretch * (ParameterOf(i + 1) - ParameterOf(i));
        }

        return problem.Warped(from, to) with { Length = to[^1] };
    }

    public Point3 PointAt(double t)
    {
        double fraction = Seek(t);
        return chord.At(fraction, out _);
    }

    /// <summary>The place on the path for a curve that is at <paramref name="position"/> at <paramref name="t"/>.</summary>
    /// <param name="t">A parameter of the curve.</param>
    /// <param name="position">The curve's point there.</param>
    /// <param name="slack">How far from that place the curve may be, noise aside.</param>
    public Point3 Nearest(double t, Point3 position, out double slack)
    {
        double fraction = Seek(t), square = chord.Step.LengthSquared;
        if (square > 0)
        {
            double slip = (position - chord.At(fraction, out _)).Dot(chord.Step) / square;
            fraction = Math.Clamp(fraction + Math.Clamp(slip, -MaxSlip, MaxSlip), 0, 1);
        }

        return chord.At(fraction, out slack);
    }

    // Makes the chord at a parameter the current one, and returns the fraction of it that lies before.
    private double Seek(double t)
    {
        t = problem.InDomain(t - parameters[0]) + parameters[0];
        if (chord.Index < 0 || t < ParameterOf(chord.Index) || t > ParameterOf(chord.Index + 1))
            chord = ChordAt(IndexAt(t));
        return (t - ParameterOf(chord.Index)) / (ParameterOf(chord.Index + 1) - ParameterOf(chord.Index));
    }

    private int IndexAt(double t)
    {
        int low = 0;
        for (int high = chords; high - low > 1;)
        {
            int middle = (low + high) / 2;
            (low, high) = ParameterOf(middle) <= t ? (middle, high) : (low, middle);
        }

        return low;
    }

    private Chord ChordAt(int index)
    {
        int from = vertices[index], to = vertices[index + 1] % parameters.Length;
        var step = problem.Points[to] - problem.Points[from];
        double length = step.Length, height = length * length / 8;
        if (length == 0)
            return new(index, problem.Points[from], step, Vec3.Zero, 0);

        // Beside a gap, the nearest points may be too close together to give a direction.
        double stride = Math.Min(ClearOfNoise * noise, length / 2);
        int previous = Walk(from, -stride), next = Walk(to, stride);
        int earlier = Walk(previous, -stride), later = Walk(next, stride);
        var (start, end) = (CurvatureAt(previous, from, to), CurvatureAt(from, to, next));
        (start, end) = (previous == from ? end : start, next == to ? start : end);
        var before = earlier == previous ? start : CurvatureAt(earlier, previous, from);
        var after = later == next ? end : CurvatureAt(to, next, later);
        double atStart = start.Curvature.Length, atEnd = end.Curvature.Length;

        // A harmonic mean, which is zero at an inflection and beside a corner.
        var agreed = atStart + atEnd > 0 ? (atEnd * start.Curvature + atStart * end.Curvature) / (atStart + atEnd) : Vec3.Zero;
        var bulge = length / 8 * step.Cross(agreed);
        bulge *= Math.Min(1, MaxBulge * length / bulge.Length);

        double change = Math.Max(
            (start.Curvature - end.Curvature).Length,
            Math.Max((before.Curvature - start.Curvature).Length, (after.Curvature - end.Curvature).Length));
        double flatter = Math.Min(Math.Max(before.Curvature.Length, atStart), Math.Max(after.Curvature.Length, atEnd));
        double errorEstimate = Math.Min(change, 2 * flatter) + Math.Min(start.ErrorEstimate, end.ErrorEstimate);
        double slack = Math.Min(height * errorEstimate + bulge.Length / 4, MaxSlack * length)
            + Turn(index == 0 ? problem.StartTangent : null) + Turn(index == chords - 1 ? problem.EndTangent : null);
        return problem.Degree == 1
            ? new(index, problem.Points[from], step, Vec3.Zero, slack + bulge.Length)
            : new(index, problem.Points[from], step, bulge, slack);

        double Turn(Vec3? tangent) => tangent is { } given ? (length * given - step).Length / 4 + bulge.Length : 0;
    }

    // The nearest point at least a stride ahead or behind, round a closed curve or as far as an open one goes. It goes by the
    // first guesses, so that correcting the parameters cannot flip the path from one shape to another.
    private int Walk(int point, double stride)
    {
        var guesses = problem.Parameters;
        int direction = Math.Sign(stride), neighbor = Wrap(point + direction);
        if (problem.Points[neighbor].DistanceTo(problem.Points[point]) >= Math.Abs(stride))
            return neighbor;

        double t = problem.InDomain(guesses[point] + stride - guesses[0]) + guesses[0];
        return Wrap(KnotVector.CountBelow(guesses, t, orEqual: direction < 0) + Math.Min(direction, 0));

        int Wrap(int index) =>
            problem.Closed ? (index + guesses.Length) % guesses.Length : Math.Clamp(index, 0, guesses.Length - 1);
    }

    // The curvature at the middle of three points, along the axis of the turn. It fades out where noise could explain it.
    private (Vec3 Curvature, double ErrorEstimate) CurvatureAt(int from, int at, int to)
    {
        var points = problem.Points;
        Vec3 arriving = points[at] - points[from], leaving = points[to] - points[at], axis = arriving.Cross(leaving);
        double first = arriving.Length, second = leaving.Length, sine = axis.Length, meanChord = (first + second) / 2;
        if (first == 0 || second == 0)
            return default;

        double angleNoise = noise / first + noise / second, angle = Math.Atan2(sine, arriving.Dot(leaving));
        var curvature = sine > angleNoise * first * second
            ? (angle - angleNoise * angleNoise / angle) / meanChord / sine * axis
            : Vec3.Zero;
        return (curvature, angleNoise / meanChord);
    }

    private double ParameterOf(int vertex) => vertex < chords ? parameters[vertices[vertex]] : parameters[0] + problem.Length;

    /// <summary>The path from one vertex to the next. The bulge and the slack are those at its middle.</summary>
    private readonly record struct Chord(int Index, Point3 Start, Vec3 Step, Vec3 Bulge, double Slack)
    {
        public Point3 At(double fraction, out double slack)
        {
            double arch = 4 * fraction * (1 - fraction);
            slack = arch * Slack;
            return Start + (fraction * Step + arch * Bulge);
        }
    }
}
