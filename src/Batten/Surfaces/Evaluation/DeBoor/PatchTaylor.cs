namespace Batten;

/// <summary>The Taylor coefficients of a patch: <see cref="Taylor"/> along each row, and then along each column.</summary>
/// <remarks>
/// The coefficient of x^k y^l replaces control point (k, l), where x and y are the parameters over their steps.
/// </remarks>
internal readonly ref struct PatchTaylor
{
    private readonly ControlNet net;
    private readonly PatchParameter at;
    private readonly Span<double> triangleU, triangleV;

    /// <summary>Fills <paramref name="scratch"/>, of <see cref="ScratchSize"/>, with the basis functions both ways.</summary>
    public PatchTaylor(ControlNet net, PatchParameter at, Span<double> scratch)
    {
        (this.net, this.at) = (net, at);
        triangleU = scratch[..BasisFunctions.TriangleSize(net.KnotsU.Degree)];
        triangleV = scratch[triangleU.Length..];
        BasisFunctions.FillTriangle(net.KnotsU, at.SpanU, at.U, triangleU);
        BasisFunctions.FillTriangle(net.KnotsV, at.SpanV, at.V, triangleV);
    }

    public static int ScratchSize(ControlNet net) =>
        BasisFunctions.TriangleSize(net.KnotsU.Degree) + BasisFunctions.TriangleSize(net.KnotsV.Degree);

    /// <summary>
    /// Writes the partial derivatives up to <paramref name="orderU"/> and <paramref name="orderV"/> whose orders add up to at
    /// most <paramref name="total"/>. Derivative (k, l) goes to k·(orderV + 1) + l; place 0 is undefined.
    /// </summary>
    public static void Derivatives(ControlNet net, PatchParameter at, int orderU, int orderV, int total, Span<Vec3> derivatives)
    {
        double stepU = net.KnotsU.IntervalOf(at.SpanU).Length, stepV = net.KnotsV.IntervalOf(at.SpanV).Length;
        var taylor = new PatchTaylor(net, at, stackalloc double[ScratchSize(net)]);
        using var series = new Scratch<Homogeneous>(net.PatchSize, stackalloc Homogeneous[Scratch.OnStack(net.PatchSize)]);
        net.RequireNoUnderflow(at.SpanU, at.SpanV);
        net.Localize(at.SpanU, at.SpanV, taylor.DominantPoint(), series.Span);
        taylor.Expand(stepU, stepV, orderU, orderV, series.Span);

        // The quotient rule, as a division of power series.
        var terms = series.Span;
        int width = orderV + 1;
        for (int k = 0; k <= orderU; k++)
        {
            for (int l = 0; l <= Math.Min(orderV, total - k); l++)
            {
                var rest = k < net.OrderU && l < net.OrderV ? terms[k * net.OrderV + l].Xyz : Vec3.Zero;
                for (int i = 0; net.IsRational && i <= Math.Min(k, net.OrderU - 1); i++)
                {
                    for (int j = i == 0 ? 1 : 0; j <= Math.Min(l, net.OrderV - 1); j++)
                        rest -= terms[i * net.OrderV + j].W * derivatives[(k - i) * width + l - j];
                }

                derivatives[k * width + l] = rest / terms[0].W;
            }
        }

        // One factor at a time: k! / step^k alone may overflow where the derivative does not.
        for (int k = 0; k <= orderU; k++)
        {
            for (int l = 0; l <= Math.Min(orderV, total - k); l++)
            {
                ref var derivative = ref derivatives[k * width + l];
                for (int j = 1; j <= Math.Max(k, l); j++)
                {
                    derivative = j <= k ? derivative * j / stepU : derivative;
                    derivative = j <= l ? derivative * j / stepV : derivative;
                }
            }
        }
    }

    /// <summary>Writes all partial derivatives up to an order: Su, Sv, then Suu, Suv, Svv, and so on.</summary>
    public static void DerivativesByOrder(ControlNet net, PatchParameter at, int order, Span<Vec3> derivatives)
    {
        int count = (order + 1) * (order + 1);
        using var grid = new Scratch<Vec3>(count, stackalloc Vec3[Scratch.OnStack(count)]);
        Derivatives(net, at, order, order, order, grid.Span);
        for (int total = 1, next = 0; total <= order; total++)
        {
            for (int l = 0; l <= total; l++)
                derivatives[next++] = grid.Span[(total - l) * (order + 1) + l];
        }
    }

    /// <summary>
    /// The control point with the most influence. Taken as the origin, it cancels exactly, and so do its repeats.
    /// </summary>
    public Point3 DominantPoint()
    {
        var basisU = BasisFunctions.RowOf(triangleU, net.KnotsU.Degree);
        var basisV = BasisFunctions.RowOf(triangleV, net.KnotsV.Degree);
        var (best, most) = (0, -1.0);
        for (int i = 0; i < basisU.Length; i++)
        {
            int row = net.RowStart(at.SpanU, at.SpanV, i);
            for (int j = 0; j < basisV.Length; j++)
            {
                double influence = basisU[i] * basisV[j] * net.Weights[row + j];
                if (influence > most)
                    (best, most) = (row + j, influence);
            }
        }

        return net.Points[best];
    }

    /// <summary>Replaces a patch's local control points by its coefficients, up to a power each way.</summary>
    /// <returns>
    /// Sums of the coefficients' magnitudes, with which rounding errors scale: the largest sum of any row once it is expanded in
    /// v, and the sum over the whole result.
    /// </returns>
    public (Homogeneous Row, Homogeneous Whole) Expand(
        double stepU, double stepV, int powerU, int powerV, Span<Homogeneous> points)
    {
        int orderU = net.OrderU, orderV = net.OrderV, longest = Math.Max(orderU, orderV);
        int countU = Math.Min(powerU, orderU - 1) + 1, countV = Math.Min(powerV, orderV - 1) + 1;
        Span<Homogeneous> line = stackalloc Homogeneous[longest], series = stackalloc Homogeneous[longest];
        Span<Homogeneous> magnitudes = stackalloc Homogeneous[longest];
        Homogeneous row = default, whole = default;
        for (int i = 0; i < orderU; i++)
        {
            points.Slice(i * orderV, orderV).CopyTo(line);
            Taylor.Expand(net.KnotsV, at.SpanV, triangleV, stepV, line, points.Slice(i * orderV, countV), magnitudes);
            row = Homogeneous.Max(row, Sum(magnitudes[..countV]));
        }

        for (int l = 0; l < countV; l++)
        {
            BezierPatch.GetColumn(points, orderV, l, line[..orderU]);
            Taylor.Expand(net.KnotsU, at.SpanU, triangleU, stepU, line, series[..countU], magnitudes);
            BezierPatch.SetColumn(points, orderV, l, series[..countU]);
            whole += Sum(magnitudes[..countU]);
        }

        return (row, whole);
    }

    /// <summary>Replaces bounds on the errors of a patch's control points by bounds on those of its coefficients.</summary>
    public void ExpandErrors(double stepU, double stepV, Span<double> errors)
    {
        for (int i = 0; i < net.OrderU; i++)
            Taylor.ExpandErrors(net.KnotsV, at.SpanV, triangleV, stepV, errors.Slice(i * net.OrderV, net.OrderV));
        for (int l = 0; l < net.OrderV; l++)
            Taylor.ExpandErrors(net.KnotsU, at.SpanU, triangleU, stepU, new(errors[l..], net.OrderU, net.OrderV));
    }

    private static Homogeneous Sum(ReadOnlySpan<Homogeneous> values)
    {
        Homogeneous sum = default;
        foreach (var value in values)
            sum += value;
        return sum;
    }
}
