namespace Batten.SurfacePairs;

/// <summary>A cell of each surface. Directions are indexed as <see cref="Parameters"/> are.</summary>
internal readonly record struct CellPair(Cell First, Cell Second)
{
    // At a smaller angle, hulls are slow to tell a crossing from a near miss.
    private const double ShallowSine = 1.0 / 32;

    // Directions within this angle are parallel, and a length along both changes the gap by no more than this share of it.
    private const double Parallel = 1.0 / 1024;

    public PatchPair Patches => new(First.Patch, Second.Patch);

    public Parameters Middle => new(First.Middle, Second.Middle);

    public bool AreFlat => First.Cones.IsFlat && Second.Cones.IsFlat;

    public bool AreNearlyParallel => AreFlat && First.Cones.Normal.Cross(Second.Cones.Normal).Length <= ShallowSine;

    /// <summary>The operand whose cell is the smaller.</summary>
    public int Smaller => First.Size <= Second.Size ? 0 : 1;

    public Cell this[int operand] => operand == 0 ? First : Second;

    public Interval Range(int index) => this[index / 2].Range(index % 2);

    /// <summary>A quick test for hulls more than a margin apart: by their boxes, and by the slab around each.</summary>
    public bool AreClearlyApart(double margin) =>
        !First.IsNear(Second, margin) || Separates(Second.Cones.Normal, margin) || Separates(First.Cones.Normal, margin);

    /// <summary>The same by all the axes that could separate two parallelograms.</summary>
    public bool AreApart(double margin)
    {
        Cones first = First.Cones, second = Second.Cones;
        if (AreClearlyApart(margin))
            return true;

        foreach (var side in (ReadOnlySpan<Vec3>)[first.U.Axis, first.V.Axis])
        {
            if (Separates(side.Cross(second.U.Axis), margin) || Separates(side.Cross(second.V.Axis), margin))
                return true;
        }

        return Separates(first.U.Axis.Cross(first.Normal), margin) || Separates(first.V.Axis.Cross(first.Normal), margin)
            || Separates(second.U.Axis.Cross(second.Normal), margin) || Separates(second.V.Axis.Cross(second.Normal), margin);
    }

    /// <summary>Whether both lie in one slab of a given thickness.</summary>
    public bool AreCoplanar(double thickness)
    {
        Interval first = First.ExtentAlong(First.Cones.Normal), second = Second.ExtentAlong(First.Cones.Normal);
        return Math.Max(first.End, second.End) - Math.Min(first.Start, second.Start) <= thickness;
    }

    /// <summary>A parameter that the cones prove to be monotonic along the intersection, preferably the smaller cell's.</summary>
    public int? MonotonicParameter()
    {
        foreach (int operand in (ReadOnlySpan<int>)[Smaller, 1 - Smaller])
        {
            for (int axis = 0; axis < 2; axis++)
            {
                if (this[operand].Cones.Pierces(axis, this[1 - operand].Cones))
                    return 2 * operand + 1 - axis;
            }
        }

        return null;
    }

    /// <summary>Halves one cell: where it bends while either is curved, and else where it is long.</summary>
    /// <remarks>So a plane, or a cylinder along its rulings, is divided only when nothing else helps.</remarks>
    /// <param name="shortest">The length below which a direction is not divided.</param>
    public (CellPair Low, CellPair High)? Halves(double shortest)
    {
        bool areFlat = AreFlat;
        var (best, most) = (-1, (0.0, 0.0));
        for (int index = 0; index < Parameters.Count; index++)
        {
            var cell = this[index / 2];
            double length = cell.Cones.Tangents(index % 2).Length;
            var need = areFlat
                ? (0, IsCommonRuling(index) ? Parallel * length : length)
                : (cell.Size * cell.Cones.Turning(index % 2), length);
            if (length > shortest && need.CompareTo(most) > 0)
                (best, most) = (index, need);
        }

        if (best < 0)
            return null;

        var (low, high) = this[best / 2].Halves(best % 2);
        return best < 2 ? (new(low, Second), new(high, Second)) : (new(First, low), new(First, high));
    }

    /// <summary>Whether both patches are extruded along a direction, and the other cell is about as long in it.</summary>
    private bool IsCommonRuling(int index)
    {
        Cell cell = this[index / 2], other = this[1 - index / 2];
        var ruling = cell.Cones.Tangents(index % 2);
        return IsExtruded(cell, index % 2) && (Follows(0) || Follows(1));

        bool Follows(int axis) => IsExtruded(other, axis) && other.Cones.Tangents(axis) is var tangents
            && tangents.Axis.Cross(ruling.Axis).Length <= Parallel && ruling.Length <= 2 * tangents.Length;

        static bool IsExtruded(Cell part, int axis) => part.Patch.Whole.Cones.Tangents(axis).Angle <= Parallel;
    }

    private bool Separates(Vec3 direction, double margin)
    {
        Interval first = First.ExtentAlong(direction), second = Second.ExtentAlong(direction);
        return Math.Max(first.Start - second.End, second.Start - first.End) > margin * direction.Length;
    }
}
