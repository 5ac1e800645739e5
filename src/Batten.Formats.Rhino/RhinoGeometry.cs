using Rhino.Geometry;

namespace Batten.Formats;

/// <summary>Converts between Rhino's geometry and Batten's.</summary>
/// <remarks>
/// Rhino stores control points multiplied by their weights, and leaves out the first and the last knot, which shape nothing.
/// </remarks>
internal static class RhinoGeometry
{
    /// <summary>One curve, or the segments of a polycurve that has gaps, which its NURBS form would close.</summary>
    /// <exception cref="ArgumentException">The curve breaks a rule of the kernel.</exception>
    /// <exception cref="InvalidDataException">Rhino3dm cannot convert it.</exception>
    public static List<NurbsCurve> Import(Curve source) => source switch
    {
        Rhino.Geometry.NurbsCurve nurbs => [FromNurbs(nurbs)],
        PolylineCurve polyline => [FromPolyline(polyline)],
        PolyCurve { HasGap: true } chain => [.. chain.Explode().SelectMany(segment => Import(segment))],
        _ => [FromOther(source)],
    };

    /// <summary>The NURBS form of a surface, which has the same normal.</summary>
    /// <inheritdoc cref="Import(Curve)" path="/exception"/>
    public static NurbsSurface Import(Surface source)
    {
        using var nurbs = source.ToNurbsSurface()
            ?? throw new InvalidDataException("Rhino3dm finds no NURBS form for the surface.");
        int countV = nurbs.Points.CountV;
        var points = new Point3[nurbs.Points.CountU * countV];
        var weights = new double[points.Length];
        for (int k = 0; k < points.Length; k++)
        {
            nurbs.Points.GetPoint(k / countV, k % countV, out Point4d point);
            points[k] = new(point.X / point.W, point.Y / point.W, point.Z / point.W);
            weights[k] = point.W;
        }

        return new(nurbs.Degree(0), nurbs.Degree(1), Padded([.. nurbs.KnotsU]), Padded([.. nurbs.KnotsV]), points, weights);

        static double[] Padded(double[] knots) => knots is [var first, .., var last] ? [first, .. knots, last] : knots;
    }

    /// <summary>The same curve in Rhino's form. It must be one of <see cref="ContinuousParts"/>.</summary>
    public static Rhino.Geometry.NurbsCurve Export(NurbsCurve curve)
    {
        // Rhino refuses a weighted line of no length, and the weights of a single point mean nothing.
        bool weighted = curve.Weights.ContainsAnyExcept(1.0) && curve.Points.ContainsAnyExcept(curve.Points[0]);
        var result = new Rhino.Geometry.NurbsCurve(3, weighted, curve.Degree + 1, curve.Points.Length);
        for (int i = 0; i < curve.Points.Length; i++)
        {
            var (x, y, z) = curve.Points[i];
            double w = weighted ? curve.Weights[i] : 1;
            result.Points.SetPoint(i, new Point4d(w * x, w * y, w * z, w));
        }

        for (int i = 1; i < curve.Knots.Count - 1; i++)
            result.Knots[i - 1] = curve.Knots[i];
        return result;
    }

    /// <summary>The same surface in Rhino's form. It must be one of <see cref="PortableSurfaces"/>.</summary>
    public static Rhino.Geometry.NurbsSurface Export(NurbsSurface surface)
    {
        var result = Rhino.Geometry.NurbsSurface.Create(
            3, surface.Weights.ContainsAnyExcept(1.0), surface.DegreeU + 1, surface.DegreeV + 1, surface.CountU, surface.CountV);
        for (int k = 0; k < surface.Points.Length; k++)
        {
            var ((x, y, z), w) = (surface.Points[k], surface.Weights[k]);
            result.Points.SetPoint(k / surface.CountV, k % surface.CountV, new Point4d(w * x, w * y, w * z, w));
        }

        for (int i = 1; i < surface.KnotsU.Count - 1; i++)
            result.KnotsU[i - 1] = surface.KnotsU[i];
        for (int j = 1; j < surface.KnotsV.Count - 1; j++)
            result.KnotsV[j - 1] = surface.KnotsV[j];
        return result;
    }

    /// <summary>The map, or null if it has a perspective.</summary>
    public static Transform3? AffinePart(Transform map)
    {
        // Rhino inverts matrices numerically, which leaves rounding in the last row.
        const double Noise = 1e-12;
        if (!(Math.Abs(map.M30) + Math.Abs(map.M31) + Math.Abs(map.M32) < Noise * Math.Abs(map.M33)))
            return null;

        return new(Column(0), Column(1), Column(2), Point3.Origin + Column(3));

        Vec3 Column(int index) => new Vec3(map[0, index], map[1, index], map[2, index]) / map.M33;
    }

    private static NurbsCurve FromOther(Curve source)
    {
        using var nurbs = source.ToNurbsCurve() ?? throw new InvalidDataException("Rhino3dm finds no NURBS form for this curve.");
        return FromNurbs(nurbs);
    }

    private static NurbsCurve FromNurbs(Rhino.Geometry.NurbsCurve source)
    {
        int count = source.Points.Count;
        if (count < 2)
            throw new InvalidDataException("The curve has fewer than two control points.");

        var points = new Point3[count];
        var weights = new double[count];
        for (int i = 0; i < count; i++)
        {
            source.Points.GetPoint(i, out Point4d point);
            points[i] = new(point.X / point.W, point.Y / point.W, point.Z / point.W);
            weights[i] = point.W;
        }

        double[] knots = [source.Knots.SuperfluousKnot(start: true), .. source.Knots, source.Knots.SuperfluousKnot(start: false)];
        return new NurbsCurve(source.Degree, knots, points, weights);
    }

    // Rhino3dm finds no NURBS form for a polyline with a repeated vertex.
    private static NurbsCurve FromPolyline(PolylineCurve source)
    {
        var vertices = Enumerable.Range(0, source.PointCount);
        return new NurbsCurve(
            1,
            [source.Domain.T0, .. vertices.Select(source.Parameter), source.Domain.T1],
            [.. vertices.Select(source.Point).Select(point => new Point3(point.X, point.Y, point.Z))]);
    }
}
