namespace Batten.SurfacePairs;

/// <summary>A rectangle of a patch, with bounds on its points and its directions. Its halves are made once, and kept.</summary>
internal sealed class Cell
{
    private readonly Homogeneous[] net;
    private readonly Vec3[] points;
    private readonly Vec3 low, high;
    private (Cell, Cell)? halvesInU, halvesInV;

    public Cell(Patch patch, Homogeneous[] net, Interval u, Interval v)
    {
        (Patch, this.net, U, V) = (patch, net, u, v);
        points = Array.ConvertAll(net, point => point.Projected);
        var hull = ControlHull.Of(net);
        (low, high) = (hull.Low.Xyz, hull.High.Xyz);
        Size = (high - low).Length;
    }

    public Patch Patch { get; }

    public Interval U { get; }

    public Interval V { get; }

    /// <summary>The diagonal of the box around the control points.</summary>
    public double Size { get; }

    public Cones Cones => field ??= new Cones(net, Patch.OrderV, Patch.Noise);

    public Vec2 Middle => new(U.Middle, V.Middle);

    public Interval Range(int axis) => axis == 0 ? U : V;

    /// <summary>How far one of the patch's fractions lies outside this cell, in widths of the cell.</summary>
    public double Excess(int axis, double fraction) => Math.Abs(Range(axis).FractionOf(fraction) - 0.5) - 0.5;

    public double Excess(Vec2 at) => Math.Max(Excess(0, at.X), Excess(1, at.Y));

    /// <summary>The box around the control points, widened by a margin.</summary>
    public Box3 Box(double margin) =>
        new(Point3.Origin + low - margin * new Vec3(1, 1, 1), Point3.Origin + high + margin * new Vec3(1, 1, 1));

    public bool IsNear(Vec3 point, double margin) => Separation(point, point) <= margin;

    public bool IsNear(Cell other, double margin) => Separation(other.low, other.high) <= margin;

    /// <summary>The range of the control points along a direction.</summary>
    public Interval ExtentAlong(Vec3 direction)
    {
        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        foreach (var point in points)
        {
            double height = point.Dot(direction);
            least = height < least ? height : least;
            most = height > most ? height : most;
        }

        return new Interval(least, most);
    }

    public (Cell Low, Cell High) Halves(int axis) => axis == 0 ? halvesInU ??= Halve(0) : halvesInV ??= Halve(1);

    private double Separation(Vec3 otherLow, Vec3 otherHigh)
    {
        Vec3 above = otherLow - high, below = low - otherHigh;
        return Math.Max(Math.Max(Math.Max(above.X, above.Y), above.Z), Math.Max(Math.Max(below.X, below.Y), below.Z));
    }

    private (Cell, Cell) Halve(int axis)
    {
        Homogeneous[] first = new Homogeneous[net.Length], second = new Homogeneous[net.Length];
        var range = Range(axis);
        Interval before = new(range.Start, range.Middle), after = new(range.Middle, range.End);
        if (axis == 0)
        {
            BezierPatch.SplitU(net, Patch.OrderV, 0.5, first, second);
            return (new Cell(Patch, first, before, V), new Cell(Patch, second, after, V));
        }

        BezierPatch.SplitV(net, Patch.OrderV, 0.5, first, second);
        return (new Cell(Patch, first, U, before), new Cell(Patch, second, U, after));
    }
}
