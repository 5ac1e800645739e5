namespace Batten.Formats;

/// <summary>A conic in the XY plane of a frame, with a length along each of the two axes.</summary>
internal abstract class StepConic(Transform3 frame, double a, double b) : StepCurve
{
    protected Point3 Center => frame.Origin;

    protected Vec3 X => a * frame.XAxis;

    protected Vec3 Y => b * frame.YAxis;

    /// <summary>How near points must be to count as one.</summary>
    protected double Tolerance => RelativeRounding * (Math.Abs(a) + Math.Abs(b) + Center.DistanceTo(Point3.Origin));

    protected bool HasEqualAxes => a == b;

    public override double ParameterOf(Point3 point)
    {
        double t = ParameterOnCurve(point);
        return PointAt(t).DistanceTo(point) <= Tolerance ? t : ParameterOnCurve(Nearest(point, t));
    }

    public override void Cut(Bound from, Bound to, bool forward, List<NurbsCurve> pieces) =>
        pieces.Add(Arc(from.ParameterOn(this), to.ParameterOn(this)));

    /// <summary>The parameter of a point of the curve, from its coordinates in multiples of the two lengths.</summary>
    protected abstract double Invert(double x, double y);

    protected abstract NurbsCurve Arc(double from, double to);

    /// <summary>A point with the parameter of the one nearest to another, which is roughly known.</summary>
    protected virtual Point3 Nearest(Point3 point, double t) => Arc(t - 1, t + 1).ClosestPoint(point).Point;

    private double ParameterOnCurve(Point3 point) =>
        Invert((point - Center).Dot(frame.XAxis) / a, (point - Center).Dot(frame.YAxis) / b);
}

/// <summary>A circle or an ellipse, whose parameter is an angle in the file's unit, of which <c>turn</c> make a turn.</summary>
internal sealed class StepEllipse(Transform3 frame, double a, double b, double turn) : StepConic(frame, a, b)
{
    // Parameters that differ by a turn to five digits mean a turn.
    private const double RoundedTurn = 1e-5;

    public override Interval? Range => new(0, turn);

    public override Point3 PointAt(double t) => Center + (double.CosPi(2 * t / turn) * X + double.SinPi(2 * t / turn) * Y);

    /// <summary>
    /// How far the parameter changes from one bound to another, going one way round: not 0, and at most a turn.
    /// </summary>
    public double Sweep(Bound from, Bound to, bool forward)
    {
        double change = (to.ParameterOn(this) - from.ParameterOn(this)) / turn;
        double turns = forward ? change - Math.Floor(change) : Math.Ceiling(change) - change;
        bool byParameters = from.Point is null && to.Point is null;
        bool whole = Math.Min(turns, 1 - turns) * Math.Tau * Math.Max(X.Length, Y.Length) <= Tolerance
            || (byParameters && Math.Abs(change) is > 1 and <= 1 + RoundedTurn);
        return (whole ? 1 : turns) * (forward ? turn : -turn);
    }

    public override void Cut(Bound from, Bound to, bool forward, List<NurbsCurve> pieces) => pieces.Add(
        Conics.EllipticArc(Center, X, Y, from.ParameterOn(this) / turn * Math.Tau, Sweep(from, to, forward) / turn * Math.Tau));

    protected override double Invert(double x, double y) => Math.Atan2(y, x) / Math.Tau * turn;

    protected override NurbsCurve Arc(double from, double to) =>
        Conics.EllipticArc(Center, X, Y, from / turn * Math.Tau, (to - from) / turn * Math.Tau);

    protected override Point3 Nearest(Point3 point, double t) => HasEqualAxes ? point : Arc(0, turn).ClosestPoint(point).Point;
}

/// <summary>The parabola center + focus·(t²·x + 2t·y).</summary>
internal sealed class StepParabola(Transform3 frame, double focus) : StepConic(frame, focus, 2 * focus)
{
    public override Point3 PointAt(double t) => Center + (t * t * X + t * Y);

    protected override double Invert(double x, double y) => y;

    protected override NurbsCurve Arc(double from, double to) => Conics.ParabolicArc(Center, X, Y, from, to);
}

/// <summary>The branch center + a·cosh(t)·x + b·sinh(t)·y.</summary>
internal sealed class StepHyperbola(Transform3 frame, double a, double b) : StepConic(frame, a, b)
{
    public override Point3 PointAt(double t) => Center + (Math.Cosh(t) * X + Math.Sinh(t) * Y);

    protected override double Invert(double x, double y) => Math.Asinh(y);

    protected override NurbsCurve Arc(double from, double to) => Conics.HyperbolicArc(Center, X, Y, from, to);
}
