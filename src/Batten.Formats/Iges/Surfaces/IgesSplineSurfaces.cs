namespace Batten.Formats;

/// <summary>Reads the surfaces that hold coefficients: the rational B-spline (128) and the bicubic spline (114).</summary>
internal static class IgesSplineSurfaces
{
    // A range that is this close to the domain, as a share of it, is the domain with other digits.
    private const double SameRange = 1e-7;

    private const int Order = 4, Cubic = 3, TermsPerPatch = 3 * Order * Order;

    // Row k holds the share of each power in Bézier point k of a cubic.
    private static readonly double[][] BezierFromPowers =
        [[1, 0, 0, 0], [1, 1.0 / 3, 0, 0], [1, 2.0 / 3, 1.0 / 3, 0], [1, 1, 1, 1]];

    public static IgesPatch ReadRational(IgesParameters parameters, Transform3 map)
    {
        long countU = parameters.Integer() + 1L, countV = parameters.Integer() + 1L;
        int degreeU = parameters.Integer(), degreeV = parameters.Integer();
        if (Math.Min(degreeU, degreeV) < 1 || degreeU >= countU || degreeV >= countV)
            throw new InvalidDataException(
                Invariant($"{countU} × {countV} points cannot have the degree {degreeU} × {degreeV}."));

        // Closed and periodic each way, and polynomial: the numbers tell all that.
        parameters.Skip(5);
        long count = Math.Min(countU * countV, int.MaxValue);
        parameters.Expect(count, 4 * count + countU + countV);
        double[] knotsU = parameters.Reals((int)countU + degreeU + 1), knotsV = parameters.Reals((int)countV + degreeV + 1);

        // In IGES the index along u runs fastest.
        var weights = new double[count];
        var points = new Point3[count];
        for (int k = 0; k < count; k++)
            weights[k % countU * countV + k / countU] = parameters.Real();
        for (int k = 0; k < count; k++)
            points[k % countU * countV + k / countU] = parameters.Point();

        bool hasWeights = weights.AsSpan().ContainsAnyExcept(0.0);
        var surface = new NurbsSurface(degreeU, degreeV, knotsU, knotsV, points, hasWeights ? weights : []);
        var part = (Within(surface.DomainU, parameters), Within(surface.DomainV, parameters));
        bool isWhole = part == (surface.DomainU, surface.DomainV);
        return new(map == Transform3.Identity ? surface : surface.Transform(map), isWhole ? null : part);
    }

    // Each patch is a polynomial in the distances from its breakpoints. One more, of no meaning, follows each row.
    public static IgesPatch ReadBicubic(IgesParameters parameters, Transform3 map)
    {
        parameters.Skip(2);
        int rows = parameters.Count(), columns = parameters.Count();
        long patches = Math.Min((long)rows * columns, int.MaxValue);
        parameters.Expect(patches, patches * TermsPerPatch);
        double[] breaksU = parameters.Reals(rows + 1), breaksV = parameters.Reals(columns + 1);
        if (patches == 0)
            throw new InvalidDataException("The surface has no patches.");

        int countV = Cubic * columns + 1;
        var points = new Point3[(Cubic * rows + 1) * countV];
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
            {
                double[] terms = parameters.Reals(TermsPerPatch);
                double width = breaksU[i + 1] - breaksU[i], height = breaksV[j + 1] - breaksV[j];
                for (int k = 0; k < Order * Order; k++)
                {
                    var point = BezierPoint(terms, k / Order, k % Order, width, height);
                    points[(Cubic * i + k / Order) * countV + Cubic * j + k % Order] = map.Apply(point);
                }
            }

            parameters.Skip(TermsPerPatch);
        }

        return new(new(Cubic, Cubic, KnotsAt(breaksU), KnotsAt(breaksV), points));

        static double[] KnotsAt(double[] breaks) =>
            [breaks[0], .. breaks.SelectMany(t => Enumerable.Repeat(t, Cubic)), breaks[^1]];
    }

    private static Point3 BezierPoint(double[] terms, int row, int column, double width, double height)
    {
        var point = Point3.Origin;
        for (int k = 0; k < Order * Order; k++)
        {
            var (powerV, powerU) = Math.DivRem(k, Order);
            double share = BezierFromPowers[row][powerU] * BezierFromPowers[column][powerV];
            var term = new Vec3(terms[k], terms[k + Order * Order], terms[k + 2 * Order * Order]);
            point += share * Math.Pow(width, powerU) * Math.Pow(height, powerV) * term;
        }

        return point;
    }

    /// <summary>Reads a range, and returns the part of a domain that it covers, or all of it if that is none.</summary>
    private static Interval Within(Interval domain, IgesParameters parameters)
    {
        double start = parameters.Real(), end = parameters.Real(), rounding = SameRange * domain.Length;
        var part = new Interval(
            start > domain.Start + rounding ? start : domain.Start, end < domain.End - rounding ? end : domain.End);
        return start < end && part.Length > rounding ? part : domain;
    }
}
