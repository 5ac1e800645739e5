namespace Batten.Cli;

/// <summary>Looks for a place where a surface that was just made doubles back on itself, so that its normal turns over.</summary>
internal static class Folds
{
    private const int MostCells = 300, StepsPerSpan = 6;

    // A sharp bend resolves into a gradual turn within so many halvings of a step, and a fold does not.
    private const int SharpHalvings = 6;

    // The cosine of a turn of 120 degrees.
    private const double Reversal = -0.5;

    /// <summary>Warns of the first. A loft's sections may bend sharply in u, as an airfoil does.</summary>
    public static void WarnOfAny(Invocation run, string file, NurbsSurface surface, string advice, bool sharpInU = false)
    {
        if ((Find(surface, sharpInU ? SharpHalvings : 0) ?? Find(surface.SwapDirections(), 0)) is { } place)
            run.Warn(file, $"The surface folds over near {place:G6}. {advice}");
    }

    // Steps along u never cross a knot, where a crease may be meant.
    private static Point3? Find(NurbsSurface surface, int halvings)
    {
        Interval[] steps = Steps(surface.KnotsU);
        foreach (double v in Steps(surface.KnotsV).Select(step => step.Middle))
        {
            foreach (var step in steps)
            {
                if (FoldWithin(surface, step, v, halvings) is { } place)
                    return place;
            }
        }

        return null;
    }

    private static Point3? FoldWithin(NurbsSurface surface, Interval step, double v, int halvings)
    {
        Vec3 first = Normal(step.Start, Side.Right), last = Normal(step.End, Side.Left);
        for (int round = 0; first.Dot(last) < Reversal; round++)
        {
            if (round == halvings)
                return surface.PointAt(step.Middle, v);

            var middle = Normal(step.Middle, Side.Right);
            if (first.Dot(middle) < middle.Dot(last))
                (step, last) = (step with { End = step.Middle }, middle);
            else
                (step, first) = (step with { Start = step.Middle }, middle);
        }

        return null;

        // Where there is no area there is no normal, and NaN fails every comparison.
        Vec3 Normal(double u, Side side)
        {
            Span<Vec3> slopes = stackalloc Vec3[2];
            surface.DerivativesAt(u, v, 1, slopes, side);
            var product = slopes[0].Cross(slopes[1]);
            return product / product.Length;
        }
    }

    private static Interval[] Steps(KnotVector knots)
    {
        int stride = 1 + knots.Spans.Count * StepsPerSpan / MostCells;
        return
        [
            .. from span in knots.Spans.Where((_, index) => index % stride == 0)
               let whole = new Interval(knots[span], knots[span + 1])
               let inner = new Interval(whole.At(0.001), whole.At(0.998))
               from k in Enumerable.Range(0, StepsPerSpan)
               select new Interval(inner.At((double)k / StepsPerSpan), inner.At((k + 1.0) / StepsPerSpan)),
        ];
    }
}
