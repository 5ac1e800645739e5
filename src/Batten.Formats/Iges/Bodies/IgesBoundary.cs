namespace Batten.Formats;

/// <summary>One boundary of a face: its curves in space, and their images in the parameters. Either may be missing.</summary>
/// <param name="surface">What it lies on.</param>
/// <param name="readCurves">Reads the curves in space.</param>
/// <param name="readImages">Reads the images, which most faces never need.</param>
internal sealed class IgesBoundary(IgesSurface surface, Func<List<NurbsCurve>> readCurves, Func<List<NurbsCurve>> readImages)
{
    // Shares of the boundary's size: the gaps that its curves usually and at worst have, and the error of a lifted image.
    private const double UsualGap = 0.02, WidestGap = 0.2, LiftingError = 2e-7;

    // Images that miss each other by more than this share of their extent have left out a seam or a pole.
    private const double ImageGap = 1e-4;

    private const int SamplesInSpan = 4;

    /// <summary>The closed loop of images, which is empty if the file gives none.</summary>
    /// <exception cref="InvalidDataException">One is faulty.</exception>
    public NurbsCurve[] Images => field ??= Closed(readImages());

    /// <summary>The boundary of a surface's own rectangle of parameters.</summary>
    public static IgesBoundary Around(IgesSurface surface, Interval u, Interval v)
    {
        Point3[] corners = [new(u.Start, v.Start, 0), new(u.End, v.Start, 0), new(u.End, v.End, 0), new(u.Start, v.End, 0)];
        return new(surface, () => [], () => [.. corners.Select((corner, i) => Lines.Segment(corner, corners[(i + 1) % 4]))]);
    }

    /// <summary>Points of some curves, in order.</summary>
    public static IEnumerable<Point3> SamplesOf(IEnumerable<NurbsCurve> curves) =>
        from curve in curves
        from span in curve.Knots.Spans
        from k in Enumerable.Range(0, SamplesInSpan)
        select curve.PointAt(new Interval(curve.Knots[span], curve.Knots[span + 1]).At((double)k / SamplesInSpan));

    /// <summary>The loops in space: the file's own curves if they close, and else the images' curves on the surface.</summary>
    /// <remarks>Neighbors share their curves in space, and programs disagree on the parameters of some surfaces.</remarks>
    /// <param name="resolution">The gap that the file allows itself.</param>
    /// <exception cref="InvalidDataException">Neither kind of curve gives loops.</exception>
    public NurbsCurve[][] Loops(double resolution)
    {
        List<NurbsCurve> curves;
        try
        {
            curves = readCurves();
        }
        catch (Exception fault) when (DrawingBuilder.IsRefusal(fault) && HasImages())
        {
            curves = [];
        }

        if (curves.Count == 0)
            return [Lifted()];

        double size = ControlPointBounds.Of(curves).Size.Length;
        return CurveLoops.Close(curves, Math.Clamp(2 * resolution, UsualGap * size, WidestGap * size))
            ?? (HasImages() ? [Lifted()] : CurveLoops.Close(curves, WidestGap * size))
            ?? throw new InvalidDataException("The curves of a boundary do not form a loop.");
    }

    /// <summary>The images' curves on the surface.</summary>
    /// <exception cref="InvalidDataException">There are none, or they are faulty.</exception>
    public NurbsCurve[] Lifted()
    {
        if (Images.Length == 0)
            throw new InvalidDataException("A boundary has no curves.");

        var hull = Box3.Around([.. SamplesOf(Images).Select(surface.PointAt)]);
        double tolerance = LiftingError * hull.Size.Length + 1e-11 * hull.Center.DistanceTo(Point3.Origin);
        return Array.ConvertAll(Images, image => surface.Lift(image, tolerance));
    }

    /// <summary>Whether the file gives images that can be read.</summary>
    public bool HasImages()
    {
        try
        {
            return Images.Length > 0;
        }
        catch (Exception fault) when (DrawingBuilder.IsRefusal(fault))
        {
            return false;
        }
    }

    /// <summary>The signed area within the images, by the shoelace formula.</summary>
    public double ImageArea()
    {
        Point3[] polygon = [.. SamplesOf(Images)];
        return polygon.Skip(1).Zip(polygon, (to, from) => (from - polygon[0]).Cross(to - polygon[0]).Z).Sum() / 2;
    }

    private static NurbsCurve[] Closed(List<NurbsCurve> given)
    {
        var extent = ControlPointBounds.Of(given).Size;
        if (Math.Min(extent.X, extent.Y) is > 0 and var width && CurveLoops.Close(given, ImageGap * width) is [var whole])
            return whole;

        var images = CurveLoops.Orient(given);
        List<NurbsCurve> loop = [];
        for (int i = 0; i < images.Length; i++)
        {
            Point3 end = images[i].EndPoint, next = images[(i + 1) % images.Length].StartPoint;
            loop.Add(images[i]);
            if (Math.Abs(next.X - end.X) > ImageGap * extent.X || Math.Abs(next.Y - end.Y) > ImageGap * extent.Y)
                loop.Add(Lines.Segment(end, next));
        }

        return [.. loop];
    }
}
