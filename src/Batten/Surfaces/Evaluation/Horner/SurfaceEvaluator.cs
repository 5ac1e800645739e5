using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Batten;

/// <summary>The fast path: Horner's rule where the patch table allows it, and de Boor's algorithm elsewhere.</summary>
/// <remarks>The choice depends only on the parameters and the sides, never on the batch or on earlier calls.</remarks>
internal sealed partial class SurfaceEvaluator(ControlNet net)
{
    private readonly PatchTable table = new(net);
    private readonly int degreeU = net.KnotsU.Degree, degreeV = net.KnotsV.Degree;

    /// <summary>The point in the first three lanes of a register. As a Point3, its sources would meet on the stack.</summary>
    [MethodImpl(AggressiveInlining)]
    public Homogeneous LanesAt(double u, double v)
    {
        nuint i = table.U.Guess(u), j = table.V.Guess(v);
        ref readonly Piece pieceU = ref table.U[i], pieceV = ref table.V[j];
        if (u >= pieceU.From && u < pieceU.To && v >= pieceV.From && v < pieceV.To
            && table.Built(table.IndexOf(i, j)) is { } patch)
        {
            // Cubics and quintics, the commonest free-form surfaces, make no call.
            double x = pieceU.Local(u), y = pieceV.Local(v);
            return degreeU == 3 ? PatchHorner.Point<Degree3>(patch, 3, degreeV, x, y)
                : degreeU == 5 ? PatchHorner.Point<Degree5>(patch, 5, degreeV, x, y)
                : OfAnyDegree(patch, x, y);
        }

        return Unguessed(u, v);
    }

    [MethodImpl(AggressiveInlining)]
    public Point3 PointAt(double u, double v) => PointOf(LanesAt(u, v));

    /// <summary>Evaluates pairs, up to the first that is not of the domain, and returns how many there were.</summary>
    public int Evaluate(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> points) => degreeU switch
    {
        2 => PatchScatter.Evaluate<Degree2>(this, net, in table, us, vs, points),
        3 => PatchScatter.Evaluate<Degree3>(this, net, in table, us, vs, points),
        4 => PatchScatter.Evaluate<Degree4>(this, net, in table, us, vs, points),
        5 => PatchScatter.Evaluate<Degree5>(this, net, in table, us, vs, points),
        _ => PatchScatter.Evaluate<AnyDegree>(this, net, in table, us, vs, points),
    };

    /// <summary>Evaluates a grid whose parameters are known to be of the domain.</summary>
    public void EvaluateGrid(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> points) =>
        PatchGrid.Evaluate(this, net, in table, us, vs, points);

    [MethodImpl(NoInlining)]
    public Point3 PointAt(double u, double v, Side sideU, Side sideV)
    {
        var (at, pieceU, pieceV) = Locate(u, v, sideU, sideV);
        int row = net.KnotsU.InterpolatedAt(at.SpanU, at.U), column = net.KnotsV.InterpolatedAt(at.SpanV, at.V);
        if (row >= 0 && column >= 0)
            return net.Points[row * net.CountV + column];
        if (row >= 0)
            return table.LineOf(SurfaceDirection.V, row).PointAt(at.V, sideV);
        if (column >= 0)
            return table.LineOf(SurfaceDirection.U, column).PointAt(at.U, sideU);

        double x = table.U[pieceU].Local(at.U), y = table.V[pieceV].Local(at.V);
        return table.RecordOf(pieceU, pieceV) is { } patch ? PointOf(OfAnyDegree(patch, x, y)) : PatchDeBoor.PointAt(net, at);
    }

    [MethodImpl(AggressiveInlining)]
    private static Point3 PointOf(Homogeneous lanes) => new(lanes.X, lanes.Y, lanes.Z);

    private (PatchParameter At, nuint PieceU, nuint PieceV) Locate(double u, double v, Side sideU, Side sideV)
    {
        (u, v) = (net.Snap(SurfaceDirection.U, u), net.Snap(SurfaceDirection.V, v));
        nuint pieceU = table.U.Find(u, sideU), pieceV = table.V.Find(v, sideV);
        return (new(table.U.PartOf(pieceU).Span, table.V.PartOf(pieceV).Span, u, v), pieceU, pieceV);
    }

    // The record that the first guess gives, if it covers the pair and has been built.
    [MethodImpl(AggressiveInlining)]
    private Homogeneous[]? Guess(double u, double v, out nuint i, out nuint j)
    {
        (i, j) = (table.U.Guess(u), table.V.Guess(v));
        return table.U[i].Covers(u) && table.V[j].Covers(v) ? table.Built(table.IndexOf(i, j)) : null;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private Homogeneous OfAnyDegree(Homogeneous[] patch, double x, double y) =>
        PatchHorner.Point<AnyDegree>(patch, degreeU, degreeV, x, y);

    [MethodImpl(NoInlining)]
    private Homogeneous Unguessed(double u, double v)
    {
        nuint i = table.U.Find(u), j = table.V.Find(v);
        if (table.U[i].Covers(u) && table.V[j].Covers(v) && table.RecordOf(i, j) is { } patch)
            return OfAnyDegree(patch, table.U[i].Local(u), table.V[j].Local(v));

        var point = PointAt(u, v, Side.Right, Side.Right);
        return new Homogeneous(point.X, point.Y, point.Z, 0);
    }
}
