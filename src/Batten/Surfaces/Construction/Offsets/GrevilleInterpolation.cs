namespace Batten;

/// <summary>Interpolation at the Greville abscissae of some knots, which is always solvable (Schoenberg and Whitney).</summary>
internal sealed class GrevilleInterpolation(KnotVector knots)
{
    public double[] Sites { get; } =
        [.. Enumerable.Range(0, knots.BasisCount).Select(i => Math.Min(knots.Greville(i), knots[i + knots.Degree]))];

    /// <summary>The side from which a site is seen: where knots allow a jump, two functions share one.</summary>
    public Side SideOf(int index) => Sites[index] == knots[index + knots.Degree + 1] ? Side.Left : Side.Right;

    /// <summary>The site nearest to a parameter.</summary>
    public double SiteNear(double t)
    {
        int next = Math.Clamp(KnotVector.CountBelow(Sites, t, orEqual: true), 1, Sites.Length - 1);
        return t - Sites[next - 1] < Sites[next] - t ? Sites[next - 1] : Sites[next];
    }

    /// <summary>Replaces the values at the sites by the coefficients of the spline that has them.</summary>
    public void Solve(Strided<Vec3> values)
    {
        var system = new BandedSystem(Sites.Length, knots.Degree);
        Span<double> basis = stackalloc double[knots.Degree + 1];
        for (int i = 0; i < Sites.Length; i++)
        {
            system.AddRight(i, values[i]);

            // A knot repeated more than degree + 1 times leaves a function that is zero everywhere.
            if (knots[i] == knots[i + knots.Degree + 1])
            {
                system.Add(i, i, 1);
                continue;
            }

            int first = knots.BasisAt(Sites[i], basis, SideOf(i));
            for (int j = 0; j < basis.Length; j++)
                system.Add(i, first + j, basis[j]);
        }

        var solution = system.Solve();
        for (int i = 0; i < solution.Length; i++)
            values[i] = solution[i];
    }
}
