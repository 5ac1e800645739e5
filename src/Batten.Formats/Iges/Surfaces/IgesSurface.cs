namespace Batten.Formats;

/// <summary>A surface entity, with the parameters that IGES gives it. Its normal is along Su × Sv in those.</summary>
internal abstract class IgesSurface
{
    /// <summary>The whole surface, with the same normal, or null if it is unbounded or one of the elementary entities.</summary>
    public virtual NurbsSurface? Nurbs => null;

    /// <summary>The values of the parameters, or null as for <see cref="Nurbs"/>.</summary>
    public virtual (Interval U, Interval V)? Range => null;

    /// <exception cref="InvalidDataException">The surface has no such parameters.</exception>
    public abstract Point3 PointAt(double u, double v);

    /// <summary>The unit normal.</summary>
    public abstract Vec3 NormalAt(double u, double v);

    /// <summary>The kernel's form of the surface, for a face with some edges.</summary>
    public abstract FaceSupport Under(FaceOutline outline);

    /// <summary>The curve in space for a curve in the parameters.</summary>
    public virtual NurbsCurve Lift(NurbsCurve image, double tolerance) => Fitting.Follow(
        t => PointAt(image.PointAt(t)),
        [.. image.Knots.Spans.Select(span => image.Knots[span]), image.Domain.End],
        tolerance);

    /// <summary>The point for the parameters x and y.</summary>
    public Point3 PointAt(Point3 parameters) => PointAt(parameters.X, parameters.Y);
}
