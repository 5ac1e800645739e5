namespace Batten;

/// <summary>What makes a surface valid, beyond the rules of its knot vectors.</summary>
internal static class SurfaceRules
{
    /// <summary>Checks the knots of one direction, and names it in the error.</summary>
    public static KnotVector KnotsFor(SurfaceDirection direction, int degree, ReadOnlySpan<double> knots)
    {
        try
        {
            return new KnotVector(degree, knots);
        }
        catch (ArgumentException error)
        {
            throw InDirection(direction, error, $"{error.ParamName}{direction}");
        }
    }

    /// <summary>A refusal by the rules for curves, worded for one direction of a surface.</summary>
    public static ArgumentException InDirection(SurfaceDirection direction, ArgumentException error, string? name)
    {
        string cause = Refusal.CauseOf(error);
        string message = $"In {ControlNet.NameOf(direction)}: {char.ToLowerInvariant(cause[0])}{cause[1..]}";
        return error is ArgumentOutOfRangeException
            ? new ArgumentOutOfRangeException(name, message)
            : new ArgumentException(message, name);
    }

    public static ControlNet NetFor(
        KnotVector knotsU, KnotVector knotsV, ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights)
    {
        ArgumentNullException.ThrowIfNull(knotsU);
        ArgumentNullException.ThrowIfNull(knotsV);
        int countU = knotsU.BasisCount, countV = knotsV.BasisCount;
        if (points.Length != (long)countU * countV)
        {
            string inU = Invariant($"{knotsU.Count} knots of degree {knotsU.Degree} in u");
            string inV = Invariant($"{knotsV.Count} of degree {knotsV.Degree} in v");
            throw Guard.Invalid(
                nameof(points),
                $"There are {points.Length} points; {inU} and {inV} need {countU} × {countV} (knots - degree - 1 each way).");
        }

        if (!weights.IsEmpty && weights.Length != points.Length)
            throw Guard.Invalid(
                nameof(weights), $"There are {weights.Length} weights for {points.Length} points; each point needs one weight.");

        var (ownPoints, ownWeights) = (points.ToArray(), CurveRules.WeightsFor(points.Length, weights));
        for (int k = 0; k < ownPoints.Length; k++)
        {
            if (!CurveRules.IsValid(ownPoints[k], ownWeights[k]))
                throw CurveRules.Refusal(Invariant($"({k / countV}, {k % countV})"), ownPoints[k], ownWeights[k]);
        }

        return new ControlNet(knotsU, knotsV, ownPoints, ownWeights);
    }
}
