using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Batten;

internal sealed partial class SurfaceEvaluator
{
    // The derivatives that the table gives; higher ones come from the control points.
    private const int TabledOrder = 2;

    // Where Su × Sv is less than these shares of its scale on the patch, as near a pole, the table has too few of its digits.
    private const double LeastForNormal = 1e-4, LeastForCurvature = 1e-2;

    /// <summary>How many partial derivatives there are up to an order.</summary>
    public static int DerivativeCount(int order) => order * (order + 3) / 2;

    public Vec3 DerivativeAt(double u, double v, int orderU, int orderV, Side sideU, Side sideV)
    {
        int total = orderU + orderV;
        if (total <= TabledOrder)
        {
            Span<Vec3> all = stackalloc Vec3[DerivativeCount(total)];
            WriteDerivatives(u, v, total, all, sideU, sideV);
            return all[DerivativeCount(total - 1) + orderV];
        }

        int count = (orderU + 1) * (orderV + 1);
        using var grid = new Scratch<Vec3>(count, stackalloc Vec3[Scratch.OnStack(count)]);
        PatchTaylor.Derivatives(net, Locate(u, v, sideU, sideV).At, orderU, orderV, total, grid.Span);
        return grid.Span[^1];
    }

    /// <summary>Returns the point, and writes Su, Sv, Suu, Suv, Svv and so on.</summary>
    [MethodImpl(AggressiveOptimization)]
    public Point3 DerivativesAt(double u, double v, int order, Span<Vec3> derivatives, Side sideU, Side sideV)
    {
        bool fromRight = sideU != Side.Left && sideV != Side.Left;
        if (order == 1 && fromRight && Guess(u, v, out nuint i, out nuint j) is { } patch)
        {
            double x = table.U[i].Local(u), y = table.V[j].Local(v);
            var point = PatchHorner.Tangents(patch, degreeU, degreeV, x, y, out var alongX, out var alongY);
            derivatives[0] = table.U[i].Scale * alongX;
            derivatives[1] = table.V[j].Scale * alongY;
            return PointOf(point);
        }

        if (order > 0)
            WriteDerivatives(u, v, order, derivatives, sideU, sideV);
        return fromRight ? PointAt(u, v) : PointAt(u, v, sideU, sideV);
    }

    /// <summary>The point and the normal, both from the right.</summary>
    [MethodImpl(AggressiveOptimization)]
    public Point3 PointAndNormalAt(double u, double v, out Vec3 normal)
    {
        if (Guess(u, v, out nuint i, out nuint j) is { } patch)
        {
            double x = table.U[i].Local(u), y = table.V[j].Local(v);
            var point = PatchHorner.Tangents(patch, degreeU, degreeV, x, y, out var alongX, out var alongY);
            if (TryNormalize(alongX.Cross(alongY), LeastForNormal * Aligned.First(patch).W, out normal))
                return PointOf(point);
        }

        normal = NormalAt(u, v, Side.Right, Side.Right);
        return PointAt(u, v);
    }

    public Vec3 NormalAt(double u, double v, Side sideU, Side sideV)
    {
        var (at, i, j) = Locate(u, v, sideU, sideV);
        if (table.RecordOf(i, j) is { } patch)
        {
            PatchHorner.Tangents(patch, degreeU, degreeV, table.U[i].Local(at.U), table.V[j].Local(at.V), out var x, out var y);
            if (TryNormalize(x.Cross(y), LeastForNormal * Aligned.First(patch).W, out var normal))
                return normal;
        }

        return SurfaceLimits.NormalAt(net, at, sideU, sideV);
    }

    public SurfaceCurvature CurvatureAt(double u, double v, Side sideU, Side sideV)
    {
        var (at, i, j) = Locate(u, v, sideU, sideV);
        if (table.RecordOf(i, j) is { } patch)
        {
            var jet = PatchHorner.Jet(patch, degreeU, degreeV, table.U[i].Local(at.U), table.V[j].Local(at.V));

            // On a span this short, the second derivatives in local parameters underflow.
            bool keepsSecondOrder = Math.Min(jet.U.Length, jet.V.Length) > 1e-100;
            double least = LeastForCurvature * Aligned.First(patch).W;
            if (keepsSecondOrder && TryNormalize(jet.U.Cross(jet.V), least, out var normal))
                return ShapeOperator.Of(jet, normal).Curvature();
        }

        return SurfaceLimits.CurvatureAt(net, at, sideU, sideV);
    }

    [MethodImpl(AggressiveInlining)]
    private static bool TryNormalize(Vec3 vector, double least, out Vec3 unit)
    {
        double square = vector.LengthSquared, length = Math.Sqrt(square);
        unit = 1 / length * vector;
        return length > least && square is > 1e-290 and < 1e290;
    }

    private void WriteDerivatives(double u, double v, int order, Span<Vec3> derivatives, Side sideU, Side sideV)
    {
        var (at, i, j) = Locate(u, v, sideU, sideV);
        var patch = table.RecordOf(i, j);
        if (patch is null || order > TabledOrder)
            PatchTaylor.DerivativesByOrder(net, at, order, derivatives);
        if (patch is null)
            return;

        var jet = PatchHorner.Jet(patch, degreeU, degreeV, table.U[i].Local(at.U), table.V[j].Local(at.V));
        double scaleU = table.U[i].Scale, scaleV = table.V[j].Scale;
        derivatives[0] = scaleU * jet.U;
        derivatives[1] = scaleV * jet.V;
        if (order == 1)
            return;

        derivatives[2] = scaleU * (scaleU * jet.UU);
        derivatives[3] = scaleU * (scaleV * jet.UV);
        derivatives[4] = scaleV * (scaleV * jet.VV);
    }
}
