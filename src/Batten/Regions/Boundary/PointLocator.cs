namespace Batten.Regions;

/// <summary>Locates points against a region's contours, by their distance and their winding number. Immutable.</summary>
internal sealed class PointLocator
{
    private readonly RegionPlane plane;
    private readonly Segment[] segments;
    private readonly List<NurbsCurve> owners = [];
    private readonly SegmentIndex index;

    /// <summary>For one or more contours.</summary>
    public PointLocator(NurbsCurve[] contours, RegionPlane plane)
    {
        this.plane = plane;
        var segmenter = new Segmenter(plane.Frame, plane.Noise);
        List<Segment> all = [];
        foreach (var contour in contours)
        {
            foreach (var piece in segmenter.Of(contour))
            {
                all.Add(piece.Segment);
                owners.Add(contour);
            }
        }

        segments = [.. all];
        index = new SegmentIndex(Array.ConvertAll(segments, segment => segment.Box));
    }

    /// <summary>The contours that may come within a distance of a curve.</summary>
    public IEnumerable<NurbsCurve> ContoursNear(NurbsCurve curve, double distance)
    {
        var (min, max) = Box3.Around(Array.ConvertAll(curve.Polygon.Points, point => plane.Frame.ToPlane(point).AsPoint()));
        List<int> found = [];
        index.Find(Box2.Around(min.Xy, max.Xy).Grown(distance / plane.Frame.Unit), found);
        return found.Select(segment => owners[segment]).Distinct();
    }

    /// <summary>Locates a point, with a list as working space.</summary>
    public PointLocation Locate(Point3 point, double tolerance, List<int> found)
    {
        if (Math.Abs(plane.Plane.Normal.Dot(point - plane.Plane.Origin)) > tolerance + plane.Finest)
            return PointLocation.Outside;

        var at = plane.Frame.ToPlane(point);
        double reach = tolerance / plane.Frame.Unit;
        index.Find(new Box2(at.X - reach, at.Y - reach, double.MaxValue, at.Y + reach), found);
        int winding = 0;
        foreach (int i in found)
        {
            if (index[i].Left <= at.X + reach && segments[i].Project(at).Distance <= reach)
                return PointLocation.OnBoundary;
            winding += segments[i].CrossingsOfRay(at);
        }

        return winding > 0 ? PointLocation.Inside : PointLocation.Outside;
    }
}
