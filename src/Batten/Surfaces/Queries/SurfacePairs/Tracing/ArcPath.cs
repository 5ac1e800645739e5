namespace Batten.SurfacePairs;

/// <summary>One or more arcs in a row: a branch, or a part of one.</summary>
internal sealed class ArcPath(List<Arc> arcs)
{
    private readonly List<int> candidates = [];

    public List<Arc> Arcs => arcs;

    public Vec3 Start => arcs[0].Start.Point;

    public Vec3 End => arcs[^1].End.Point;

    public double Length { get; } = arcs.Sum(arc => arc.Length);

    private BoxTree Boxes => field ??=
        new BoxTree([.. arcs.Select(arc => Box3.Around([.. arc.Controls.Select(control => Point3.Origin + control.Point)]))]);

    public ArcPath Reversed() => new([.. Enumerable.Reverse(arcs).Select(arc => arc.Reversed())]);

    public bool IsNear(Vec3 point, double distance)
    {
        var margin = distance * new Vec3(1, 1, 1);
        candidates.Clear();
        Boxes.FindOverlapping(new Box3(Point3.Origin + point - margin, Point3.Origin + point + margin), candidates);
        foreach (int index in candidates)
        {
            if (arcs[index].Project(point).Distance <= distance)
                return true;
        }

        return false;
    }

    public Vec3 ClosestTo(Vec3 point)
    {
        var search = new Search(arcs, point);
        Boxes.FindNearest(Point3.Origin + point, ref search);
        return search.Closest;
    }

    private struct Search(List<Arc> arcs, Vec3 point) : INearestSearch
    {
        private double least = double.PositiveInfinity;

        public Vec3 Closest { get; private set; }

        public double Visit(int item)
        {
            var found = arcs[item].Project(point);
            if (found.Distance < least)
                (least, Closest) = (found.Distance, arcs[item].At(found.U).Point);
            return least;
        }
    }
}
