using Batten.Offsets;
using Batten.Regions;

namespace Batten;

/// <summary>Grows and shrinks regions.</summary>
public static class RegionOffsetting
{
    // The offsets of the contours take most of the tolerance, and this share is left for uniting them.
    private const double OverlayShare = 1.0 / 16;

    /// <summary>The region grown or shrunk by a distance: holes shrink as it grows, neighbors merge, and necks split.</summary>
    /// <param name="region">The region.</param>
    /// <param name="distance">Positive grows it and negative shrinks it. At 0 the result is the region itself.</param>
    /// <param name="tolerance">
    /// How far the result may be from the exact offset, in model units. Lines and circular arcs stay exact.
    /// </param>
    /// <param name="options">How to go round outer corners. They are round by default.</param>
    /// <returns>The region, without what has shrunk to a line or a point.</returns>
    /// <exception cref="ArgumentException">
    /// The distance is not finite, an option is out of range, or the tolerance is not positive or finer than doubles can resolve.
    /// </exception>
    /// <exception cref="InvalidOperationException">A contour cannot be offset within the tolerance.</exception>
    public static Region Offset(this Region region, double distance, double tolerance, OffsetOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(region);
        Guard.Finite(distance);
        Guard.FiniteAndPositive(tolerance);
        double? miterLimit = (options ?? new()).CheckedMiterLimit();
        if (distance == 0 || region.IsEmpty)
            return region;

        // A contour has the region on its left. In the mirror image, a region grows to the left.
        var plane = region.Placement;
        var frame = plane.Frame with { YAxis = -Math.Sign(distance) * plane.Frame.YAxis };
        double finest = 4 * plane.Finest + 4 * Accuracy.Relative * Math.Abs(distance) * (miterLimit ?? 1);
        Guard.Resolvable(tolerance, finest, "on this offset");
        tolerance = Math.Min(tolerance, Math.Max(Math.Abs(distance) / 4, finest / OverlayShare));

        List<NurbsCurve> loops = [];
        foreach (var part in region.Parts)
        {
            Add(part.Outline, isHole: false);
            foreach (var hole in part.Holes)
                Add(hole, isHole: true);
        }

        return Overlay.Of([.. loops], [], winding => winding.First > 0, Math.Max(OverlayShare * tolerance, finest));

        void Add(NurbsCurve contour, bool isHole)
        {
            double noise = plane.Noise + Rounding.Resolution(Math.Abs(distance) / frame.Unit);
            if (CircularPiece.Of(contour, frame, noise) is { } pieces)
            {
                var parallel =
                    new ParallelLoop(pieces, Math.Abs(distance) / frame.Unit, tolerance / frame.Unit, noise, miterLimit);
                parallel.StartAtCorner();
                if (parallel.ToCurve(frame) is { } loop)
                    loops.Add(loop);
                return;
            }

            // A contour thinner than the tolerance also has an offset on its wrong side, which runs the other way round.
            bool shrinks = isHole == distance > 0;
            loops.AddRange(TrimmedOffset(contour, plane, -distance, (1 - OverlayShare) * tolerance, options)
                .Where(offset => !shrinks || offset.IsClockwise == isHole).Select(offset => offset.Loop));
        }
    }

    // The offset to the left as seen from the front of the region's plane, which a small contour might not find for itself.
    private static IEnumerable<(NurbsCurve Loop, bool IsClockwise)> TrimmedOffset(
        NurbsCurve contour, RegionPlane plane, double distance, double tolerance, OffsetOptions? options)
    {
        var frame = plane.Plane.Normal == Vec3.UnitZ
            ? PlaneFrame.About(new Point3(0, 0, plane.Plane.Origin.Z), Vec3.UnitZ, 1)
            : plane.Frame with { Unit = 1 };
        var toWorld = new Transform3(frame.XAxis, frame.YAxis, plane.Plane.Normal, frame.Origin);
        var flat = contour.ToPlane(frame);
        return (flat.IsClosed ? flat : Healing.Closed(flat)).Offset(distance, tolerance, options)
            .Select(loop => (loop.Transform(toWorld), loop.SignedArea() < 0));
    }
}
