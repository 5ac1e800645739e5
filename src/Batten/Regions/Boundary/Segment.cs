namespace Batten.Regions;

internal enum SegmentShape
{
    /// <summary>Straight, and at an even speed.</summary>
    Line,

    /// <summary>On a circle or a line, at any speed.</summary>
    Circular,

    FreeForm,
}

/// <summary>A rational Bézier curve over [0, 1] in a plane frame, which turns through no more than about a right angle.</summary>
/// <remarks>So it cannot cross itself, and it moves steadily away from its start and along its chord.</remarks>
/// <param name="Start">The first point, which is exactly the last of the segment before.</param>
/// <param name="End">The last point.</param>
/// <param name="Points">The control points, or null for a line.</param>
/// <param name="Shape">What is known of it.</param>
internal readonly record struct Segment(
    Vec2 Start, Vec2 End, Homogeneous[]? Points = null, SegmentShape Shape = SegmentShape.Line)
{
    // After so many halvings a part is its chord, to the last digit.
    private const int MostHalvings = 52;

    public Vec2 Chord => End - Start;

    public int Order => Points?.Length ?? 2;

    public Box2 Box => Points is null ? Box2.Around(Start, End) : Box2.Around(Points).Union(Box2.Around(Start, End));

    /// <summary>What a segment that is not free-form lies on.</summary>
    public Carrier Carrier => Points is null ? Carrier.Line(Start, End) : Carrier.Through(Start, At(0.5), End);

    public Vec2 At(double u) => Points is null ? Start + u * Chord : Bezier.At(Points, u).Projected.Xy;

    /// <summary>The parameter of the nearest point, and its distance.</summary>
    public (double U, double Distance) Project(Vec2 point)
    {
        if (Points is not null)
        {
            Span<Homogeneous> local = stackalloc Homogeneous[Points.Length];
            WriteFrom(Start, local);
            var nearest = BezierProjection.On(local, point - Start);
            return (nearest.U, nearest.Distance);
        }

        Vec2 chord = Chord, arm = point - Start;
        double along = arm.Dot(chord), squared = chord.Dot(chord), u = along <= 0 ? 0 : along >= squared ? 1 : along / squared;
        return (u, (arm - u * chord).Length);
    }

    /// <summary>Writes the control points of a curved segment relative to another origin.</summary>
    public void WriteFrom(Vec2 origin, Span<Homogeneous> local)
    {
        for (int i = 0; i < local.Length; i++)
            local[i] = Points![i] - Points[i].W * Homogeneous.Direction(origin);
    }

    /// <summary>The part between two parameters, with its ends moved to two points nearby.</summary>
    /// <remarks>It is moved by a similarity, so an arc stays an arc.</remarks>
    public Segment Part(double low, double high, Vec2 start, Vec2 end)
    {
        if (Points is null)
            return new(start, end);
        if (low == 0 && high == 1 && start == Start && end == End)
            return this;

        var points = new Homogeneous[Points.Length];
        Bezier.Restrict(Points, low, high, points);
        Vec2 origin = points[0].Projected.Xy, chord = points[^1].Projected.Xy - origin, change = end - start - chord;
        double squared = chord.Dot(chord);
        if (change.Dot(change) >= squared)
            return new(start, end);

        double stretch = chord.Dot(change) / squared, turn = chord.Cross(change) / squared;
        foreach (ref var point in points.AsSpan())
        {
            var arm = point.Projected.Xy - origin;
            point += point.W * Homogeneous.Direction(start - origin + stretch * arm + turn * arm.Left());
        }

        return new(start, end, points, Shape);
    }

    /// <summary>
    /// The crossings of the ray from a point to +x, upward less downward. An end on the ray counts as below it.
    /// </summary>
    public int CrossingsOfRay(Vec2 point) =>
        Points is null ? ChordCrossings(Start, End, point) : Crossings(Points, Start, End, point, 0);

    /// <summary>The signed area between the chord and the segment, positive where the segment turns left.</summary>
    public double AreaOverChord()
    {
        if (Points is null)
            return 0;

        if (Shape == SegmentShape.Circular && Carrier.Curvature * Chord.Length / 2 is var sine && Math.Abs(sine) < 1)
            return Chord.Dot(Chord) / 4 * AreaOfUnitArc(sine);

        Span<Homogeneous> local = stackalloc Homogeneous[Points.Length];
        WriteFrom(Start, local);
        return Areas.Swept(local, Vec3.UnitZ, out _) / 2;
    }

    // The area between a chord of length 2 and an arc that leaves it at an angle of some sine. Flat arcs need the series.
    private static double AreaOfUnitArc(double sine)
    {
        double square = sine * sine;
        return square < 1e-4
            ? sine * (2.0 / 3 + square * (1.0 / 5 + square * (3.0 / 28 + square * 5 / 72)))
            : (Math.Asin(sine) - sine * Math.Sqrt(1 - square)) / square;
    }

    // A part counts as its chord once the point is outside its box. Chords share their ends, so no ray slips through.
    private static int Crossings(ReadOnlySpan<Homogeneous> points, Vec2 start, Vec2 end, Vec2 point, int depth)
    {
        if (depth == MostHalvings || !Box2.Around(points).Contains(point))
            return ChordCrossings(start, end, point);

        Span<Homogeneous> first = stackalloc Homogeneous[points.Length], second = stackalloc Homogeneous[points.Length];
        Bezier.Split(points, 0.5, first, second);
        var middle = second[0].Projected.Xy;
        return Crossings(first, start, middle, point, depth + 1) + Crossings(second, middle, end, point, depth + 1);
    }

    private static int ChordCrossings(Vec2 start, Vec2 end, Vec2 point)
    {
        int rise = (end.Y > point.Y ? 1 : 0) - (start.Y > point.Y ? 1 : 0);
        return rise * (end - start).Cross(point - start) > 0 ? rise : 0;
    }
}
