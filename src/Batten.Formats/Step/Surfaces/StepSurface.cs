namespace Batten.Formats;

/// <summary>
/// A surface as ISO 10303-42 has it: perhaps without bounds, on the standard's parameters, with Su × Sv as its normal.
/// </summary>
internal abstract class StepSurface
{
    /// <summary>The period of each parameter, or 0.</summary>
    public virtual (double U, double V) Period => (0, 0);

    /// <summary>The parameters, or null if the surface has no bounds.</summary>
    public virtual (Interval U, Interval V)? Range => null;

    public abstract Point3 PointAt(double u, double v);

    /// <summary>The parameters of a point on or near the surface.</summary>
    public abstract (double U, double V) ParametersOf(Point3 point);

    /// <summary>What a face with some edges lies on, if it is at a distance along this surface's normal.</summary>
    public abstract FaceSupport Cover(FaceOutline outline, double offset);

    /// <summary>A rectangle of parameters as a NURBS surface with the same normal.</summary>
    public abstract NurbsSurface Patch(Interval rangeU, Interval rangeV);

    /// <summary>The part of a curve over a range of its parameter, in one piece.</summary>
    protected static NurbsCurve PartOf(StepCurve curve, Interval range)
    {
        List<NurbsCurve> pieces = [];
        if (range == curve.Range)
            curve.AddWhole(pieces);
        else
            curve.Cut(new(range.Start), new(range.End), forward: true, pieces);
        return pieces.Count == 1 ? pieces[0] : pieces.Join(1e-4 * ControlPointBounds.Of(pieces).Size.Length);
    }

    /// <summary>
    /// The range of a curve, or of one without ends enough to hold all its points whose distance is within a reach.
    /// </summary>
    /// <param name="curve">The curve.</param>
    /// <param name="center">A point that is within the reach.</param>
    /// <param name="distance">Any measure that grows without bound toward both ends.</param>
    /// <param name="reach">The greatest distance that is needed.</param>
    protected static Interval RangeWithin(StepCurve curve, Point3 center, Func<Point3, double> distance, double reach)
    {
        if (curve.Range is { } range)
            return range;

        double middle = curve.ParameterOf(center);
        return new(End(-1), End(1));

        double End(int sign)
        {
            double least = Math.Max(1.1 * reach, distance(curve.PointAt(middle)));
            for (double step = 1e-9 * sign; double.IsFinite(step); step *= 2)
            {
                if (distance(curve.PointAt(middle + step)) > least)
                    return middle + step;
            }

            throw new InvalidDataException("The swept curve makes no surface.");
        }
    }

    /// <summary>The period of a curve's parameter, or 0.</summary>
    protected static double PeriodOf(StepCurve curve) =>
        curve is StepEllipse or StepSpline { IsLoop: true } ? curve.Range!.Value.Length : 0;
}
