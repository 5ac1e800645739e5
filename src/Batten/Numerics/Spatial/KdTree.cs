namespace Batten;

/// <summary>A k-d tree (Bentley) that finds the nearest neighbors of its own points.</summary>
/// <remarks>The tree is implicit: the middle item of a range divides it along the axis of its greatest extent.</remarks>
internal sealed class KdTree
{
    private readonly Item[] items;
    private readonly byte[] axes;

    /// <summary>Builds a tree of the <paramref name="points"/> with the given indices.</summary>
    public KdTree(Point3[] points, IEnumerable<int> indices)
    {
        items = [.. indices.Select(index => new Item(index, points[index]))];
        axes = new byte[items.Length];
        Build(0, items.Length, new double[items.Length]);
    }

    /// <summary>For each point, up to <paramref name="count"/> of its nearest neighbors within a radius, in order.</summary>
    public IEnumerable<Neighbor> Neighbors(int count, double radius)
    {
        var found = new List<Neighbor>(count + 1);
        for (int slot = 0; slot < items.Length; slot++)
        {
            found.Clear();
            Search(new Query(slot, count, radius, found), 0, items.Length);
            foreach (var neighbor in found)
                yield return neighbor;
        }
    }

    private static double Along(Point3 point, int axis) => axis == 0 ? point.X : axis == 1 ? point.Y : point.Z;

    private void Build(int low, int high, double[] keys)
    {
        if (high - low < 2)
            return;

        var box = Box3.Around(items[low].Point);
        for (int i = low + 1; i < high; i++)
            box = box.Union(new Box3(items[i].Point, items[i].Point));

        int middle = (low + high) / 2;
        axes[middle] = (byte)(box.Size.X == box.Size.Magnitude ? 0 : box.Size.Y == box.Size.Magnitude ? 1 : 2);
        for (int i = low; i < high; i++)
            keys[i] = Along(items[i].Point, axes[middle]);
        Array.Sort(keys, items, low, high - low);
        Build(low, middle, keys);
        Build(middle + 1, high, keys);
    }

    // Going first to the point's own side gives each of many coincident points other neighbors than the rest have.
    private void Search(in Query query, int low, int high)
    {
        if (low >= high)
            return;

        int middle = (low + high) / 2;
        var (own, divider) = (items[query.Slot], items[middle]);
        double beyond = Along(own.Point, axes[middle]) - Along(divider.Point, axes[middle]);
        bool below = beyond == 0 ? query.Slot < middle : beyond < 0;
        Search(query, below ? low : middle + 1, below ? middle : high);
        if (!query.Wants(Math.Abs(beyond)))
            return;

        if (middle != query.Slot)
            query.Offer(new Neighbor(own.Index, divider.Index, own.Point.DistanceTo(divider.Point)));
        Search(query, below ? middle + 1 : low, below ? high : middle);
    }

    /// <summary>Two indices of points, and the distance between them.</summary>
    public readonly record struct Neighbor(int From, int To, double Distance);

    private readonly record struct Item(int Index, Point3 Point);

    private readonly record struct Query(int Slot, int Count, double Radius, List<Neighbor> Found)
    {
        public bool Wants(double distance) => Found.Count < Count ? distance <= Radius : distance < Found[^1].Distance;

        public void Offer(Neighbor neighbor)
        {
            if (!Wants(neighbor.Distance))
                return;

            int place = Found.Count;
            while (place > 0 && Found[place - 1].Distance > neighbor.Distance)
                place--;
            Found.Insert(place, neighbor);
            if (Found.Count > Count)
                Found.RemoveAt(Count);
        }
    }
}
