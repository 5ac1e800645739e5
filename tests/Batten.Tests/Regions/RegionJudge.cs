using Clipper2Lib;

namespace Batten.Tests.Regions;

/// <summary>Checks regions against Clipper2 and against winding numbers, both on fine polygons.</summary>
internal static class RegionJudge
{
    public const double Flatness = 1e-4;

    // Clipper works on integers: this many to the unit.
    public const double Grid = 1e9;

    public static Paths64 Paths(IEnumerable<NurbsCurve> contours, Transform3? back = null) =>
    [
        .. contours.Select(contour => new Path64(contour.Transform(back ?? Transform3.Identity).Flatten(Flatness).Points
            .Select(point => new Point64(point.X * Grid, point.Y * Grid)))),
    ];

    public static double AreaOf(Paths64 paths) => Clipper.Area(paths) / Grid / Grid;

    /// <summary>Runs every boolean on contours that lie in z = 0 near the origin, after moving them.</summary>
    public static void Booleans(
        NurbsCurve[] first, NurbsCurve[] second, FillRule rule, Transform3 move, double tolerance, Random random)
    {
        var a = Region.FromContours(first.Select(contour => contour.Transform(move)), tolerance, rule);
        var b = Region.FromContours(second.Select(contour => contour.Transform(move)), tolerance, rule);
        Region union = a.Union(b, tolerance), common = a.Intersect(b, tolerance);
        Region rest = a.Subtract(b, tolerance), either = a.Xor(b, tolerance);
        double length = first.Concat(second).Sum(contour => contour.Length()), slack = 2 * tolerance * (length + 1);
        Assert.Equal(a.Area + b.Area, union.Area + common.Area, slack);
        Assert.Equal(a.Area, rest.Area + common.Area, slack);
        Assert.Equal(union.Area, either.Area + common.Area, slack);
        Assert.Equal(union.Area, new[] { b, a }.Union(tolerance).Area, slack);

        // A result is a valid operand, and shares its whole boundary with what it was made of.
        Assert.Equal(a.Area, rest.Union(common, tolerance).Area, slack);

        Paths64 subject = Paths(first), clip = Paths(second);
        var clipperRule = rule == FillRule.EvenOdd ? Clipper2Lib.FillRule.EvenOdd : Clipper2Lib.FillRule.NonZero;
        Point3[] probes =
            [.. Enumerable.Range(0, 20).Select(_ => new Point3(9 * random.NextDouble(), 9 * random.NextDouble(), 0))];
        probes = [.. probes.Where(probe => first.Concat(second)
            .All(c => c.ClosestPoint(probe).Distance > 3 * (Flatness + tolerance)))];
        Check(union, ClipType.Union, (x, y) => x || y);
        Check(common, ClipType.Intersection, (x, y) => x && y);
        Check(rest, ClipType.Difference, (x, y) => x && !y);
        Check(either, ClipType.Xor, (x, y) => x != y);

        void Check(Region result, ClipType operation, Func<bool, bool, bool> holds)
        {
            WellFormed(result, tolerance);
            double area = AreaOf(Clipper.BooleanOp(operation, subject, clip, clipperRule)), allowed = slack + Flatness * length;

            // Clipper2 is sometimes wrong where edges nearly coincide, so brute force settles a disagreement.
            if (Math.Abs(area - result.Area) > allowed)
                area = ScannedArea(subject, clip, (x, y) => holds(Fills(x), Fills(y)));
            Assert.Equal(area, result.Area, allowed);
            foreach (var probe in probes)
            {
                var expected = holds(Encloses(subject, probe), Encloses(clip, probe))
                    ? PointLocation.Inside : PointLocation.Outside;
                Assert.Equal(expected, result.Locate(move.Apply(probe), tolerance));
            }
        }

        bool Encloses(Paths64 paths, Point3 point) => Fills(Winding(paths, point));

        bool Fills(int winding) => rule == FillRule.EvenOdd ? winding % 2 != 0 : winding != 0;
    }

    /// <summary>The area in which two winding numbers pass a test, by the midpoint rule over horizontal lines.</summary>
    private static double ScannedArea(Paths64 first, Paths64 second, Func<int, int, bool> holds)
    {
        const int Lines = 100_000;
        var edges = new[] { first, second }.SelectMany((paths, owner) => paths.SelectMany(
            path => path.Zip(path.Skip(1).Append(path[0]), (from, to) => (From: from, To: to, Owner: owner)))).ToArray();
        double low = edges.Min(edge => edge.From.Y), step = (edges.Max(edge => edge.From.Y) - low) / Lines, area = 0;
        for (int line = 0; line < Lines; line++)
        {
            double y = low + (line + 0.5) * step, last = 0;
            int[] windings = [0, 0];
            var crossings =
                from edge in edges
                where edge.From.Y <= y != edge.To.Y <= y
                let x = double.Lerp(edge.From.X, edge.To.X, (y - edge.From.Y) / (edge.To.Y - edge.From.Y))
                orderby x
                select (x, edge.Owner, Math.Sign(edge.To.Y - edge.From.Y));
            foreach (var (x, owner, sense) in crossings)
            {
                area += holds(windings[0], windings[1]) ? (x - last) * step : 0;
                windings[owner] += sense;
                last = x;
            }
        }

        return area / Grid / Grid;
    }

    /// <summary>Every contour is closed and runs the right way, and lies within the one that is said to be round it.</summary>
    public static void WellFormed(Region region, double tolerance)
    {
        Assert.All(region.Contours, contour => Assert.True(contour.IsClosed));
        foreach (var part in region.Parts)
        {
            Assert.True(SignedArea(part.Outline) > -Slack(part.Outline));
            Assert.All(part.Holes, hole => Assert.True(SignedArea(hole) < Slack(hole)));
            Assert.True(part.Holes.Append(part.Outline).Sum(SignedArea) > -Slack(part.Outline));
            Assert.All(part.Holes, hole => Within(hole, part.Outline));
            if (part.Parent is { } parent)
                Within(part.Outline, parent.Holes[part.ParentHole]);
        }

        double Slack(NurbsCurve contour) => tolerance * contour.Length();

        // A sliver is too thin to have a plane of its own.
        double SignedArea(NurbsCurve contour) =>
            region.Plane.Normal == Vec3.UnitZ || Math.Abs(contour.SignedArea(tolerance)) > 1e-3
            ? contour.SignedArea(tolerance)
            : 0;

        void Within(NurbsCurve inner, NurbsCurve outer) => Assert.NotEqual(
            PointLocation.Outside, Region.FromContours([outer], tolerance)
                .Locate(inner.PointAt(inner.Domain.At(0.37)), 4 * tolerance));
    }

    public static int Winding(Paths64 paths, Point3 point) =>
        (int)Math.Round(paths.Sum(path => path.Zip(path.Skip(1).Append(path[0]))
        .Sum(side => (new System.Numerics.Complex(side.Second.X / Grid - point.X, side.Second.Y / Grid - point.Y)
            / new System.Numerics.Complex(side.First.X / Grid - point.X, side.First.Y / Grid - point.Y)).Phase)) / Math.Tau);

    /// <summary>
    /// A random case of some kinds of outline: plain, rotated, far away, in a tilted plane, or shaken by the tolerance.
    /// </summary>
    public static void RandomBooleans(Random random, int kinds)
    {
        double tolerance = Math.Pow(10, -random.Next(2, 9)), shake = random.Next(3) == 0 ? 2 * tolerance : 0;
        List<NurbsCurve> drawn = [];
        NurbsCurve[] first = Draw(), second = Draw();
        var move = RandomMove(random);
        Booleans(first, second, (FillRule)random.Next(2), move, tolerance, random);

        NurbsCurve[] Draw() => [.. Enumerable.Range(0, random.Next(1, 5)).Select(_ => Next())];

        NurbsCurve Next()
        {
            bool repeats = drawn.Count > 0 && random.Next(4) == 0;
            drawn.Add(repeats ? Outlines.Disguised(drawn[random.Next(drawn.Count)], random) : Outlines.OnGrid(random, kinds));
            return drawn[^1].Transform(Outlines.About(4, 4, Shake() / 4)
                .Then(Transform3.Translation(new Vec3(Shake(), Shake(), 0))));
        }

        double Shake() => shake * (random.NextDouble() - 0.5);
    }

    /// <summary>Offsets a random region, and checks points and the new boundary by their distances from the old one.</summary>
    public static void RandomOffset(Random random, int kinds)
    {
        double tolerance = Math.Pow(10, -random.Next(3, 7));
        double distance =
            (2 * random.Next(2) - 1) * (random.Next(2) == 0 ? random.Next(1, 7) / 4.0 : 2 * random.NextDouble() + 0.01);
        var move = RandomMove(random);
        var drawn = Enumerable.Range(0, random.Next(1, 4)).Select(_ => Outlines.OnGrid(random, kinds).Transform(move));
        var region = Region.FromContours(drawn, tolerance / 10, (FillRule)random.Next(2));
        var offset = region.Offset(distance, tolerance);
        WellFormed(offset, tolerance);
        if (region.IsEmpty)
            return;

        foreach (var contour in offset.Contours)
            Assert.All(contour.Knots.Spans, span => Assert.Equal(
                distance, Beyond(contour.PointAt((contour.Knots[span] + contour.Knots[span + 1]) / 2)), tolerance));
        for (int i = 0; i < 60; i++)
        {
            var probe = move.Apply(new Point3(14 * random.NextDouble() - 3, 14 * random.NextDouble() - 3, 0));
            if (Math.Abs(Beyond(probe) - distance) > 3 * tolerance)
                Assert.Equal(Beyond(probe) < distance
                    ? PointLocation.Inside : PointLocation.Outside, offset.Locate(probe, tolerance));
        }

        double Beyond(Point3 point) => (region.Locate(point, tolerance) == PointLocation.Inside ? -1 : 1)
            * region.Contours.Min(contour => contour.ClosestPoint(point).Distance);
    }

    private static Transform3 RandomMove(Random random)
    {
        var turn = Transform3.Rotation(Vec3.UnitZ, Math.Tau * random.NextDouble());
        return random.Next(5) switch
        {
            0 => turn,
            1 => turn.Then(Transform3.Translation(new Vec3(1e6, -2e6, 5))),
            2 => Transform3.Rotation(new Vec3(1, 2, 3), Math.Tau * random.NextDouble()),
            _ => Transform3.Identity,
        };
    }
}
