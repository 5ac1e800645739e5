namespace Batten.Figures;

/// <summary>The curvature comb: teeth whose length shows the curvature, and the inflections at which they change sides.</summary>
internal static class CombLayer
{
    // Teeth along one diagonal of the figure, and the fewest and the most on one curve.
    private const int Density = 70, FewestTeeth = 8, MostTeeth = 400;

    // The line through the tips has more points than there are teeth, so that it looks smooth.
    private const int SamplesPerTooth = 4;

    // The curvature at this percentile sets the scale, so that one sharp bend does not flatten the rest of the comb.
    private const int ReferencePercentile = 90;

    // That curvature is drawn at this share of the curve's size, and no tooth is more than so many times as long.
    private const double ReferenceLength = 0.08, LongestTooth = 2;

    // The least reference curvature, times the curve's size. Without it, the rounding in a straight curve would become a comb.
    private const double LeastReference = 1e-6;

    // Teeth are placed to within this share of the length, plus this share of the coordinates for their rounding.
    private const double SpacingTolerance = 1e-6, CoordinateRounding = 1e-12;

    public static void Draw(FigureBuilder builder, NurbsCurve curve)
    {
        double length = curve.Length(), size = curve.Bounds().Size.Length;
        if (length == 0 || curve.Degree == 1)
            return;

        int teeth = (int)Math.Clamp(Density * length / builder.Bounds.Size.Length, FewestTeeth, MostTeeth);
        double tolerance = SpacingTolerance * length + CoordinateRounding * curve.StartPoint.DistanceTo(Point3.Origin);
        var samples = curve.DivideByCount(teeth * SamplesPerTooth, tolerance)
            .Select(t => (Frame: curve.FrenetFrameAt(t), Curvature: curve.CurvatureAt(t)))
            .ToList();

        var curvatures = samples.Select(sample => sample.Curvature).Where(double.IsFinite).Order();
        double typical = curvatures.ElementAtOrDefault(samples.Count * ReferencePercentile / 100);
        double reference = Math.Max(typical, LeastReference / size);
        Point3[] tips = [.. samples.Select(sample => sample.Frame.Origin
            - ReferenceLength * size * Math.Min(sample.Curvature / reference, LongestTooth) * sample.Frame.Normal)];

        var comb = builder.Group(FigureLayers.Comb, "curvature comb", new Pen(Palette.Green, 0.8) { Opacity = 0.75 }).Traces;
        comb.Add(new Trace(tips));
        for (int i = 0; i < tips.Length; i += SamplesPerTooth)
            comb.Add(new Trace([samples[i].Frame.Origin, tips[i]]));

        if (curve.IsPlanar())
        {
            var pen = new Pen(Palette.Vermilion, 2) { Shape = DotShape.Ring, Radius = 6 };
            builder.Group(FigureLayers.Comb, "inflections", pen).Dots.AddRange(curve.Inflections().Select(t => curve.PointAt(t)));
        }
    }
}
