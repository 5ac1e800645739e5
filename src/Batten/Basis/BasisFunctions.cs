namespace Batten;

/// <summary>The B-spline basis functions of a knot vector, by the Cox–de Boor recurrence (Piegl and Tiller, A2.2).</summary>
/// <remarks>Only the degree + 1 functions that may be non-zero at a parameter are computed. Nothing is allocated.</remarks>
public static class BasisFunctions
{
    /// <summary>Writes the degree + 1 basis functions that may be non-zero at a parameter. They sum to 1.</summary>
    /// <returns>The index of the first of them.</returns>
    /// <exception cref="ArgumentException">The parameter is outside the domain, or the destination is too short.</exception>
    public static int BasisAt(this KnotVector knots, double t, Span<double> destination, Side side = Side.Right) =>
        knots.BasisDerivativesAt(t, 0, destination, side);

    /// <summary>Writes the same functions as <see cref="BasisAt"/>, and then their derivatives up to an order.</summary>
    /// <param name="knots">The knots and the degree p.</param>
    /// <param name="t">A parameter of the domain.</param>
    /// <param name="order">The highest derivative wanted. Those above p are zero.</param>
    /// <param name="destination">Receives order + 1 rows of p + 1 values; row j holds the j-th derivatives.</param>
    /// <param name="side">Which limit to take at a knot.</param>
    /// <returns>The index of the first function of each row.</returns>
    /// <exception cref="ArgumentException">The parameter is outside the domain, or the destination is too short.</exception>
    public static int BasisDerivativesAt(
        this KnotVector knots, double t, int order, Span<double> destination, Side side = Side.Right)
    {
        ArgumentNullException.ThrowIfNull(knots);
        Guard.InRange(order, 0, int.MaxValue);
        int degree = knots.Degree, width = degree + 1;
        Guard.Capacity(destination, (order + 1L) * width);
        t = knots.SnapToDomain(t);
        int span = knots.SpanAt(t, side);

        Span<double> triangle = stackalloc double[TriangleSize(degree)];
        FillTriangle(knots, span, t, triangle);
        destination[..((order + 1) * width)].Clear();
        for (int j = 0; j <= Math.Min(order, degree); j++)
        {
            var row = destination.Slice(j * width, width);
            RowOf(triangle, degree - j).CopyTo(row);
            for (int raised = degree - j + 1; raised <= degree; raised++)
                Differentiate(knots, span, row[..(raised + 1)]);
        }

        return span - degree;
    }

    internal static int TriangleSize(int degree) => (degree + 1) * (degree + 2) / 2;

    /// <summary>The functions of one degree in a triangle that <see cref="FillTriangle"/> wrote.</summary>
    internal static Span<double> RowOf(Span<double> triangle, int degree) => triangle.Slice(TriangleSize(degree - 1), degree + 1);

    /// <summary>Writes the functions of every degree from 0 up that are not zero on a span, row after row.</summary>
    internal static void FillTriangle(KnotVector knots, int span, double t, Span<double> triangle)
    {
        triangle[0] = 1;
        for (int degree = 1; degree <= knots.Degree; degree++)
        {
            var lower = RowOf(triangle, degree - 1);
            var row = RowOf(triangle, degree);
            double carried = 0;
            for (int i = 0; i < lower.Length; i++)
            {
                double low = knots[span + 1 + i - degree], high = knots[span + 1 + i];
                row[i] = carried + (high - t) / (high - low) * lower[i];
                carried = (t - low) / (high - low) * lower[i];
            }

            row[degree] = carried;
        }
    }

    // Turns some derivative of the functions of one degree into the next derivative of those of the next degree.
    private static void Differentiate(KnotVector knots, int span, Span<double> row)
    {
        int degree = row.Length - 1;
        double carried = 0;
        for (int i = 0; i < degree; i++)
        {
            double slope = degree * row[i] / (knots[span + 1 + i] - knots[span + 1 + i - degree]);
            row[i] = carried - slope;
            carried = slope;
        }

        row[degree] = carried;
    }
}
