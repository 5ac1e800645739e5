namespace Batten.Formats;

/// <summary>A SPATIAL_FILTER: the polygon, made by XCLIP, outside which an insert shows nothing.</summary>
internal sealed class DxfClip
{
    private const int MatrixSize = 12;

    // Nearer than this to the boundary is on it, as a share of the size.
    private const double OnBoundary = 1e-9;

    private readonly DxfPlace place;
    private readonly NurbsCurve? boundary;
    private readonly Transform3 fromBlock;
    private readonly string? obstacle;
    private bool isReported;

    public DxfClip(DxfRecord record)
    {
        place = record.Place;
        try
        {
            (boundary, fromBlock) = Read(record);
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            obstacle = Refusal.CauseOf(refusal);
        }
    }

    /// <summary>
    /// The map from the coordinates of an insert's block to those of the boundary, or null if the clip cannot be applied. The
    /// first call tells the user which.
    /// </summary>
    public Transform3? MapFor(DxfInsert insert, DrawingBuilder drawing)
    {
        string? cause = obstacle ?? (insert.Copies > 1 ? "It is on an array of copies." : null);
        if (!isReported)
        {
            string clipped = $"{insert.Block.Title} is clipped (XCLIP)";
            if (cause is null)
                drawing.Advise($"{insert.Place}: {clipped}. Its curves are split at the boundary, and those outside are hidden.");
            else
                drawing.Warn(insert.Place.ToString(), $"{clipped}, but is read whole. {cause}");
        }

        isReported = true;
        return cause is null ? fromBlock : null;
    }

    /// <summary>The pieces of a curve inside all of some clips, and then the others, hidden.</summary>
    /// <param name="item">The curve in world coordinates.</param>
    /// <param name="local">The same curve where the maps start.</param>
    /// <param name="clips">The clips, each with the map to the coordinates of its boundary.</param>
    /// <param name="drawing">Takes the warning if the curve cannot be clipped.</param>
    public static List<DrawingCurve> Cut(
        DrawingCurve item, NurbsCurve local, (DxfClip Clip, Transform3 Map)[] clips, DrawingBuilder drawing)
    {
        try
        {
            var views = Array.ConvertAll(clips, active => new View(active.Clip.boundary!, local.Transform(active.Map)));
            var meetings = views.SelectMany(view => view.Meetings());
            double[] cuts = [.. meetings.Append(local.Domain.Start).Append(local.Domain.End).Distinct().Order()];
            bool[] inside = [.. cuts.Zip(cuts.Skip(1), (from, to) => views.All(view => view.Shows(new(from, to))))];
            int[] changes = [.. Enumerable.Range(1, inside.Length - 1).Where(i => inside[i] != inside[i - 1])];
            if (changes.Length == 0)
                return [item with { IsHidden = !inside[0] }];

            // The pieces lie inside and outside in turn, and bound no area.
            return
            [
                .. item.Curve.Split(Array.ConvertAll(changes, i => cuts[i]))
                    .Select((piece, i) => item with { Curve = piece, Fill = null, IsHidden = inside[0] == (i % 2 == 1) })
                    .OrderBy(piece => piece.IsHidden),
            ];
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            drawing.Warn(clips[^1].Clip.place.ToString(), $"A clipped (XCLIP) curve is read whole. {Refusal.CauseOf(refusal)}");
            return [item];
        }
    }

    private static (NurbsCurve Boundary, Transform3 FromBlock) Read(DxfRecord record)
    {
        List<Point3> corners = [];
        List<double> matrices = [];
        record.Numbers.Collect(10, corners);
        record.Numbers.Collect(40, matrices);
        string? obstacle = record.Fault ?? record switch
        {
            // AutoCAD keeps the true boundary of an inverted clip there, in a form that it does not document.
            { HasDictionary: true } => "The clip is inverted.",
            _ when record.Number(72, 0) != 0 || record.Number(73, 0) != 0 => "The clip has a front or back plane.",
            _ when record.Normal != Vec3.UnitZ => "The boundary is tilted.",
            _ when corners.Count < 2 || matrices.Count != 2 * MatrixSize => "The boundary or its matrices are incomplete.",
            _ => null,
        };
        if (obstacle is not null)
            throw new InvalidDataException(obstacle);

        // The first matrix leads from the world, as it was when the clip was made, to the block; the second to the boundary.
        var fromBlock = MatrixAt(0).Inverse().Then(MatrixAt(MatrixSize)).Then(Transform3.Scaling(1, 1, 0));
        if (corners is [var first, var opposite])
            corners = [first, first with { X = opposite.X }, opposite, first with { Y = opposite.Y }];
        return (Lines.Polyline([.. corners.Append(corners[0]).Select(corner => corner with { Z = 0 })]), fromBlock);

        Transform3 MatrixAt(int i) => new(Column(i), Column(i + 1), Column(i + 2), Point3.Origin + Column(i + 3));

        Vec3 Column(int i) => new(matrices[i], matrices[i + 4], matrices[i + 8]);
    }

    /// <summary>A curve in the plane of a boundary.</summary>
    private sealed class View(NurbsCurve boundary, NurbsCurve curve)
    {
        private readonly double tolerance = DxfTolerance.Of(OnBoundary, ControlPointBounds.Of([boundary, curve]));

        public IEnumerable<double> Meetings()
        {
            var found = curve.Intersect(boundary, tolerance);
            return found.Points.Select(point => point.Parameter)
                .Concat(found.Overlaps.SelectMany(overlap => (double[])[overlap.Parameters.Start, overlap.Parameters.End]));
        }

        /// <summary>Whether a stretch between two meetings is on the boundary, or inside it by the even-odd rule.</summary>
        public bool Shows(Interval stretch)
        {
            var point = curve.PointAt(stretch.Middle);
            var corners = boundary.Points;
            bool isInside = false;
            for (int i = 1; i < corners.Length; i++)
            {
                var (a, b) = (corners[i - 1], corners[i]);
                isInside ^= a.Y > point.Y != b.Y > point.Y && point.X < a.X + (b.X - a.X) * (point.Y - a.Y) / (b.Y - a.Y);
            }

            return isInside || boundary.ClosestPoint(point).Distance <= tolerance;
        }
    }
}
