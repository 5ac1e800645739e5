using Batten.Regions;

namespace Batten;

/// <summary>An area of a plane, bounded by outlines and holes that are nested to any depth. Immutable and thread-safe.</summary>
/// <remarks>
/// Its contours are closed curves that cross neither themselves nor each other, though two may touch at points. Each has the
/// region on its left, seen from the front of <see cref="Plane"/>. Operations on regions are extension methods.
/// </remarks>
public sealed class Region
{
    private readonly RegionPlane plane;
    private PointLocator? locator;
    private Measures? measures;

    internal Region(RegionPlane plane, NurbsCurve[] contours, int[] parents)
    {
        this.plane = plane;
        var parts = RegionPart.Nest(contours, parents);
        Parts = Array.AsReadOnly(parts);
        Curves = contours.Length <= 1 ? contours : [.. parts.SelectMany(part => part.Holes.Prepend(part.Outline))];
        Contours = Array.AsReadOnly(Curves);
    }

    /// <summary>The region with no points.</summary>
    public static Region Empty { get; } = new(new(Plane3.XY, PlaneFrame.About(Point3.Origin, Vec3.UnitZ, 1), 0), [], []);

    /// <summary>The plane. Its unit normal points to +z if it can, else to +y, else to +x.</summary>
    public Plane3 Plane => plane.Plane;

    /// <summary>The connected parts, each before the parts that lie in its holes.</summary>
    public IReadOnlyList<RegionPart> Parts { get; }

    /// <summary>The contours, part by part: the outline, counterclockwise, and then its holes, clockwise.</summary>
    public IReadOnlyList<NurbsCurve> Contours { get; }

    /// <summary>Whether it has no points.</summary>
    public bool IsEmpty => Curves.Length == 0;

    /// <summary>The area, without that of the holes. The error is that of rounding.</summary>
    public double Area => IsEmpty ? 0 : Measured.Area;

    /// <summary>The center of the area.</summary>
    /// <exception cref="InvalidOperationException">The region is empty.</exception>
    public Point3 Centroid => Measured.Centroid;

    /// <summary>The second moments of the area about its centroid.</summary>
    /// <exception cref="InvalidOperationException">The region is empty.</exception>
    public SecondMoments SecondMoments => Measured.SecondMoments;

    internal NurbsCurve[] Curves { get; }

    internal RegionPlane Placement => plane;

    internal PointLocator Locator => locator ??= new PointLocator(Curves, plane);

    private Measures Measured => measures ??= IsEmpty
        ? throw new InvalidOperationException("The region is empty, so it has no centroid and no moments.")
        : Measure();

    /// <summary>The region that closed contours enclose, also where they cross themselves or each other.</summary>
    /// <param name="contours">Curves in one plane, of any direction, whose ends meet to within the tolerance.</param>
    /// <param name="tolerance">
    /// The size of the smallest detail that matters, in model units. Corners nearer to each other than this may become one, and
    /// so may curves within half of it. A contour that meets no other is kept as it is, or reversed.
    /// </param>
    /// <param name="rule">Which points count as enclosed.</param>
    /// <exception cref="ArgumentException">
    /// A contour is open, or the tolerance is not positive or finer than doubles can resolve.
    /// </exception>
    /// <exception cref="InvalidOperationException">The contours are not in one plane, or cannot be resolved.</exception>
    public static Region FromContours(IEnumerable<NurbsCurve> contours, double tolerance, FillRule rule = FillRule.EvenOdd)
    {
        var listed = Joining.Listed(contours);
        Guard.FiniteAndPositive(tolerance);
        if (!Enum.IsDefined(rule))
            throw Guard.OutOfRange(nameof(rule), $"The fill rule is {rule}; it must be EvenOdd or NonZero.");
        for (int i = 0; i < listed.Length; i++)
        {
            if (FindGap(listed[i], tolerance) is var (from, to))
                throw Guard.Invalid(
                    nameof(contours), $"Contour {i} is open: there is a gap of {from.DistanceTo(to):G3} from {from} to {to}.");
        }

        return rule == FillRule.EvenOdd
            ? Overlay.Of(listed, [], winding => winding.First % 2 != 0, tolerance)
            : Overlay.Of(listed, [], winding => winding.First != 0, tolerance);
    }

    /// <summary>The length of all contours, those of the holes too.</summary>
    public double Perimeter() => Curves.Sum(contour => contour.Length());

    /// <summary>The smallest box that holds the region, or just the origin if it is empty.</summary>
    public Box3 Bounds() => Boxes.Union(Parts.Where(part => part.Parent is null).Select(part => part.Outline.Bounds()));

    /// <summary>Whether a point is inside, outside or on the boundary, judged on the curves themselves.</summary>
    /// <param name="point">The point. One that is farther than the tolerance from the plane is outside.</param>
    /// <param name="tolerance">The distance from a contour within which a point is on the boundary, in model units.</param>
    /// <exception cref="ArgumentException">The point is not finite, or the tolerance is not positive or too fine.</exception>
    public PointLocation Locate(Point3 point, double tolerance)
    {
        var location = PointLocation.Outside;
        Locate([point], tolerance, new Span<PointLocation>(ref location));
        return location;
    }

    /// <summary>Locates many points, as <see cref="Locate(Point3, double)"/> does one.</summary>
    /// <exception cref="ArgumentException">
    /// A point is not finite, the destination is too short, or the tolerance is not positive or too fine.
    /// </exception>
    public void Locate(ReadOnlySpan<Point3> points, double tolerance, Span<PointLocation> destination)
    {
        Guard.Points(points, least: 0, "a search");
        Guard.Tolerance(tolerance, plane.Magnitude);
        Guard.Capacity(destination, points.Length);
        var search = IsEmpty ? null : Locator;
        List<int> found = [];
        for (int i = 0; i < points.Length; i++)
            destination[i] = search?.Locate(points[i], tolerance, found) ?? PointLocation.Outside;
    }

    /// <summary>A summary such as <c>region of 2 outlines and 5 holes</c>.</summary>
    public override string ToString() => Invariant($"region of {Parts.Count} outlines and {Curves.Length - Parts.Count} holes");

    private static (Point3 From, Point3 To)? FindGap(NurbsCurve contour, double tolerance)
    {
        if (contour.EndPoint.DistanceTo(contour.StartPoint) > tolerance && !contour.IsClosed)
            return (contour.EndPoint, contour.StartPoint);

        var spans = contour.Knots.SpanIndices;
        for (int i = 1; i < spans.Length; i++)
        {
            int last = spans[i - 1], next = spans[i] - contour.Degree;
            if (next > last && contour.Points[last].DistanceTo(contour.Points[next]) > tolerance)
                return (contour.Points[last], contour.Points[next]);
        }

        return null;
    }

    // The second pass is about the centroid, so that no large moments cancel.
    private Measures Measure()
    {
        var frame = plane.Frame with { Origin = plane.Frame.ToWorld(plane.Frame.ToPlane(Curves[0].StartPoint)) };
        var rough = AreaMoments.Of(Curves, frame, plane.Noise);
        frame = frame with { Origin = frame.ToWorld(rough.First / rough.Area) };
        var (area, first, xx, yy, xy) = AreaMoments.Of(Curves, frame, plane.Noise);
        var (x, y) = first / area;
        double square = frame.Unit * frame.Unit;
        return new(
            area * square,
            frame.ToWorld(new Vec2(x, y)),
            new(frame.XAxis, frame.YAxis, Scaled(yy - area * y * y), Scaled(xx - area * x * x), Scaled(xy - area * x * y)));

        double Scaled(double moment) => moment * square * square;
    }

    private sealed record Measures(double Area, Point3 Centroid, SecondMoments SecondMoments);
}
