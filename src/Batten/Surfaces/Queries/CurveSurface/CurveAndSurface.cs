namespace Batten.CurveSurface;

/// <summary>The two things to intersect, and the distances that decide whether they meet.</summary>
/// <remarks>The thresholds rise from one stage of the work to the next, so that no stage has to resolve a tie.</remarks>
internal sealed class CurveAndSurface
{
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive, or is too fine for doubles.</exception>
    public CurveAndSurface(BezierTree curve, PatchTree surface, double tolerance)
    {
        double magnitude = Math.Max(curve.Boxes.Bounds.Magnitude, surface.Boxes.Bounds.Magnitude);
        Guard.Tolerance(tolerance, magnitude);
        (Curve, Surface, Tolerance) = (curve, surface, tolerance);
        LocalNoise = Rounding.Resolution(curve.Radius + surface.Radius);
        Noise = LocalNoise + Rounding.Resolution(magnitude) / 4;
        Guard.Resolvable(tolerance, 16 * Noise, "for a curve and a surface of this size and place");
    }

    public BezierTree Curve { get; }

    public PatchTree Surface { get; }

    /// <summary>A point of the curve this near to the surface starts a contact.</summary>
    public double Tolerance { get; }

    /// <summary>Parts that are proven this far apart are dropped.</summary>
    public double Apart => 0.95 * Tolerance;

    /// <summary>
    /// How well a gap need be known. To rounding, a patch without area would take thousands of cells each time.
    /// </summary>
    public double GapAccuracy => Tolerance / 128;

    /// <summary>A contact goes on while the curve stays this near.</summary>
    public double Together => 1.05 * Tolerance;

    /// <summary>Two contacts are one if the curve stays this near between them.</summary>
    public double Joined => 1.1 * Tolerance;

    /// <summary>The rounding error of a gap that is measured in a piece's own coordinates.</summary>
    public double LocalNoise { get; }

    /// <summary>The rounding error of a gap between two points of space.</summary>
    public double Noise { get; }

    /// <summary>What takes a piece of the surface into the coordinates of a piece of the curve.</summary>
    public Vec3 Shift(int patchPiece, int curvePiece) => Surface.OriginOf(patchPiece) - Curve.OriginOf(curvePiece);
}
