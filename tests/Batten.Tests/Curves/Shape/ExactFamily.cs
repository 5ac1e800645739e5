using static Batten.Tests.Basis.ExactMath;

namespace Batten.Tests.Shape;

/// <summary>
/// The definition of an extended member in exact fractions: the recurrence on all points, then the sum over the basis.
/// </summary>
internal sealed class ExactFamily(NurbsCurve curve, int span)
{
    private readonly Rational[] knots = [.. curve.Knots.Select(knot => (Rational)knot)];

    /// <summary>One homogeneous coordinate of E(t, τ). Level 0 is the curve.</summary>
    public Rational At(int level, int axis, Rational t, Rational tau)
    {
        int order = curve.Degree + 1;
        Rational[] row = [.. curve.Points.ToArray().Select(
            (p, i) => (Rational)curve.Weights[i] * (Rational)new[] { p.X, p.Y, p.Z, 1 }[axis])];
        for (int l = 1; l <= level; l++)
        {
            for (int i = row.Length - 1; i >= l; i--)
            {
                var width = knots[i + order - l] - knots[i];
                row[i] = width == 0 ? 0 : ((knots[i + order - l] - tau) * row[i - 1] + (tau - knots[i]) * row[i]) / width;
            }
        }

        return Sum(order - level, c => BSpline(knots, span, span - c, order - level, t) * row[span - c]);
    }

    /// <summary>One Cartesian coordinate, with its derivatives by t and by τ.</summary>
    public (Rational Value, Rational ByT, Rational ByTau) Jet(int level, int axis, Rational t, Rational tau)
    {
        Rational weight = At(level, 3, t, tau), value = At(level, axis, t, tau) / weight;
        var byT = Slope(x => Numerator(x, tau), t, curve.Degree - level);
        return (value, byT / weight, Slope(x => Numerator(t, x), tau, level) / weight);

        Rational Numerator(Rational x, Rational y) => At(level, axis, x, y) - value * At(level, 3, x, y);
    }

    /// <summary>The derivative of a polynomial, from its values at whole steps: Newton's forward formula.</summary>
    public static Rational Slope(Func<Rational, Rational> polynomial, Rational x, int degree)
    {
        var here = polynomial(x);
        return Sum(degree, n => Power(-1, n) * Choose(degree, n + 1) / (n + 1) * (polynomial(x + n + 1) - here));
    }
}
