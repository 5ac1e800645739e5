namespace Batten.CurveSurface;

/// <summary>Finds every stretch of a curve that is within the tolerance of a surface, by subdividing both.</summary>
/// <remarks>
/// Each part of the curve has a list of the surface's cells that may be near it. A cell leaves the list when it is proven to be
/// apart, or when it can be met only once and Newton's method has found where. If any stay, the part is halved, and they are
/// halved to match. What stays for long is a tangency, an overlap, an edge or a pole: there <see cref="OverlapWalk"/> takes over
/// as soon as a part starts within the tolerance.
/// </remarks>
[SkipLocalsInit]
internal sealed class ContactSearch(CurveAndSurface pair, bool stopsAtFirst) : IDisposable
{
    // A part this many times as large as a cell is only compared with its box.
    private const double MuchLarger = 4;

    // Most crossings are settled before a cell is down to this share of its piece. From then on, distances are measured.
    private const double SmallCell = 1.0 / 64;

    // A patch without area has ever more cells at one point, so those of a piece are not halved beyond this many.
    private const int MostCellsOfPiece = 32;

    // Nor more often than this for one part, since cells that are settled one by one never fill the list.
    private const int MostHalvings = 8 * MostCellsOfPiece;

    // A part smaller than this share of the tolerance is a point.
    private const double PointLike = 1.0 / 32;

    // Of a root's band, in tolerances along the surface's normal.
    private const double BandHeight = 16;

    private const int MostParts = 4_000_000;

    private static readonly Interval Whole = new(0, 1);

    private readonly PatchTree surface = pair.Surface;
    private readonly List<Contact> contacts = [];

    // Both are stacks. A part's cells lie above those of the part that it is half of.
    private readonly PooledList<Cell> cells = new();
    private readonly PooledList<Homogeneous> nets = new();

    private int piece, parts, halvings;

    // Fractions of the piece: nothing more is wanted before the first, or after the second.
    private double covered, horizon = double.PositiveInfinity;

    /// <summary>The contacts, in no order. With <paramref name="stopsAtFirst"/>, those beyond a root may be missing.</summary>
    public static List<Contact> Run(CurveAndSurface pair, bool stopsAtFirst)
    {
        using var search = new ContactSearch(pair, stopsAtFirst);
        for (int piece = 0; piece < pair.Curve.Count; piece++)
            search.SearchPiece(piece);
        return search.contacts;
    }

    public void Dispose()
    {
        cells.Dispose();
        nets.Dispose();
    }

    private static double SizeOf(in (Homogeneous Low, Homogeneous High) box) => (box.High - box.Low).Xyz.Length;

    private void SearchPiece(int index)
    {
        (piece, parts, covered) = (index, 0, 0);
        var points = pair.Curve[piece];
        var origin = pair.Curve.OriginOf(piece);
        Vec3 start = points[0].Projected, chord = points[^1].Projected - start;
        double bend = 0;
        for (int k = 1; k < points.Length - 1; k++)
            bend = Math.Max(bend, (points[k].Projected - start - k / (points.Length - 1.0) * chord).Magnitude);

        // The piece is nowhere farther from its chord than its control points are.
        var slabs = new SlabTest(new Ray3(origin + start, chord), bend + pair.Joined);
        cells.Truncate(0);
        surface.Boxes.Find(
            box => slabs.Clip(box) is var (entry, exit) && entry <= exit && entry <= 1 && exit >= 0,
            item =>
            {
                var (min, max) = surface.BoxOf(item);
                var box = (Homogeneous.Direction(min - origin), Homogeneous.Direction(max - origin));
                cells.Add(new Cell(item, Whole, Whole, -1, box));
            });
        if (cells.Count > 0)
            Search(points, Whole, 0);
    }

    /// <summary>Searches a part of the curve against the cells from <paramref name="first"/> on.</summary>
    private void Search(ReadOnlySpan<Homogeneous> points, Interval range, int first)
    {
        if (range.End <= covered || range.Start > horizon)
            return;
        if (++parts > MostParts)
            throw GivingUp(range);

        var (low, high) = ControlHull.Of(points);
        var mask = new Homogeneous(1, 1, 1, 0);
        var part = new Part(points, range, (low * mask, high * mask));
        int end = cells.Count, netCount = nets.Count;
        for (int next = first; next < end;)
        {
            int from = next;
            while (next < end && cells[next].Piece == cells[from].Piece)
                next++;
            halvings = 0;
            for (int index = from, room = cells.Count + MostCellsOfPiece; index < next; index++)
                Sift(part, cells[index], room - (next - index));
        }

        if (cells.Count > end && range.End > covered && range.Middle > range.Start && range.Middle < range.End)
        {
            Span<Homogeneous> left = stackalloc Homogeneous[points.Length], right = stackalloc Homogeneous[points.Length];
            Bezier.Split(points, 0.5, left, right);
            Search(left, range with { End = range.Middle }, end);
            Search(right, range with { Start = range.Middle }, end);
        }

        cells.Truncate(end);
        nets.Truncate(netCount);
    }

    /// <summary>Lists what of a cell is not settled. It is halved only while the list has <paramref name="room"/>.</summary>
    private void Sift(in Part part, Cell cell, int room)
    {
        if (PairFrame.AreApart(part.Box, cell.Box, pair.Apart) || part.Range.End <= covered)
            return;

        double size = SizeOf(cell.Box);
        bool isPoint = part.Size <= PointLike * pair.Tolerance;
        if (!isPoint && part.Size > MuchLarger * Math.Max(size, pair.Tolerance) && cell.Net < 0)
        {
            cells.Add(cell);
            return;
        }

        var shift = pair.Shift(cell.Piece, piece);
        var relation = PairFrame.Compare(NetOf(cell), surface.OrderV, shift, part.Points, pair.Apart);
        if (relation == PairRelation.Apart || (relation == PairRelation.MeetAtMostOnce && TryAddRoot(part, cell, shift)))
            return;

        bool isFull = cells.Count >= room || halvings >= MostHalvings;
        if (!isPoint && size > part.Size && !isFull)
        {
            halvings++;
            var (low, high) = Halve(cell, shift);
            Sift(part, low, room - 1);
            Sift(part, high, room);
            return;
        }

        bool measures = isPoint || isFull || cell.U.Length * cell.V.Length <= SmallCell || size <= pair.Tolerance;
        if (!measures || (!IsSettledByDistance(part, cell, shift) && !isPoint))
            cells.Add(cell);
    }

    private bool TryAddRoot(in Part part, in Cell cell, Vec3 shift)
    {
        if (PairRoot.Find(NetOf(cell), surface.OrderV, shift, part.Points, pair.LocalNoise) is not { } root)
            return false;

        var at = new SegmentParameter(piece, part.Range.At(root.T));
        var (u, v) = surface.ParametersAt(cell.Piece, cell.U.At(root.U), cell.V.At(root.V));
        double band = BandHeight * pair.Tolerance / root.Rate * part.Range.Length;
        var point = new CurveSurfaceIntersection(
            pair.Curve.ParameterOfPointAt(at), u, v, pair.Curve.PointAt(at), IntersectionKind.Crossing);
        contacts.Add(new Contact(piece, new Interval(at.U, at.U), point, band));
        horizon = stopsAtFirst ? Math.Min(horizon, at.U + band) : horizon;
        return true;
    }

    /// <summary>Measures from the first point of a part that is not yet covered, and follows the curve if that is near.</summary>
    private bool IsSettledByDistance(in Part part, in Cell cell, Vec3 shift)
    {
        double from = Math.Max(part.Range.Start, covered);
        var net = NetOf(cell);
        var start = Bezier.At(pair.Curve[piece], from).Projected - shift;
        double reach = part.Size + pair.Tolerance;
        if (double.IsInfinity(
            PatchProjection.Find(net, surface.OrderV, start, reach, out var at, out double gap, accuracy: pair.GapAccuracy)))
            return true;
        if (gap > pair.Tolerance)
        {
            var offset = start - BezierPatch.At(net, surface.OrderV, at.X, at.Y).Projected;
            return PairFrame.AreApartAlong(offset, net, shift, part.Points, pair.Apart);
        }

        covered = new OverlapWalk(pair, piece, cell.Piece).Follow(from);
        contacts.Add(new Contact(piece, new Interval(from, covered)));
        return part.Range.End <= covered;
    }

    private ReadOnlySpan<Homogeneous> NetOf(in Cell cell) =>
        cell.Net < 0 ? surface[cell.Piece] : nets.Span.Slice(cell.Net, surface.OrderU * surface.OrderV);

    private (Cell Low, Cell High) Halve(in Cell cell, Vec3 shift)
    {
        int length = surface.OrderU * surface.OrderV, first = nets.Extend(2 * length);
        Span<Homogeneous> low = nets.Span.Slice(first, length), high = nets.Span.Slice(first + length, length);
        var net = NetOf(cell);
        Cell before = cell with { Net = first }, after = cell with { Net = first + length };
        if (BezierPatch.IsLongerInU(net, surface.OrderV))
        {
            BezierPatch.SplitU(net, surface.OrderV, 0.5, low, high);
            (before.U, after.U) = (cell.U with { End = cell.U.Middle }, cell.U with { Start = cell.U.Middle });
        }
        else
        {
            BezierPatch.SplitV(net, surface.OrderV, 0.5, low, high);
            (before.V, after.V) = (cell.V with { End = cell.V.Middle }, cell.V with { Start = cell.V.Middle });
        }

        (before.Box, after.Box) = (BoxOf(low), BoxOf(high));
        return (before, after);

        (Homogeneous, Homogeneous) BoxOf(ReadOnlySpan<Homogeneous> half)
        {
            var (least, most) = ControlHull.Of(half);
            var step = new Homogeneous(shift.X, shift.Y, shift.Z, -1);
            return (least + step, most + step);
        }
    }

    private InvalidOperationException GivingUp(Interval range)
    {
        var at = new SegmentParameter(piece, range.Start);
        return new InvalidOperationException(
            Invariant($"Near {pair.Curve.PointAt(at)}, at t = {pair.Curve.ParameterAt(at)}, the curve stays barely more than ")
            + Invariant($"{pair.Tolerance} from the surface for too long to tell them apart; a larger tolerance would do."));
    }

    /// <summary>A part of a piece of the surface, with its box in the curve's coordinates and its net in its own.</summary>
    /// <remarks><c>Net</c> is where that starts in the stack of nets, or -1 for the whole piece.</remarks>
    private record struct Cell(int Piece, Interval U, Interval V, int Net, (Homogeneous Low, Homogeneous High) Box);

    private readonly ref struct Part(ReadOnlySpan<Homogeneous> points, Interval range, (Homogeneous Low, Homogeneous High) box)
    {
        public readonly ReadOnlySpan<Homogeneous> Points = points;
        public readonly Interval Range = range;
        public readonly (Homogeneous Low, Homogeneous High) Box = box;
        public readonly double Size = SizeOf(box);
    }
}
