namespace Batten.Tests.Evaluation;

public class BezierExtractionTests
{
    [Fact]
    public void Each_piece_traces_its_span() => Curves.Any.WithParameters().Check((curve, parameters) =>
    {
        foreach (double t in parameters)
        {
            int span = curve.Knots.SpanAt(t);
            var (origin, bezier) = curve.Polygon.BezierOf(span);
            var offset = Bezier.At(bezier, curve.Knots.IntervalOf(span).FractionOf(t)).Projected;

            // The fraction is rounded, and uneven weights magnify that.
            double ratio = curve.Weights.ToArray().Max() / curve.Weights.ToArray().Min();
            Expect.Near(curve.CutCornersAt(t).Point, origin + offset, curve.Noise() + 1e-15 * ratio * curve.Size());
        }
    });
}
