namespace Batten.Cli;

/// <summary>Makes a surface of each curve of a drawing, which may also hold points and center lines.</summary>
internal static class SweptCurves
{
    /// <summary>The surfaces. A curve that sweeps no area is left out with a warning, unless no other would be left.</summary>
    public static Drawing Of(Selection curves, Func<NurbsCurve, NurbsSurface> sweep)
    {
        var flat = curves.FindUnsupported(SweepsNoArea, "Left out, since it sweeps no area.");
        return curves.Build((item, result) =>
        {
            if (!flat.Contains(item.Curve))
                result.AddSurface(item.Source.Label(sweep(item.Curve)));
        });

        bool SweepsNoArea(NurbsCurve curve)
        {
            try
            {
                sweep(curve);
                return false;
            }
            catch (ArgumentException refusal) when (refusal.ParamName is "curve" or "profile")
            {
                return true;
            }
        }
    }
}
