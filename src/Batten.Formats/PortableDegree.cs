namespace Batten.Formats;

/// <summary>The degrees that CAD systems import. A higher one is written as it is, because lowering it is not exact.</summary>
internal static class PortableDegree
{
    /// <summary>The highest degree of Open CASCADE, and the highest to which AutoCAD raises a spline.</summary>
    public const int Highest = 25;

    /// <summary>Warns of a curve, with its number in the drawing, if its degree is higher.</summary>
    public static void Check(NurbsCurve curve, int index, WriteOptions options)
    {
        if (curve.Degree > Highest)
            options.Warn(Invariant(
                $"Curve {index} has degree {curve.Degree}, and many CAD systems drop it; reduce it to {Highest} for them."));
    }

    public static void CheckSurfaces(Drawing drawing, WriteOptions options)
    {
        for (int index = 0; index < drawing.Surfaces.Count; index++)
        {
            var surface = drawing.Surfaces[index].Surface;
            if (Math.Max(surface.DegreeU, surface.DegreeV) is > Highest and var degree)
                options.Warn(Invariant($"Surface {index} has degree {degree}, and many CAD systems drop those above {Highest}."));
        }
    }
}
