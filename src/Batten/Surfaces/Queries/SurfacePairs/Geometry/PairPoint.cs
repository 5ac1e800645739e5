namespace Batten.SurfacePairs;

/// <summary>A point on each of two patches, which are the same point or near to it.</summary>
internal sealed record PairPoint(PatchPair Patches, Parameters At, TangentPlane First, TangentPlane Second)
{
    // Along a collapsed side, any change of the parameter would be slack.
    private const double MostSlack = 1.0 / 64;

    /// <summary>Halfway between the two.</summary>
    public Vec3 Point => 0.5 * (First.Point + Second.Point);

    /// <summary>From the first to the second.</summary>
    public Vec3 Offset => Second.Point - First.Point;

    public double Gap => Offset.Length;

    /// <summary>The sine of the angle between the surfaces.</summary>
    public double Sine => First.Normal.Cross(Second.Normal).Length;

    /// <summary>That of operand 0 or 1.</summary>
    public TangentPlane Of(int operand) => operand == 0 ? First : Second;

    /// <summary>The distance from a point to the farther of the two.</summary>
    public double FarthestFrom(Vec3 point) => Math.Max((First.Point - point).Length, (Second.Point - point).Length);

    /// <summary>How fast the parameters change along a direction.</summary>
    public Parameters RatesAlong(Vec3 direction) => new(First.StepFor(direction), Second.StepFor(direction));

    /// <summary>The change of parameters that takes both points nearest to <see cref="Point"/> plus a shift.</summary>
    public Parameters StepTo(Vec3 shift) => new(First.StepFor(shift + 0.5 * Offset), Second.StepFor(shift - 0.5 * Offset));

    /// <summary>The change of one parameter that moves its point by a distance.</summary>
    public double SlackFor(int index, double distance) =>
        Math.Min(MostSlack, distance / Of(index / 2).Derivative(index % 2).Length);

    /// <summary>Whether neither point is farther than a distance outside its patch.</summary>
    public bool IsInside(double distance)
    {
        for (int k = 0; k < Parameters.Count; k++)
        {
            if (At.Excess(k) > 0 && At.Excess(k) > SlackFor(k, distance))
                return false;
        }

        return true;
    }
}
