namespace Batten.Formats;

/// <summary>Makes the curves of circular and conic arcs, which lie parallel to the XY plane of their definition.</summary>
internal static class IgesConics
{
    // Ends that differ by this share of the radius were computed from the angles 0 and 2π.
    private const double ClosingShare = 1e-9;

    // The determinant of a rotated parabola is 0 only as far as its coefficients have digits: at best 15, at worst 6.
    private const double ZeroDeterminant = 1e-14, ZeroDeterminantOfParabola = 1e-5;

    // An end that misses its conic by this share of the arc's size has not just been rounded.
    private const double DeviationShare = 1e-3;

    private const int ParabolaForm = 3;

    public static NurbsCurve ReadArc(IgesParameters parameters, double resolution)
    {
        double z = parameters.Real();
        var (center, start, end) = (PointAt(z, parameters), PointAt(z, parameters), PointAt(z, parameters));
        double radius = center.DistanceTo(start);
        if (radius == 0)
            throw new InvalidDataException("The arc starts at its center.");

        double sweep = AreSame(start, end, radius, resolution) ? Math.Tau : Sweep(start - center, end - center);
        return Conics.EllipticArc(center, start - center, Vec3.UnitZ.Cross(start - center), 0, sweep);
    }

    /// <summary>An arc of Ax² + Bxy + Cy² + Dx + Ey + F = 0, in any position.</summary>
    public static NurbsCurve ReadConic(IgesParameters parameters, int form, double resolution, Action<string> warn)
    {
        var conic = new Equation(
            parameters.Real(), parameters.Real(), parameters.Real(), parameters.Real(), parameters.Real(), parameters.Real());
        double z = parameters.Real();
        var (start, end) = (PointAt(z, parameters), PointAt(z, parameters));
        double trace = conic.A + conic.C;
        double zero = (form == ParabolaForm ? ZeroDeterminantOfParabola : ZeroDeterminant) * trace * trace;
        var curve = conic.Determinant > zero ? EllipticArc(conic, start, end, resolution) : OpenArc(conic, start, end);

        double deviation = Math.Max(conic.DistanceTo(start), conic.DistanceTo(end));
        if (deviation > Math.Max(resolution, DeviationShare * Box3.Around(curve.Points).Size.Length) && start != end)
            warn(Invariant($"An end point lies about {deviation:G3} off the conic."));
        return curve;
    }

    private static Point3 PointAt(double z, IgesParameters parameters) => new(parameters.Real(), parameters.Real(), z);

    private static bool AreSame(Point3 start, Point3 end, double radius, double resolution) =>
        start.DistanceTo(end) <= Math.Min(ClosingShare * radius, resolution > 0 ? resolution : radius);

    // Counterclockwise, and a full turn if the directions are the same.
    private static double Sweep(Vec3 from, Vec3 to) =>
        Math.Atan2(from.Cross(to).Z, from.Dot(to)) is var angle && angle > 0 ? angle : angle + Math.Tau;

    private static NurbsCurve EllipticArc(Equation conic, Point3 start, Point3 end, double resolution)
    {
        var (a, b, c, d, e, _) = conic;
        var center = new Point3(0, 0, start.Z) + new Vec3(b * e - 2 * c * d, b * d - 2 * a * e, 0) / (4 * conic.Determinant);

        // Conjugate semi-axes, the first along x. In standard position they are the principal ones.
        double level = -conic.At(center), width = Math.Sqrt(level / a), height = Math.Sqrt(level * a / conic.Determinant);
        if (!(width > 0))
            throw new InvalidDataException("The coefficients describe a point or nothing, not an ellipse.");

        var yAxis = new Vec3(-b / (2 * a) * height, height, 0);
        Vec3 from = OnUnitCircle(start - center), to = OnUnitCircle(end - center);
        double sweep = AreSame(start, end, Math.Min(width, height), resolution) ? Math.Tau : Sweep(from, to);
        return Conics.EllipticArc(center, width * Vec3.UnitX, yAxis, Math.Atan2(from.Y, from.X), sweep);

        Vec3 OnUnitCircle(Vec3 arm) => new((arm.X - arm.Y / height * yAxis.X) / width, arm.Y / height, 0);
    }

    // This needs no center, which for a parabola with rounded coefficients would be far away and without a correct digit.
    // The end tangents meet on the diameter through the chord's middle, along which the equation is a quadratic.
    private static NurbsCurve OpenArc(Equation conic, Point3 start, Point3 end)
    {
        var middle = Point3.Lerp(start, end, 0.5);
        var half = (end - start) / 2;
        var diameter = Vec3.UnitZ.Cross(conic.Times(half));
        double depth = half.Dot(conic.Times(half)), toApex = 2 * depth / conic.GradientAt(middle).Dot(diameter);
        double weight = 1 / Math.Sqrt(1 + toApex * toApex * diameter.Dot(conic.Times(diameter)) / depth);
        return weight > 0 && double.IsFinite(weight)
            ? Conics.ConicArc(start, middle + toApex * diameter, end, weight)
            : throw new InvalidDataException($"No arc of the conic leads from {start} to {end}.");
    }

    private readonly record struct Equation(double A, double B, double C, double D, double E, double F)
    {
        public double Determinant => A * C - B * B / 4;

        public double At(Point3 point) => (A * point.X + B * point.Y + D) * point.X + (C * point.Y + E) * point.Y + F;

        /// <summary>The product with the symmetric matrix of the quadratic terms.</summary>
        public Vec3 Times(Vec3 vector) => new(A * vector.X + B / 2 * vector.Y, B / 2 * vector.X + C * vector.Y, 0);

        public Vec3 GradientAt(Point3 point) => 2 * Times(point - Point3.Origin) + new Vec3(D, E, 0);

        /// <summary>To first order: the Sampson distance (Sampson 1982).</summary>
        public double DistanceTo(Point3 point) => Math.Abs(At(point)) / GradientAt(point).Length;
    }
}
