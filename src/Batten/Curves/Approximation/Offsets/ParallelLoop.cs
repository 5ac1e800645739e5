namespace Batten.Offsets;

/// <summary>The untrimmed offset to the left of a closed chain of lines and arcs, in closed form.</summary>
/// <remarks>
/// Each piece sweeps a strip, and each outer corner a wedge. The loop is the chain plus the boundaries of all of them, so its
/// winding number is that of the chain less the number that cover a point (after Chen and McMains). To keep it so, the loop
/// passes through an inner corner, and through the center of an arc that is too tight. It cuts an inner corner off
/// where that only uncovers what another strip covers too.
/// </remarks>
internal sealed class ParallelLoop
{
    // Pieces that meet at a smaller angle are meant to be tangent, and their coordinates were rounded.
    private const double Kink = 1e-6;

    // Offsets of smaller shapes, or by smaller distances, are left to the general method with its checks.
    private const double LeastShare = 1e-9;

    private const int NewtonSteps = 8;

    private readonly List<CircularPiece> source, pieces;
    private readonly Corner[] corners;
    private readonly double distance, noise;
    private readonly double? miterLimit;
    private Vec2 reached;

    /// <summary>The loop at a positive distance, in the frame of the pieces.</summary>
    public ParallelLoop(List<CircularPiece> source, double distance, double tolerance, double noise, double? miterLimit)
    {
        (this.source, this.distance, this.noise, this.miterLimit) = (source, distance, noise, miterLimit);
        pieces = new(2 * source.Count);

        // Corner i is where piece i starts.
        corners = new Corner[source.Count];
        double kink = Math.Min(Kink, tolerance / 16 / distance);
        for (int i = 0; i < corners.Length; i++)
            corners[i] = CornerBetween(source[Before(i)], source[i], kink);
        RestoreUnsafeCorners();

        reached = corners[0].Exit;
        for (int i = 0; i < source.Count; i++)
        {
            AddPiece(source[i], corners[i], corners[After(i)]);
            AddCorner(source[i], corners[After(i)], source[After(i)]);
        }
    }

    private enum Join
    {
        Tangent,
        Outer,
        Inner,
        CutOff,
    }

    /// <summary>Whether the loop makes no detour and no piece of it runs backward.</summary>
    public bool IsDirect { get; private set; } = true;

    /// <summary>The offset of a horizontal contour of lines and arcs, if it provably needs no trimming, or else null.</summary>
    public static NurbsCurve? TryOffset(NurbsCurve curve, double distance, double tolerance, double? miterLimit)
    {
        if (curve.Degree > 2)
            return null;

        var hull = Box3.Around(curve.Points);
        double size = hull.Size.Magnitude, extent = size + Math.Abs(distance) * (miterLimit ?? 1);
        double least = LeastShare * extent + OffsetTolerances.Resolvable * Rounding.Resolution(hull.Magnitude);
        if (hull.Size.Z != 0 || !(Math.Min(size, Math.Min(Math.Abs(distance), tolerance)) > least)
            || !double.IsFinite(tolerance + 4 * extent))
            return null;

        double unit = Math.ScaleB(1, Math.ILogB(extent)), noise = Rounding.Resolution(4 + hull.Magnitude / unit);
        var frame = new PlaneFrame(hull.Center, Vec3.UnitX, Math.Sign(distance) * Vec3.UnitY, unit);
        if (CircularPiece.Of(curve, frame, noise) is not { } source)
            return null;

        var loop = new ParallelLoop(source, Math.Abs(distance) / unit, tolerance / unit, noise, miterLimit);
        return loop.IsTrimmed(margin: Math.Min(tolerance, Math.Abs(distance)) / unit / 64) ? loop.ToCurve(frame) : null;
    }

    /// <summary>Moves a start that lies inside a straight side to that side's first corner.</summary>
    public void StartAtCorner()
    {
        if (pieces.Count > 2 && AreOneLine(pieces[^1], pieces[0]))
        {
            pieces[0] = pieces[0] with { Start = pieces[^1].Start };
            pieces.RemoveAt(pieces.Count - 1);
        }
    }

    /// <summary>The loop in space, or null if it is only a point.</summary>
    public NurbsCurve? ToCurve(PlaneFrame frame)
    {
        if (pieces.Count < 2)
            return null;

        var (points, bulges) = (new Point3[pieces.Count + 1], new double[pieces.Count]);
        for (int i = 0; i < pieces.Count; i++)
            (points[i], bulges[i]) = (frame.ToWorld(pieces[i].Start), pieces[i].Bulge);
        points[^1] = points[0];
        return Lines.Polyline(points, bulges, frame.XAxis.Cross(frame.YAxis));
    }

    private int Before(int i) => i > 0 ? i - 1 : source.Count - 1;

    private int After(int i) => i + 1 < source.Count ? i + 1 : 0;

    // A simple loop that runs the way its simple source does bounds exactly the points that nothing covers.
    private bool IsTrimmed(double margin)
    {
        if (!IsDirect || pieces.Count < 2)
            return false;

        var (turning, bending, length) = (0.0, 0.0, 0.0);
        for (int i = 0; i < source.Count; i++)
        {
            double sweep = source[i].Sweep;
            turning += corners[i].Turn + sweep;
            bending += (corners[i].Join == Join.Tangent ? 0 : Math.Abs(corners[i].Turn)) + Math.Abs(sweep);
        }

        foreach (var piece in pieces)
            length += piece.Chord.Length;
        if (Math.Abs(Math.Abs(turning) - Math.Tau) > 1 || length < Math.Max(64 * margin, Math.Sqrt(LeastShare)))
            return false;

        bool isConvex = bending <= Math.Tau + LeastShare;
        return isConvex
            || (CircularPiece.IsSimple(source, noise) && CircularPiece.IsSimple(pieces, Math.Min(margin, 4 * Kink * distance)));
    }

    private Corner CornerBetween(CircularPiece before, CircularPiece after, double kink)
    {
        Vec2 from = before.EndTangent, to = after.StartTangent, at = after.Start;
        double turn = from.AngleTo(to);
        bool areLines = before.Bulge == 0 && after.Bulge == 0;

        // At a cusp only the curvatures tell which way the contour turns.
        if (Math.PI - Math.Abs(turn) <= Kink && !areLines)
            turn = before.Curvature + after.Curvature < 0 ? Math.PI : -Math.PI;

        var uncut = new Corner(turn < 0 ? Join.Outer : Join.Inner, turn, at + distance * from.Left(), at + distance * to.Left());
        if (turn < -kink)
            return uncut;

        // The offsets of the tangents cross on the bisector.
        var sum = from + to;
        var arm = 2 * distance / sum.Dot(sum) * sum.Left();
        if (turn <= kink)
            return new Corner(Join.Tangent, turn, at + arm, at + arm);
        if (areLines && Math.PI - turn > Kink)
        {
            double setback = Math.Abs(arm.Dot(to));
            double reach = Math.Max(setback, distance * from.Cross(to));
            return new Corner(Join.CutOff, turn, at + arm, at + arm, setback, reach, MayOverlap: turn <= Math.PI / 2 + Kink);
        }

        return !areLines && CrossArcs(from.Left(), before.Curvature, to.Left(), after.Curvature, arm) is { } crossing
            ? new Corner(Join.CutOff, turn, at + crossing, at + crossing, Reach: 2 * crossing.Length, MayOverlap: false)
            : uncut;
    }

    // Newton's method, for arcs that are wide beside the distance. From the corner, an offset is n·p − k|p|²/2 = d − kd²/2.
    private Vec2? CrossArcs(Vec2 normal, double curvature, Vec2 otherNormal, double otherCurvature, Vec2 guess)
    {
        var arm = guess;
        bool areWide = Math.Max(Math.Abs(curvature), Math.Abs(otherCurvature)) * guess.Length <= 0.5;
        for (int step = 0; areWide && step < NewtonSteps && (arm - guess).Length <= guess.Length / 4; step++)
        {
            double excess = (arm.Dot(arm) - distance * distance) / 2;
            double miss = normal.Dot(arm) - curvature * excess - distance;
            double otherMiss = otherNormal.Dot(arm) - otherCurvature * excess - distance;
            if (Math.Abs(miss) + Math.Abs(otherMiss) <= Rounding.Resolution(2 * guess.Length))
                return arm;

            Vec2 slope = normal - curvature * arm, otherSlope = otherNormal - otherCurvature * arm;
            arm += (miss * otherSlope - otherMiss * slope).Left() / slope.Cross(otherSlope);
        }

        return null;
    }

    // What a corner cuts off must lie in the strips of its two pieces. Cuts may overlap, but not all of them at one point, since
    // n cuts would uncover all n strips, and not a cut that lies partly in only one strip.
    private void RestoreUnsafeCorners()
    {
        bool allOverlap = true;
        for (int i = 0; i < source.Count; i++)
        {
            Corner start = corners[i], end = corners[After(i)];
            double length = source[i].Chord.Length;
            bool overlap = !(start.Reach + end.Reach <= length);
            allOverlap &= overlap && start.Join == Join.CutOff && end.Join == Join.CutOff;
            bool clash = overlap && !(start.MayOverlap && end.MayOverlap);
            if (clash || start.Reach > length)
                Restore(i);
            if (clash || end.Reach > length)
                Restore(After(i));
        }

        // Where no line is cut away, a convex polygon still has its inside.
        if (allOverlap && Enumerable.Range(0, source.Count)
            .Any(i => corners[i].Setback + corners[After(i)].Setback >= source[i].Chord.Length))
            Restore(0);

        void Restore(int i)
        {
            if (corners[i].Join != Join.CutOff)
                return;

            Vec2 at = source[i].Start, from = source[Before(i)].EndTangent, to = source[i].StartTangent;
            corners[i] = new Corner(Join.Inner, corners[i].Turn, at + distance * from.Left(), at + distance * to.Left());
        }
    }

    private void AddPiece(CircularPiece piece, Corner start, Corner end)
    {
        double curvature = piece.Curvature;
        if (curvature * distance >= 1)
        {
            Add(piece.Start + piece.StartTangent.Left() / curvature, 0);
            Add(end.Entry, 0);
            IsDirect = false;
            return;
        }

        IsDirect &= (end.Entry - start.Exit).Dot(piece.Chord) > Kink * distance * piece.Chord.Length;
        if (curvature == 0 || (start.Join != Join.CutOff && end.Join != Join.CutOff))
        {
            Add(end.Entry, piece.Bulge);
            return;
        }

        double sine = Math.Clamp((end.Entry - start.Exit).Length / 2 * curvature / (1 - curvature * distance), -1, 1);
        Add(end.Entry, sine / (1 + Math.Sqrt(1 - sine * sine)));
    }

    private void AddCorner(CircularPiece before, Corner corner, CircularPiece after)
    {
        if (corner.Join == Join.Inner)
        {
            Add(after.Start, 0);
            Add(corner.Exit, 0);
            IsDirect = false;
        }
        else if (corner.Join == Join.Outer && miterLimit is { } limit)
        {
            foreach (var side in new Miter(after.Start, before.EndTangent, after.StartTangent, -corner.Turn, limit, distance)
                .Sides)
                Add(side.OffsetAt(1, distance), 0);
        }
        else if (corner.Join == Join.Outer)
        {
            Add(corner.Exit, Math.Tan(corner.Turn / 4));
        }
    }

    private void Add(Vec2 end, double bulge)
    {
        var piece = new CircularPiece(reached, end, bulge);
        if (piece.Chord.Length <= noise)
            return;

        if (pieces.Count > 0 && AreOneLine(pieces[^1], piece))
            pieces[^1] = pieces[^1] with { End = end };
        else
            pieces.Add(piece);
        reached = end;
    }

    private bool AreOneLine(CircularPiece before, CircularPiece after) =>
        before.Bulge == 0 && after.Bulge == 0 && Segments.Distance(before.Chord, after.End - before.Start) <= noise;

    /// <summary>How the loop passes a corner.</summary>
    /// <param name="Join">The way.</param>
    /// <param name="Turn">The angle through which the source turns to the left.</param>
    /// <param name="Entry">Where the offset of the piece before ends.</param>
    /// <param name="Exit">Where that of the piece after starts.</param>
    /// <param name="Setback">By how much a cut shortens each offset.</param>
    /// <param name="Reach">How far along each piece the part that is cut off extends.</param>
    /// <param name="MayOverlap">Whether all of that part lies in both strips.</param>
    private readonly record struct Corner(
        Join Join, double Turn, Vec2 Entry, Vec2 Exit, double Setback = 0, double Reach = 0, bool MayOverlap = true);
}
