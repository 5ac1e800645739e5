namespace Batten;

/// <summary>
/// Approximates a sweep's motion by a cubic spline of poses: Hermite pieces, halved until they are near enough.
/// </summary>
internal sealed class SweepFit(Rail rail, SweptProfile profile, double tolerance, bool allowFolds)
{
    // The share of the tolerance that a piece's samples may use up. The rest is for joints, and for what lies between samples.
    private const double SampleShare = 0.6;

    private const int Steps = 8;

    // The most that a piece's control polygon may turn, in radians. Samples cannot then miss a bend.
    private const double MaxTurn = 0.8;

    private const double ShortestPiece = 1e-9;

    private const int MaxPieces = 1_000_000;

    private const string TurnsBack = "The rail turns back on the spot at {0}, where a profile cannot follow it.";

    private readonly List<List<Piece>> legs = [];
    private int count;

    // How far some point of the profile has moved backward since it last made that up.
    private double retreat;

    public (KnotVector Knots, List<Pose> Poses) Fit()
    {
        foreach (var leg in rail.Legs)
        {
            legs.Add([]);
            AddPieces(leg, new Interval(0, 1));
        }

        for (int k = rail.IsClosed ? 0 : 1; k < legs.Count; k++)
            Join((k + legs.Count - 1) % legs.Count, k);
        for (int k = 0; k < legs.Count && !allowFolds; k++)
            RequireRoomForMiters(k);
        return Assemble();
    }

    private void AddPieces(Rail.Leg leg, Interval range)
    {
        bool isTiny = range.Length <= ShortestPiece;
        if (isTiny || TurnOf(leg.Curve.Trim(range).Points) <= MaxTurn)
        {
            var stations = rail.StationsAt(leg, [.. Enumerable.Range(0, Steps + 1).Select(k => range.At((double)k / Steps))]);
            var piece = new Piece(stations[0], stations[^1]);
            if (Follows(piece, stations))
            {
                Accept(piece, stations);
                return;
            }

            if (isTiny)
                throw rail.Fault(TurnsBack, piece.First.Pose.Shift);
        }

        AddPieces(leg, new Interval(range.Start, range.Middle));
        AddPieces(leg, new Interval(range.Middle, range.End));
    }

    private bool Follows(Piece piece, Rail.Station[] stations)
    {
        // Uneven weights can crowd the samples into one end of a piece, where they prove nothing.
        double longestStep = stations.Zip(stations.Skip(1), (from, to) => to.Length - from.Length).Max();
        return longestStep <= Math.Max(piece.Lengths.Length / 2, SampleShare * tolerance)
            && piece.First.Forward.Dot(piece.Last.Forward) > 0
            && stations.All(station => profile.Distance(piece.PoseAt(station.Length), station.Pose) <= SampleShare * tolerance);
    }

    private void Accept(Piece piece, Rail.Station[] stations)
    {
        if (++count > MaxPieces)
            throw new InvalidOperationException(
                Invariant($"The tolerance {tolerance} takes more than {MaxPieces} spans along the rail."));

        legs[^1].Add(piece);
        for (int k = 1; k < stations.Length && !allowFolds; k++)
        {
            var forward = (stations[k - 1].Forward + stations[k].Forward).NormalizedOrZero();
            retreat = Math.Max(0, retreat - profile.LeastAdvance(stations[k - 1].Pose, stations[k].Pose, forward));
            if (retreat > tolerance)
                throw rail.Fault(
                    "The rail bends too tightly for the profile near {0}: the surface would fold.", stations[k].Pose.Shift);
        }
    }

    // Makes one leg end in the pose with which the next starts.
    private void Join(int before, int after)
    {
        var (arriving, leaving) = (legs[before][^1], legs[after][0]);
        var place = leaving.First.Pose.Shift;
        if (profile.Distance(arriving.Last.Pose, leaving.First.Pose) > 2 * Rail.JointShare * tolerance)
        {
            var mirror = arriving.Last.Forward + leaving.First.Forward;
            if (mirror.Length < 1e-6)
                throw rail.Fault(TurnsBack, place);
            if (!(rail.Legs[before].IsStraight && rail.Legs[after].IsStraight))
                throw rail.Fault(
                    "The rail has a corner beside a curved span at {0}, which has no miter; round it or split it there.", place);

            Miter(before, arriving.Last, mirror);
            Miter(after, leaving.First, mirror);
            if (profile.Distance(arriving.Poses[^1], leaving.Poses[0]) > 2 * Rail.JointShare * tolerance)
                throw rail.Fault(
                    "The rail slopes into its corner at {0}, where an upright profile has no miter; round it or split it there.",
                    place);
        }

        arriving.Poses[^1] = leaving.Poses[0] = 0.5 * (arriving.Poses[^1] + leaving.Poses[0]);
    }

    // Slides each point along a straight leg: into the plane that halves the corner at one end, and not at all at the other.
    private void Miter(int index, Rail.Station corner, Vec3 mirror)
    {
        var slide = Pose.Outer(-corner.Tangent / corner.Tangent.Dot(mirror), corner.Pose.PullBack(mirror));
        foreach (var piece in legs[index])
        {
            for (int k = 0; k < piece.Poses.Length; k++)
                piece.Poses[k] += (1 - Math.Abs(piece.Lengths.At(k / 3.0) - corner.Length) / rail.Legs[index].Length) * slide;
        }
    }

    private void RequireRoomForMiters(int index)
    {
        var (first, last) = (legs[index][0], legs[index][^1]);
        if (rail.Legs[index].IsStraight && profile.LeastAdvance(first.Poses[0], last.Poses[^1], first.First.Forward) < -tolerance)
            throw rail.Fault(
                "The rail's straight span at {0} is too short for the profile's miters: the surface would fold.",
                0.5 * (first.First.Pose.Shift + last.Last.Pose.Shift));
    }

    // Within a leg neighbors share their derivative, so a double knot does, and the pose between them follows from the others.
    private (KnotVector Knots, List<Pose> Poses) Assemble()
    {
        List<double> knots = [0, 0, 0, 0];
        List<Pose> poses = [legs[0][0].Poses[0]];
        double resolution = Rounding.Resolution(rail.Length);
        foreach (var pieces in legs)
        {
            foreach (var piece in pieces)
            {
                bool endsLeg = piece == pieces[^1];
                poses.AddRange(piece.Poses[1..(endsLeg ? 4 : 3)]);
                knots.AddRange(Enumerable.Repeat(Math.Max(piece.Lengths.End, knots[^1] + resolution), endsLeg ? 3 : 2));
            }
        }

        return (new KnotVector(3, [.. knots, knots[^1]]), poses);
    }

    // A bound on how far a Bézier curve's tangent turns.
    private static double TurnOf(ReadOnlySpan<Point3> points)
    {
        var (turn, last, rounding) = (0.0, Vec3.Zero, 16 * Accuracy.Within(Box3.Around(points)));
        for (int i = 1; i < points.Length; i++)
        {
            var leg = points[i] - points[i - 1];
            if (leg.Length <= rounding)
                continue;

            turn += Angles.Between(last, leg);
            last = leg;
        }

        return turn;
    }

    /// <summary>The cubic in arc length that has the poses and the rates of two stations.</summary>
    private sealed class Piece(Rail.Station first, Rail.Station last)
    {
        public Rail.Station First { get; } = first;

        public Rail.Station Last { get; } = last;

        public Interval Lengths => new(First.Length, Last.Length);

        /// <summary>The Bézier control poses.</summary>
        public Pose[] Poses { get; } =
        [
            first.Pose, first.Pose + (last.Length - first.Length) / 3 * first.Rate,
            last.Pose - (last.Length - first.Length) / 3 * last.Rate, last.Pose,
        ];

        public Pose PoseAt(double length)
        {
            double t = Lengths.Length > 0 ? Lengths.FractionOf(length) : 0, s = 1 - t;
            return s * s * s * Poses[0] + 3 * s * s * t * Poses[1] + 3 * s * t * t * Poses[2] + t * t * t * Poses[3];
        }
    }
}
