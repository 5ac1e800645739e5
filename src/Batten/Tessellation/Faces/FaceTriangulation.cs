namespace Batten;

/// <summary>
/// The constrained Delaunay triangulation of a face's outline, poles and creases, and what its vertices stand for.
/// </summary>
/// <remarks>
/// A triangle belongs to the face as often as the outline winds round it. With the <see cref="Patches"/>, the triangles then have
/// exactly the outline as their boundary, however the outline crosses itself: that is why a solid's mesh is always closed.
/// </remarks>
internal sealed class FaceTriangulation
{
    private readonly List<OutlineSide> sides;
    private readonly int[] cornerVertices;
    private FaceVertex[] vertices;
    private int lowerPoleVertex = -1, upperPoleVertex = -1;

    public FaceTriangulation(FaceGrid grid, List<OutlineSide> sides)
    {
        (Grid, this.sides, Lattice) = (grid, sides, new(grid, sides));
        Triangles = new(Lattice.Period, sides.Count + 1);
        vertices = new FaceVertex[sides.Count + 1];
        cornerVertices = InsertAlong(sides.Count, (i, near) =>
            Insert(near, Lattice.PositionOf(sides[i].Steps), sides[i].At, sides[i].Vertex, sides[i].Pole));
        int lower = InsertPole(Pole.Lower), upper = InsertPole(Pole.Upper);
        InsertCreaseCrossings();
        if (VertexCount == 0)
            Insert(0, default);

        var routing = new BoundaryRouting(Triangles, HeightOf);
        for (int i = 0; i < sides.Count; i++)
            routing.Add(cornerVertices[i], cornerVertices[sides[i].Next], VectorOf(i));
        if (grid.Domain.EnclosedPoles.HasFlag(Pole.Lower))
            routing.Add(lower, lower, new(Lattice.Period.X, 0));
        if (grid.Domain.EnclosedPoles.HasFlag(Pole.Upper))
            routing.Add(upper, upper, new(-Lattice.Period.X, 0));

        Detours = routing.Detours.FindAll(detour => vertices[detour.From].Pole == Pole.None
            || vertices[detour.From].Pole != vertices[detour.To].Pole);
        PatchMergedCorners();
        ConstrainCreases();
        Wind();
    }

    public FaceGrid Grid { get; }

    public FaceLattice Lattice { get; }

    public PeriodicTriangulation Triangles { get; }

    public int VertexCount { get; private set; }

    /// <summary>Where the outline had to be routed through a vertex, because it crosses or touches itself.</summary>
    public List<BoundaryRouting.Detour> Detours { get; }

    /// <summary>Triangles of the mesh's vertices that join a corner to the one that it was merged with.</summary>
    public List<Patch> Patches { get; } = [];

    public ref readonly FaceVertex this[int vertex] => ref vertices[vertex];

    /// <summary>The vertex that a side starts at.</summary>
    public int StartOf(int side) => cornerVertices[side];

    /// <summary>Records the vertex that was just added to the triangles at a position.</summary>
    public void Register(LatticeVector position)
    {
        position = Lattice.Reduce(position);
        Register(position, Lattice.ParametersAt(position), -1, Pole.None);
    }

    /// <summary>The distance of a vertex from the segment between two others, in space.</summary>
    public double HeightOf(int from, int to, int via) =>
        Segments.Distance(vertices[via].Point, vertices[from].Point, vertices[to].Point);

    /// <summary>The normal at a corner of a triangle, from the triangle's own side of a crease or a pole.</summary>
    /// <param name="vertex">The corner.</param>
    /// <param name="toNext">From it to the next corner.</param>
    /// <param name="toPrevious">From it to the one before.</param>
    public Vec3 NormalAt(in FaceVertex vertex, LatticeVector toNext, LatticeVector toPrevious)
    {
        if (vertex.Pole == Pole.None && !vertex.IsOnCrease)
            return vertex.Normal;

        var inward = 0.5 * ((Vec2)toNext + toPrevious);
        var shift =
            new Vec2((vertex.Pole == Pole.None ? 1e-6 : 1) * inward.X, (vertex.Pole == Pole.None ? 1e-6 : 1e-4) * inward.Y);
        Grid.Chart.NormalAt(Lattice.ParametersAt(vertex.Position + shift), out var normal);
        return normal;
    }

    private LatticeVector VectorOf(int side) =>
        Lattice.Between(sides[side].Steps, sides[sides[side].Next].Steps, sides[side].Closing);

    /// <summary>Inserts the points of a path, each by its index and a vertex near it, and returns their vertices.</summary>
    /// <remarks>Going from coarse to fine, each insertion has a short walk and flips only a few edges.</remarks>
    private static int[] InsertAlong(int count, Func<int, int, int> insert)
    {
        var inserted = new int[count];
        if (count > 0)
            inserted[0] = insert(0, 0);
        for (int stride = (int)BitOperations.RoundUpToPowerOf2((uint)count) / 2; stride > 0; stride /= 2)
        {
            for (int i = stride; i < count; i += 2 * stride)
                inserted[i] = insert(i, inserted[i - stride]);
        }

        return inserted;
    }

    /// <summary>
    /// Puts a vertex at each half step along a pole, so that each vertex near it has one below it. Returns one of them.
    /// </summary>
    private int InsertPole(Pole pole)
    {
        if (!Grid.Domain.Poles.HasFlag(pole))
            return -1;

        double v = Grid.Chart.VOf(pole), stepV = Grid.V.StepAt(v);
        return InsertAlong((int)Math.Ceiling(2 * Grid.U.Length), (i, near) =>
            Insert(near, Lattice.PositionOf(new(i / 2.0, stepV)), new(Grid.U.ParameterAt(i / 2.0), v), -1, pole))[0];
    }

    private void InsertCreaseCrossings()
    {
        // A crease that closes on itself needs a vertex to start from.
        int[] us = Grid.U.Creases.Length == 0 && Grid.U.Wraps ? [0] : Grid.U.Creases;
        int[] vs = Grid.V.Creases.Length == 0 && Grid.V.Wraps ? [0] : Grid.V.Creases;
        if (Grid.U.Creases.Length + Grid.V.Creases.Length == 0)
            return;

        int vertex = 0;
        foreach (int u in us)
        {
            foreach (int v in vs)
                vertex = Insert(vertex, Lattice.PositionOf(new(u, v)));
        }
    }

    private int Insert(int near, LatticeVector position) => Insert(near, position, Lattice.ParametersAt(position), -1, Pole.None);

    private int Insert(int near, LatticeVector position, Vec2 at, int meshVertex, Pole pole)
    {
        int vertex = VertexCount == 0 ? 0 : Triangles.Insert(near, position - vertices[near].Position);
        if (vertex < VertexCount)
            return vertex;

        // The first of the mesh's vertices at a pole stands for all.
        if (pole != Pole.None)
        {
            ref int poleVertex = ref pole == Pole.Lower ? ref lowerPoleVertex : ref upperPoleVertex;
            meshVertex = poleVertex = poleVertex >= 0 ? poleVertex : meshVertex;
        }

        Register(position, at, meshVertex, pole);
        return vertex;
    }

    private void Register(LatticeVector position, Vec2 at, int meshVertex, Pole pole)
    {
        var point = Grid.Chart.NormalAt(at, out var normal);
        if (VertexCount == vertices.Length)
            Array.Resize(ref vertices, 2 * VertexCount);
        bool isOnCrease = IsCrease(Grid.U, position.X) || IsCrease(Grid.V, position.Y);
        vertices[VertexCount++] = new(position, point, normal, meshVertex, pole, isOnCrease);
    }

    private bool IsCrease(GridAxis axis, int coordinate) =>
        axis.Creases.Length > 0 && coordinate % Lattice.Step == 0 && axis.IsCrease(coordinate / Lattice.Step);

    // Each side's own ends and the two that took their places make a quadrilateral, most often with no area.
    private void PatchMergedCorners()
    {
        for (int i = 0; i < sides.Count; i++)
        {
            int from = sides[i].Vertex, to = sides[sides[i].Next].Vertex, vertex = cornerVertices[i];
            int newFrom = vertices[vertex].MeshVertex, newTo = vertices[cornerVertices[sides[i].Next]].MeshVertex;
            if (to != newTo)
                Patches.Add(new(from, to, newTo, vertex));
            if (from != newFrom)
                Patches.Add(new(from, newTo, newFrom, vertex));
        }
    }

    private void ConstrainCreases()
    {
        if (Grid.U.Creases.Length + Grid.V.Creases.Length == 0)
            return;

        Constrain(Grid.U, Grid.V, position => position);
        Constrain(Grid.V, Grid.U, position => new(position.Y, position.X));

        // Joins the vertices of each crease in order. Where the outline is in the way, it has a vertex close by.
        void Constrain(GridAxis across, GridAxis along, Func<LatticeVector, LatticeVector> turned)
        {
            var lines = Enumerable.Range(0, VertexCount)
                .Select(vertex => (Vertex: vertex, Position: turned(vertices[vertex].Position)))
                .Where(item => IsCrease(across, item.Position.X))
                .GroupBy(item => item.Position.X);
            foreach (var line in lines.Select(line => line.OrderBy(item => item.Position.Y).ToList()))
            {
                if (along.Wraps)
                    line.Add(line[0] with { Position = line[0].Position + new LatticeVector(0, turned(Lattice.Period).Y) });
                for (int i = 1; i < line.Count; i++)
                    Triangles.TryConstrain(line[i - 1].Vertex, turned(line[i].Position - line[i - 1].Position), 0, out _);
            }
        }
    }

    private void Wind()
    {
        // An edge that goes round a period which the face does not have is outside it.
        int longest = -1;
        for (int h = 0; h < Triangles.HalfEdgeCount; h++)
        {
            var turns = vertices[Triangles[h].Origin].Position + Triangles[h].Vector - vertices[Triangles.Target(h)].Position;
            if ((turns.X != 0 && !Grid.U.Wraps) || (turns.Y != 0 && !Grid.V.Wraps))
            {
                Triangles.Wind(h, 0);
                return;
            }

            if (Triangles[h].Multiplicity > 0
                && (longest < 0 || Triangles[h].Vector.LengthSquared > Triangles[longest].Vector.LengthSquared))
                longest = h;
        }

        Triangles.Wind(Math.Max(longest, 0), longest >= 0 || Grid.Domain.IsComplement ? 1 : 0);
    }

    /// <summary>Three of the mesh's vertices, and a vertex of the face whose normal they take.</summary>
    public readonly record struct Patch(int First, int Second, int Third, int Near);
}
