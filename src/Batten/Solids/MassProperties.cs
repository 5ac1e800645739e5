namespace Batten;

/// <summary>The area, volume, centroid and inertia of a body, at density 1.</summary>
/// <param name="Area">The area of all faces.</param>
/// <param name="Volume">The volume of a closed body, without its voids; null for an open one.</param>
/// <param name="Centroid">That of the volume if the body is closed, and else that of the area.</param>
/// <param name="Inertia">About the centroid: of the volume if the body is closed, and else of the area.</param>
public readonly record struct MassProperties(double Area, double? Volume, Point3 Centroid, InertiaTensor Inertia)
{
    /// <summary>The properties of the body after it is moved, turned, mirrored or scaled alike in all directions.</summary>
    /// <exception cref="ArgumentException">The transform does anything else.</exception>
    public MassProperties Transform(Transform3 transform)
    {
        if (!transform.IsSimilarity())
            throw Guard.Invalid(nameof(transform), $"The transform does not keep angles; transform the body itself instead.");

        // The tensor's new entries are its values on the rows of the matrix, which bring two factors of the scale with them.
        var (x, y, z, _) = transform;
        Vec3 rowX = new(x.X, y.X, z.X), rowY = new(x.Y, y.Y, z.Y), rowZ = new(x.Z, y.Z, z.Z);
        double scale = x.Length, mass = Volume is null ? scale * scale : scale * scale * scale;
        var inertia = new InertiaTensor(
            mass * Inertia.Form(rowX, rowX), mass * Inertia.Form(rowY, rowY), mass * Inertia.Form(rowZ, rowZ),
            mass * Inertia.Form(rowX, rowY), mass * Inertia.Form(rowY, rowZ), mass * Inertia.Form(rowZ, rowX));
        return new(scale * scale * Area, mass * Volume, transform.Apply(Centroid), inertia);
    }
}
