namespace Batten.Formats;

/// <summary>A part of another curve. Its own parameter starts from 0.</summary>
internal sealed class StepTrimmed(StepCurve basis, StepCurve.Bound first, StepCurve.Bound last, bool agrees) : StepCurve
{
    private double? start;
    private Interval? range;

    public override Interval? Range => range ??= new(0, Extent());

    private double Start => start ??= first.ParameterOn(basis);

    public override Point3 PointAt(double t) => basis.PointAt(OnBasis(new(t)).Parameter);

    public override double ParameterOf(Point3 point) => Along(basis.ParameterOf(point));

    public override void AddWhole(List<NurbsCurve> pieces) => basis.Cut(first, last, agrees, pieces);

    public override void Cut(Bound from, Bound to, bool forward, List<NurbsCurve> pieces) =>
        basis.Cut(OnBasis(from), OnBasis(to), forward == agrees, pieces);

    private Bound OnBasis(Bound bound) =>
        bound.Point is null ? new(Start + (agrees ? bound.Parameter : -bound.Parameter)) : bound;

    private double Extent() => basis is StepEllipse ellipse ? Math.Abs(ellipse.Sweep(first, last, agrees))
        : Along(last.ParameterOn(basis)) is not 0 and double extent ? Math.Abs(extent)
        : basis.Range?.Length ?? 0;

    private double Along(double t)
    {
        double along = agrees ? t - Start : Start - t;
        return along < 0 && basis is StepEllipse or StepSpline { IsLoop: true } ? along + basis.Range!.Value.Length : along;
    }
}
