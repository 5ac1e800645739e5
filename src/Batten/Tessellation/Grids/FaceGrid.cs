namespace Batten;

/// <summary>
/// A chart with each parameter stretched by how the surface bends along it, so that good triangles are about 1 wide.
/// </summary>
/// <remarks>
/// Delaunay triangles in these coordinates are long where the surface is straight. Vertices are put on the grid's lines where
/// they
/// can be, on the edges too: on a thin fillet, rows of vertices that do not line up would crumple.
/// </remarks>
internal sealed class FaceGrid
{
    public FaceGrid(FaceDomain domain, MeshGoal goal)
    {
        Domain = domain;
        if (domain.Chart is PlaneChart)
        {
            double size = Math.Max(Math.Max(domain.RangeU.Length, domain.RangeV.Length), goal.Tolerance);
            (U, V) = (GridAxis.Uniform(domain.RangeU.Start, size), GridAxis.Uniform(domain.RangeV.Start, size));
            return;
        }

        // The middle of a cell sags by the sum of what its two sides do.
        IsDoublyCurved = domain.Chart is not ConeChart;
        EdgeSag = IsDoublyCurved ? goal.Sag / 2 : goal.Sag;
        GridSpacing alongU = new(domain, SurfaceDirection.U, goal), alongV = new(domain, SurfaceDirection.V, goal);
        (U, V) = (alongU.ToAxis(alongV.Rows(), EdgeSag), alongV.ToAxis(alongU.Rows(), EdgeSag));
    }

    public FaceDomain Domain { get; }

    public Chart Chart => Domain.Chart;

    public GridAxis U { get; }

    public GridAxis V { get; }

    public bool IsFlat => Chart is PlaneChart;

    /// <summary>Whether the face may need vertices inside it.</summary>
    public bool IsDoublyCurved { get; }

    /// <summary>How far the chords of the face's edges may stray, to leave the triangles beside them enough.</summary>
    public double EdgeSag { get; } = double.PositiveInfinity;

    /// <summary>A low estimate of the triangles that the face needs, or 0 if its grid is too small for them to matter.</summary>
    /// <remarks>No triangle within a distance d of a surface of Gaussian curvature K is larger than about 4d/√|K|.</remarks>
    public double EstimateTriangles(MeshGoal goal)
    {
        const int Side = 16;
        if (!IsDoublyCurved || U.Length * V.Length < Limits.MaxTriangles / 1000)
            return 0;

        double sum = 0, du = U.Length / Side, dv = V.Length / Side;
        for (int k = 0; k < Side * Side; k++)
        {
            var steps = new Vec2((k % Side + 0.5) * du, (k / Side + 0.5) * dv);
            if (!Domain.Contains(ParametersAt(steps)))
                continue;

            // One cell of the grid, in space and on the unit sphere.
            var corner = Chart.NormalAt(ParametersAt(steps), out var normal);
            var alongU = Chart.NormalAt(ParametersAt(steps + Vec2.UnitX), out var normalU) - corner;
            var alongV = Chart.NormalAt(ParametersAt(steps + Vec2.UnitX.Left()), out var normalV) - corner;
            double area = alongU.Cross(alongV).Length, turn = (normalU - normal).Cross(normalV - normal).Length;
            sum += Math.Max(Math.Sqrt(area * turn) / (4 * goal.Tolerance), turn / (2 * goal.Angle * goal.Angle));
        }

        return sum * du * dv;
    }

    public Vec2 StepsAt(Vec2 at) => new(U.StepAt(at.X), V.StepAt(at.Y));

    public Vec2 ParametersAt(Vec2 steps) => new(U.ParameterAt(steps.X), V.ParameterAt(steps.Y));
}
