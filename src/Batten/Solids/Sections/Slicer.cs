namespace Batten;

/// <summary>Sections one body by planes with one normal.</summary>
/// <remarks>
/// A plane through vertices, along edges or within a face is the usual case, and in a real file each of those is a little to one
/// side or the other. So the cut is made at the nearest level that is clear of them all, and then moved back into the plane.
/// </remarks>
internal sealed class Slicer
{
    private readonly Body body;
    private readonly Plane3 datum;
    private readonly double tolerance, accuracy;
    private readonly Dictionary<BodyEdge, EdgeProfile> profiles = [];
    private readonly Interval[] faceHeights;

    // Ranges of height that a cut must stay out of, in order and apart.
    private readonly List<Interval> unclear = [];

    /// <param name="body">The body.</param>
    /// <param name="datum">The plane at height 0, with a unit normal.</param>
    /// <param name="tolerance">How far a contour may be from the body.</param>
    public Slicer(Body body, Plane3 datum, double tolerance)
    {
        (this.body, this.datum, this.tolerance, accuracy) = (body, datum, tolerance, tolerance / 32);
        faceHeights = [.. body.Faces.Select(face => HeightsOf(face.Domain.Hull))];
        double least = Math.Max(1e-11 * body.Hull.Size.Length, 8 * Accuracy.Within(body.Hull));
        List<Interval> bands = [];
        foreach (var face in body.Faces)
        {
            double margin = PlaneTraces.MayNeedTracing(face.Surface, datum.Normal) ? 4 * accuracy : least + 2 * face.EdgeGap;
            margin = Math.Min(margin, tolerance / 4);
            foreach (var (edge, _) in face.Domain.Loops.SelectMany(loop => loop.Loop.Uses))
            {
                var profile = profiles.GetValueOrDefault(edge) ?? (profiles[edge] = new(edge, datum));
                bands.AddRange(profile.CriticalHeights.Select(height => new Interval(height - margin, height + margin)));
            }
        }

        foreach (var band in bands.OrderBy(band => band.Start))
        {
            if (unclear.Count > 0 && band.Start <= unclear[^1].End)
                unclear[^1] = unclear[^1] with { End = Math.Max(unclear[^1].End, band.End) };
            else
                unclear.Add(band);
        }
    }

    /// <summary>The section just in front of the plane at a height, or just behind it if nothing is in front.</summary>
    public BodySection At(double height)
    {
        var front = Nearest(height, 1);
        return front.Section.Contours.Count > 0 || front.Level == height ? front.Section : Nearest(height, -1).Section;
    }

    /// <summary>The section at the first level that is clear, going from a height one way.</summary>
    private (BodySection Section, double Level) Nearest(double height, int way)
    {
        for (double shift = 0; ; shift += 4 * accuracy)
        {
            if (unclear.FindIndex(band => band.Contains(height + way * shift)) is >= 0 and var index)
                shift = Math.Abs((way > 0 ? unclear[index].End : unclear[index].Start) - height);

            double level = height + way * Math.Min(shift, tolerance / 2);
            var section = Cut(level, height, out bool isSingular);
            if (!isSingular || shift >= tolerance / 2)
                return (section, level);
        }
    }

    private BodySection Cut(double level, double height, out bool isSingular)
    {
        isSingular = false;
        var plane = datum with { Origin = datum.Origin + level * datum.Normal };
        Dictionary<BodyEdge, List<EdgeCrossing>> crossings = [];
        List<SectionPiece> pieces = [];
        List<string> warnings = [];
        for (int i = 0; i < faceHeights.Length; i++)
        {
            if (!faceHeights[i].Contains(level))
                continue;

            var section = new FaceSection(body.Faces[i], plane, accuracy);
            var sides = CrossingsOf(body.Faces[i]).ToLookup(side => side.Starts, side => side.At);
            section.Cut([.. sides[true]], [.. sides[false]]);
            pieces.AddRange(section.Pieces);
            isSingular |= section.IsSingular;
            if (section.Doubt is { } doubt)
                warnings.Add(Invariant($"The section of face {i} {doubt}."));
        }

        var back = Transform3.Translation((height - level) * datum.Normal);
        return new([.. Contours(pieces, Math.Abs(level - height))
            .Select(contour => level == height ? contour : contour.Transform(back))], [.. warnings]);

        // With the face on the left of its loops, a piece starts where a loop goes down.
        IEnumerable<(EdgeCrossing At, bool Starts)> CrossingsOf(BodyFace face) =>
            from use in face.Domain.Loops.SelectMany(loop => loop.Loop.Uses)
            let profile = profiles[use.Edge]
            where profile.Range.Contains(level)
            from crossing in crossings.GetValueOrDefault(use.Edge) ?? (crossings[use.Edge] = profile.CrossingsAt(level))
            select (crossing, crossing.IsRising == (use.IsReversed != face.IsReversed));
    }

    /// <summary>Links pieces at their crossings: the open chains from their starts first, and then the closed ones.</summary>
    private IEnumerable<NurbsCurve> Contours(List<SectionPiece> pieces, double shift)
    {
        var starting = pieces.Where(piece => piece.Start is not null).ToLookup(piece => piece.Start);
        var ends = pieces.Select(piece => piece.End).ToHashSet();
        var taken = new HashSet<SectionPiece>(ReferenceEqualityComparer.Instance);
        foreach (var first in pieces.OrderBy(piece => ends.Contains(piece.Start)))
        {
            List<SectionPiece> chain = [];
            for (var piece = first; piece is not null
                && taken.Add(piece); piece = starting[piece.End].FirstOrDefault(next => !taken.Contains(next)))
                chain.Add(piece);

            NurbsCurve[] curves = [.. chain.Select(piece => piece.Curve).OfType<NurbsCurve>()];
            if (curves.Length == 0 || Boxes.Union(curves.Select(curve => Box3.Around(curve.Points))).Size.Length <= tolerance)
                continue;

            bool isClosed = chain[^1].End == first.Start;
            var contour = Weld(curves, isClosed);
            if (!isClosed || shift == 0 || !OnlyTouches(contour, chain, shift))
                yield return contour;
        }
    }

    /// <summary>Whether a contour owes its area to the shift of the plane, and would vanish without it.</summary>
    private bool OnlyTouches(NurbsCurve contour, List<SectionPiece> chain, double shift)
    {
        double owed = shift * chain.Sum(piece => piece.AreaRate(datum.Normal));
        return Math.Abs(contour.SignedArea(tolerance)) <= 3 * owed;
    }

    private NurbsCurve Weld(NurbsCurve[] curves, bool isClosed)
    {
        double widest = Enumerable.Range(0, isClosed ? curves.Length : curves.Length - 1)
            .Select(i => curves[i].EndPoint.DistanceTo(curves[(i + 1) % curves.Length].StartPoint)).DefaultIfEmpty().Max();
        return Welding.Weld(curves, isClosed, Math.Max(2 * widest, accuracy));
    }

    private Interval HeightsOf(Box3 box)
    {
        var (normal, half) = (datum.Normal, 0.5 * box.Size);
        double middle = normal.Dot(box.Center - datum.Origin);
        double reach = Math.Abs(normal.X) * half.X + Math.Abs(normal.Y) * half.Y + Math.Abs(normal.Z) * half.Z + tolerance;
        return new(middle - reach, middle + reach);
    }
}
