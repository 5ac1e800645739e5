namespace Batten;

/// <summary>A chart with each parameter stretched by how the surface bends along it, so that good triangles are about 1 wide.</summary>
/// <remarks>
/// Delaunay triangles in these coordinates are long where the surface is straight. Vertices are put on the grid's lines where they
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

    public Vec2 StepsAt(Vec2 at) => new(U.StepAt(at.X), V.StepAt(at.Y));

    public Vec2 ParametersAt(Vec2 steps) => new(U.ParameterAt(steps.X), V.ParameterAt(steps.Y));
}
