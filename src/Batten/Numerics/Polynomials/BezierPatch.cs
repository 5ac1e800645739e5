using System.Runtime.Intrinsics;

namespace Batten;

/// <summary>De Casteljau's algorithm on the homogeneous net of a rational Bézier patch over [0, 1]².</summary>
/// <remarks>
/// Point (i, j), with i along u, is at i·countV + j. A row has one i, and is a <see cref="Bezier"/> curve in v.
/// </remarks>
[SkipLocalsInit]
internal static class BezierPatch
{
    /// <summary>The homogeneous point. Exact at the corners.</summary>
    public static Homogeneous At(ReadOnlySpan<Homogeneous> net, int countV, double u, double v)
    {
        Span<Homogeneous> curve = stackalloc Homogeneous[net.Length / countV];
        IsocurveAtV(net, countV, v, curve);
        return Bezier.At(curve, u);
    }

    /// <summary>The Cartesian point and its first partial derivatives.</summary>
    public static Vec3 At(ReadOnlySpan<Homogeneous> net, int countV, double u, double v, out Vec3 alongU, out Vec3 alongV)
    {
        int countU = net.Length / countV;
        Span<Homogeneous> values = stackalloc Homogeneous[countU], slopes = stackalloc Homogeneous[countU];
        for (int i = 0; i < countU; i++)
            (values[i], slopes[i]) = ValueAndSlope(net.Slice(i * countV, countV), v);

        var (value, slopeU) = ValueAndSlope(values, u);
        var slopeV = Bezier.At(slopes, u);
        var reciprocal = Homogeneous.All(1) / value.SpreadW;
        var point = value * reciprocal;
        alongU = ((slopeU - slopeU.SpreadW * point) * reciprocal).Xyz;
        alongV = ((slopeV - slopeV.SpreadW * point) * reciprocal).Xyz;
        return point.Xyz;
    }

    /// <summary>The Cartesian point and its partial derivatives up to the second.</summary>
    public static PatchJet JetAt(ReadOnlySpan<Homogeneous> net, int countV, double u, double v) =>
        countV == 4 && net.Length == 16 ? JetOfBicubic(net, u, v) : JetOfAnyDegree(net, countV, u, v);

    /// <summary>Writes the countV points of the curve in v that has a constant <paramref name="u"/>.</summary>
    public static void IsocurveAtU(ReadOnlySpan<Homogeneous> net, int countV, double u, Span<Homogeneous> curve)
    {
        Span<Homogeneous> column = stackalloc Homogeneous[net.Length / countV];
        for (int j = 0; j < countV; j++)
        {
            GetColumn(net, countV, j, column);
            curve[j] = Bezier.At(column, u);
        }
    }

    /// <summary>Writes the countU points of the curve in u that has a constant <paramref name="v"/>.</summary>
    public static void IsocurveAtV(ReadOnlySpan<Homogeneous> net, int countV, double v, Span<Homogeneous> curve)
    {
        for (int i = 0, row = 0; row < net.Length; i++, row += countV)
            curve[i] = Bezier.At(net.Slice(row, countV), v);
    }

    /// <summary>Splits at <paramref name="u"/>. <paramref name="high"/> may be <paramref name="net"/> itself.</summary>
    public static void SplitU(ReadOnlySpan<Homogeneous> net, int countV, double u, Span<Homogeneous> low, Span<Homogeneous> high)
    {
        // De Casteljau's algorithm on whole rows: each level blends every point with the one a row further on.
        Homogeneous rest = Homogeneous.All(1 - u), share = Homogeneous.All(u);
        net.CopyTo(high);
        for (int done = 0; done < net.Length; done += countV)
        {
            for (int j = 0; j < countV; j++)
                low[done + j] = high[j];
            for (int k = countV; k < net.Length - done; k++)
                high[k - countV] = Homogeneous.MultiplyAdd(share, high[k], rest * high[k - countV]);
        }
    }

    /// <summary>Splits at <paramref name="v"/>. <paramref name="high"/> may be <paramref name="net"/> itself.</summary>
    public static void SplitV(ReadOnlySpan<Homogeneous> net, int countV, double v, Span<Homogeneous> low, Span<Homogeneous> high)
    {
        for (int row = 0; row < net.Length; row += countV)
            Bezier.Split(net.Slice(row, countV), v, low.Slice(row, countV), high.Slice(row, countV));
    }

    /// <summary>Writes the net of a range of u. <paramref name="part"/> may be <paramref name="net"/> itself.</summary>
    public static void RestrictU(ReadOnlySpan<Homogeneous> net, int countV, double low, double high, Span<Homogeneous> part)
    {
        Span<Homogeneous> column = stackalloc Homogeneous[net.Length / countV];
        for (int j = 0; j < countV; j++)
        {
            GetColumn(net, countV, j, column);
            Bezier.Restrict(column, low, high, column);
            SetColumn(part, countV, j, column);
        }
    }

    /// <summary>Writes the net of a range of v. <paramref name="part"/> may be <paramref name="net"/> itself.</summary>
    public static void RestrictV(ReadOnlySpan<Homogeneous> net, int countV, double low, double high, Span<Homogeneous> part)
    {
        for (int row = 0; row < net.Length; row += countV)
            Bezier.Restrict(net.Slice(row, countV), low, high, part.Slice(row, countV));
    }

    /// <summary>Whether a line of the net along u is longer than any along v, so that halving u does more good.</summary>
    public static bool IsLongerInU(ReadOnlySpan<Homogeneous> net, int countV)
    {
        int countU = net.Length / countV;
        double alongU = 0, alongV = 0;
        for (int j = 0; j < countV; j++)
            alongU = Math.Max(alongU, LengthOf(net[j..], countU, countV));
        for (int i = 0; i < countU; i++)
            alongV = Math.Max(alongV, LengthOf(net[(i * countV)..], countV, 1));
        return alongU > alongV;

        // Summing each coordinate's travel is near enough, and needs no square roots.
        static double LengthOf(ReadOnlySpan<Homogeneous> line, int count, int step)
        {
            Homogeneous travel = default, last = line[0].Unweighted;
            for (int k = 1; k < count; k++)
            {
                var point = line[k * step].Unweighted;
                (travel, last) = (travel + Homogeneous.Abs(point - last), point);
            }

            return travel.X + travel.Y + travel.Z;
        }
    }

    /// <summary>Copies out the points with one <paramref name="j"/>.</summary>
    public static void GetColumn(ReadOnlySpan<Homogeneous> net, int countV, int j, Span<Homogeneous> column)
    {
        for (int i = 0; i < column.Length; i++)
            column[i] = net[i * countV + j];
    }

    public static void SetColumn(Span<Homogeneous> net, int countV, int j, ReadOnlySpan<Homogeneous> column)
    {
        for (int i = 0; i < column.Length; i++)
            net[i * countV + j] = column[i];
    }

    // Bicubics, the commonest by far, are summed in registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static PatchJet JetOfBicubic(ReadOnlySpan<Homogeneous> net, double u, double v)
    {
        double rest = 1 - u;
        ReadOnlySpan<double> values = [rest * rest * rest, 3 * u * rest * rest, 3 * u * u * rest, u * u * u];
        ReadOnlySpan<double> slopes = [-3 * rest * rest, 3 * rest * (rest - 2 * u), 3 * u * (2 * rest - u), 3 * u * u];
        ReadOnlySpan<double> bends = [6 * rest, 6 * (u - 2 * rest), 6 * (rest - 2 * u), 6 * u];
        Vector256<double> far = Vector256.Create(v), near = Vector256.Create(1 - v);
        Vector256<double> value = default, du = default, dv = default, duu = default, duv = default, dvv = default;
        for (int i = 0; i < 4; i++)
        {
            var row = net.Slice(4 * i, 4);
            var ab = Lanes4.MultiplyAdd(far, row[1].Lanes, near * row[0].Lanes);
            var bc = Lanes4.MultiplyAdd(far, row[2].Lanes, near * row[1].Lanes);
            var cd = Lanes4.MultiplyAdd(far, row[3].Lanes, near * row[2].Lanes);
            Vector256<double> left = Lanes4.MultiplyAdd(far, bc, near * ab), right = Lanes4.MultiplyAdd(far, cd, near * bc);
            Vector256<double> point = Lanes4.MultiplyAdd(far, right, near * left), slope = right - left;
            value += values[i] * point;
            du += slopes[i] * point;
            duu += bends[i] * point;
            dv += values[i] * slope;
            duv += slopes[i] * slope;
            dvv += values[i] * (cd - bc - (bc - ab));
        }

        return PatchJet.Project(new(value), new(du), new(3 * dv), new(duu), new(3 * duv), new(6 * dvv));
    }

    private static PatchJet JetOfAnyDegree(ReadOnlySpan<Homogeneous> net, int countV, double u, double v)
    {
        int countU = net.Length / countV;
        Span<Homogeneous> rows = stackalloc Homogeneous[3 * countU];
        for (int i = 0; i < countU; i++)
            (rows[i], rows[countU + i], rows[2 * countU + i]) = Derivatives(net.Slice(i * countV, countV), v);

        var (value, du, duu) = Derivatives(rows[..countU], u);
        var (dv, duv) = ValueAndSlope(rows.Slice(countU, countU), u);
        return PatchJet.Project(value, du, dv, duu, duv, Bezier.At(rows[(2 * countU)..], u));
    }

    private static (Homogeneous Value, Homogeneous Slope) ValueAndSlope(ReadOnlySpan<Homogeneous> points, double t)
    {
        Homogeneous left = Bezier.At(points[..^1], t), right = Bezier.At(points[1..], t);
        return (Homogeneous.Blend(1 - t, left, t, right), (points.Length - 1) * (right - left));
    }

    // The last two levels of de Casteljau's triangle hold both derivatives.
    private static (Homogeneous Value, Homogeneous First, Homogeneous Second) Derivatives(
        ReadOnlySpan<Homogeneous> points, double t)
    {
        int degree = points.Length - 1;
        if (degree == 1)
            return (Homogeneous.Blend(1 - t, points[0], t, points[1]), points[1] - points[0], default);

        Homogeneous a = Bezier.At(points[..^2], t), b = Bezier.At(points[1..^1], t), c = Bezier.At(points[2..], t);
        Homogeneous left = Homogeneous.Blend(1 - t, a, t, b), right = Homogeneous.Blend(1 - t, b, t, c);
        return (Homogeneous.Blend(1 - t, left, t, right), degree * (right - left), degree * (degree - 1) * (c - b - (b - a)));
    }
}
