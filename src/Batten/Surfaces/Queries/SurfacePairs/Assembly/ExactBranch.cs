namespace Batten.SurfacePairs;

/// <summary>A branch that is a line or a circular arc, with its arcs fitted again to the exact curve's parameter.</summary>
/// <remarks>
/// The shape is drawn through points of the track, which are right to rounding, and not through the spline, which is only within
/// the tolerance. It must then pass all other such points, and match both surfaces as the spline did.
/// </remarks>
internal sealed class ExactBranch
{
    // A short branch has few arcs, and any three points lie on a circle.
    private const int FewestWitnesses = 8;

    // How many times the rounding of the data a point of the track may be off the shape.
    private const double Roundings = 4096;

    private const int MostHalvings = 8;

    // A knot nearer than this share of an arc to its end is at that end.
    private const double ShortestPart = 1e-9;

    private readonly SurfacePair surfaces;
    private readonly NurbsCurve local;

    private ExactBranch(SurfacePair surfaces, NurbsCurve local) => (this.surfaces, this.local) = (surfaces, local);

    public NurbsCurve Curve =>
        new(local.Knots, [.. local.Points.ToArray().Select(point => surfaces.ToWorld(point - Point3.Origin))], local.Weights);

    public List<Arc> Arcs { get; } = [];

    /// <summary>The curve's parameter at the start of each arc.</summary>
    public List<double> Breaks { get; } = [];

    public static ExactBranch? Of(ArcPath path, SurfacePair surfaces)
    {
        var witnesses = Witnesses(path);
        double within = Math.Min(Roundings * surfaces.DataNoise, surfaces.Tolerance / 4);
        var shape = ShapeThrough(witnesses, within);
        if (shape is null || witnesses.Any(point => shape.ClosestPoint(point).Distance > within))
            return null;

        var branch = new ExactBranch(surfaces, shape);
        return branch.TryFit(path) ? branch : null;
    }

    /// <summary>Points of the track, in order from end to end.</summary>
    private static List<Point3> Witnesses(ArcPath path)
    {
        List<Point3> points = [];
        int each = 1 + (FewestWitnesses - 1) / path.Arcs.Count;
        foreach (var arc in path.Arcs)
        {
            points.Add(Point3.Origin + arc.Start.Point);
            for (int k = 1; k < each; k++)
            {
                var guess = arc.At((double)k / each);
                bool isSolved = arc.Track.TrySolve(arc.Patches, guess.At, Slice.Nearest, out var found);
                points.Add(Point3.Origin + (isSolved ? found.Point : guess.Point));
            }
        }

        return [.. points, Point3.Origin + path.End];
    }

    /// <summary>The line through the ends if all points are on it, and else a circular arc through three of them.</summary>
    private static NurbsCurve? ShapeThrough(List<Point3> points, double within)
    {
        Point3 start = points[0], end = points[^1];
        if (points.TrueForAll(point => Segments.Distance(point - start, end - start) <= within))
            return start == end ? null : Lines.Segment(start, end);

        var chord = end - start;
        List<Vec3> offsets = [.. points.Skip(1).Select(point => point - start)];
        var (early, late) = SegmentFit.Spread(offsets, chord, useEnd: start != end);
        var circle = Circumcircle.Along(early, late - early);
        if (circle.Normal == Vec3.Zero || !(circle.Curvature > 0 && circle.Bulge < 1 / Rounding.Resolution(1)))
            return null;

        return start == end
            ? new ArcSegment(start, end, circle.Tangent, circle.Normal, Math.Tau, Math.Tau / circle.Curvature).ToCurve()
            : Conics.ArcThrough(start, start + early, end);
    }

    private bool TryFit(ArcPath path)
    {
        double from = 0;
        foreach (var arc in path.Arcs)
        {
            double to = ReferenceEquals(arc, path.Arcs[^1]) ? 1 : local.ClosestPoint(Point3.Origin + arc.End.Point).Parameter;
            if (to <= from)
                return false;

            // The exact curve's speed is not smooth at its knots.
            var range = new Interval(from, to);
            var inner = new Interval(range.At(ShortestPart), range.At(1 - ShortestPart));
            double[] cuts = [from, .. local.Knots.Distinct().Where(inner.Contains), to];
            if (!cuts.Zip(cuts.Skip(1)).All(cut => TryFit(arc, range, new Interval(cut.First, cut.Second), MostHalvings)))
                return false;

            from = to;
        }

        return true;
    }

    /// <summary>Interpolates the parameters at four points of a part of an arc's range, or else in both its halves.</summary>
    private bool TryFit(Arc arc, Interval range, Interval part, int halvings)
    {
        Sample a = SampleAt(0), b = SampleAt(1.0 / 3), c = SampleAt(2.0 / 3), d = SampleAt(1);
        Sample second = 1.0 / 6 * (18 * b + 2 * d - 5 * a - 9 * c), third = 1.0 / 6 * (18 * c + 2 * a - 5 * d - 9 * b);
        var fitted = new Arc(arc.Track, arc.Patches, a, second, third, d, part.Length).Clamped();
        double allowed = Math.Clamp(arc.Mismatch() + surfaces.Tolerance / 8, surfaces.Tolerance / 2, surfaces.Tolerance);
        if (Matches(0.15) && Matches(0.5) && Matches(0.85))
        {
            Arcs.Add(fitted);
            Breaks.Add(part.Start);
            return true;
        }

        return halvings > 0
            && TryFit(arc, range, new Interval(part.Start, part.Middle), halvings - 1)
            && TryFit(arc, range, new Interval(part.Middle, part.End), halvings - 1);

        Sample SampleAt(double fraction)
        {
            double t = part.At(fraction);
            var point = local.PointAt(t) - Point3.Origin;
            var guess = arc.At(range.FractionOf(t)).At;
            return new Sample(point, t == range.Start || t == range.End ? guess : arc.Patches.Descend(point, guess));
        }

        bool Matches(double fraction)
        {
            var (point, place) = (local.PointAt(part.At(fraction)) - Point3.Origin, arc.Patches.At(fitted.At(fraction).At));
            return place.FarthestFrom(point) <= allowed;
        }
    }
}
