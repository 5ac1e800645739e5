namespace Batten;

/// <summary>The contours in which a plane cuts a body.</summary>
public sealed class BodySection
{
    internal BodySection(NurbsCurve[] contours, string[] warnings) =>
        (Contours, Warnings) = (Array.AsReadOnly(contours), Array.AsReadOnly(warnings));

    /// <summary>
    /// One curve for each contour. Those of a solid are closed, with the material on their left as seen from the plane's front:
    /// outlines run counterclockwise and holes clockwise.
    /// </summary>
    public IReadOnlyList<NurbsCurve> Contours { get; }

    /// <summary>Where a contour could not be kept within the tolerance.</summary>
    public IReadOnlyList<string> Warnings { get; }
}

/// <summary>Cuts bodies by planes. Lines, circles and ellipses are exact.</summary>
/// <remarks>
/// Where a face lies in the plane, the section is that just in front of it, or just behind if the body has nothing in front. So
/// both the bottom and the top of a plate give its outline. A point or a line where the plane only touches gives no contour.
/// </remarks>
public static class BodySectioning
{
    /// <summary>The section by one plane.</summary>
    /// <param name="body">The body.</param>
    /// <param name="plane">The plane.</param>
    /// <param name="tolerance">How far a contour may be from the faces, in model units, besides a file's own gaps.</param>
    /// <exception cref="ArgumentException">The plane is not finite or has no normal, or the tolerance is not valid.</exception>
    public static BodySection Section(this Body body, Plane3 plane, double tolerance) =>
        body.Sections(plane, [0], tolerance).Single();

    /// <summary>The sections by a stack of parallel planes, each made when it is asked for.</summary>
    /// <param name="body">The body.</param>
    /// <param name="plane">The plane at height 0.</param>
    /// <param name="heights">The distance of each plane from that one, along its normal.</param>
    /// <param name="tolerance">How far a contour may be from the faces, in model units, besides a file's own gaps.</param>
    /// <inheritdoc cref="Section" path="/exception"/>
    public static IEnumerable<BodySection> Sections(this Body body, Plane3 plane, IEnumerable<double> heights, double tolerance)
    {
        ArgumentNullException.ThrowIfNull(body);
        ArgumentNullException.ThrowIfNull(heights);
        Guard.Finite(plane.Origin, "plane's origin");
        Guard.Tolerance(tolerance, body.Hull.Magnitude);
        Guard.Resolvable(tolerance, 1000 * Accuracy.Within(body.Hull), "on this body");

        // A tolerance that is coarse for the body must not move the plane far.
        var slicer = new Slicer(body, plane with { Normal = Guard.Direction(plane.Normal, "plane's normal") },
            Math.Min(tolerance, Math.Max(1e-4 * body.Hull.Size.Length, 1000 * Accuracy.Within(body.Hull))));
        return heights.Select(height =>
        {
            Guard.Finite(height);
            return slicer.At(height);
        });
    }
}
