namespace Batten;

/// <summary>A surface in the power basis. Each double of the surface stands for its exact value.</summary>
public static class SurfacePowerForms
{
    /// <summary>The power form of every patch, with the spans of v running fastest.</summary>
    /// <typeparam name="T"><see cref="double"/> or <see cref="Rational"/>.</typeparam>
    /// <exception cref="InvalidOperationException">A coefficient is beyond the range of doubles.</exception>
    public static IReadOnlyList<PatchPowerForm<T>> ToPowerForm<T>(this NurbsSurface surface)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(surface);
        var (basisU, basisV) = (surface.KnotsU.ToBasis<T>(), surface.KnotsV.ToBasis<T>());
        var inV = basisV.Spans.Select(span => (Span: span, Matrix: basisV.SpanMatrix(span).Transposed())).ToList();
        return
        [
            .. from spanU in basisU.Spans
               let matrixU = basisU.SpanMatrix(spanU)
               from v in inV
               select PatchOf(surface.Net, spanU, v.Span, matrixU, v.Matrix),
        ];
    }

    /// <summary>The power form of the patch on one of the <see cref="KnotVector.Spans"/> of u and one of v.</summary>
    /// <typeparam name="T"><see cref="double"/> or <see cref="Rational"/>.</typeparam>
    /// <exception cref="ArgumentOutOfRangeException">A span is empty or outside its domain.</exception>
    /// <exception cref="InvalidOperationException">A coefficient is beyond the range of doubles.</exception>
    public static PatchPowerForm<T> ToPowerForm<T>(this NurbsSurface surface, int spanU, int spanV)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(surface);
        var (matrixU, matrixV) = (SpanMatrix(SurfaceDirection.U, spanU), SpanMatrix(SurfaceDirection.V, spanV));
        return PatchOf(surface.Net, spanU, spanV, matrixU, matrixV.Transposed());

        DenseMatrix<T> SpanMatrix(SurfaceDirection direction, int span)
        {
            try
            {
                return surface.KnotsOf(direction).ToBasis<T>().SpanMatrix(span);
            }
            catch (ArgumentException error)
            {
                throw SurfaceRules.InDirection(direction, error, $"span{direction}");
            }
        }
    }

    private static PatchPowerForm<T> PatchOf<T>(ControlNet net, int spanU, int spanV, DenseMatrix<T> left, DenseMatrix<T> right)
        where T : INumber<T>
    {
        return new(spanU, spanV, Coordinate(0), Coordinate(1), Coordinate(2), Coordinate(3));

        // A constant passes into the first entry alone. Taken out first, it costs a surface far from the origin no digits.
        DenseMatrix<T> Coordinate(int axis)
        {
            var constant = Weighted(0, 0, axis);
            var offsets = left * new DenseMatrix<T>(net.OrderU, net.OrderV, (i, j) => Weighted(i, j, axis) - constant) * right;
            var form = new DenseMatrix<T>(
                net.OrderU, net.OrderV, (k, l) => k + l == 0 ? constant + offsets[0, 0] : offsets[k, l]);
            return form.AsSpan().ToArray().All(T.IsFinite)
                ? form
                : throw new InvalidOperationException(Invariant(
                    $"The power form of spans {spanU} and {spanV} is not within the range of doubles."));
        }

        T Weighted(int i, int j, int axis)
        {
            int index = net.RowStart(spanU, spanV, i) + j;
            return PowerForms.Weighted<T>(net.Points[index], net.Weights[index], axis);
        }
    }
}
