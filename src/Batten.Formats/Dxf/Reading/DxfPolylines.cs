using System.Runtime.InteropServices;

namespace Batten.Formats;

/// <summary>Makes the curves of LWPOLYLINE, and of POLYLINE with its VERTEX records, in buffers that it reuses.</summary>
/// <param name="warn">Takes what is odd about the current record without spoiling its curve.</param>
internal sealed class DxfPolylines(Action<string> warn)
{
    private const int ClosedFlag = 1, SpatialFlag = 8, MeshFlags = 16 | 64, FrameVertexFlag = 16;

    private readonly List<Point3> vertices = [], stored = [];
    private readonly List<double> bulges = [];
    private Transform3 frame;
    private double elevation;
    private int flags;

    /// <summary>The curve of an LWPOLYLINE, or null if it has fewer than two vertices.</summary>
    public NurbsCurve? ReadLightweight(DxfRecord record)
    {
        Begin(record, record.Flags & ClosedFlag);
        var curve = FromVertices(record.Numbers);
        record.CompareCount(90, stored.Count, "vertices", warn);
        return curve;
    }

    /// <summary>The closed curve, in the plane z = 0, of groups like those of an LWPOLYLINE.</summary>
    public NurbsCurve? ReadLoop(ReadOnlySpan<(int Code, double Value)> groups)
    {
        Begin(ClosedFlag, Transform3.Identity, 0);
        return FromVertices(groups);
    }

    /// <summary>Starts a POLYLINE.</summary>
    public void Begin(DxfRecord record)
    {
        Begin(record, record.Flags);
        elevation = record.Number(30, 0) is not 0 and var z ? z : elevation;
    }

    public void AddVertex(DxfRecord record)
    {
        // A spline-fit polyline also stores the frame that its segments were fitted to.
        if ((flags & MeshFlags) != 0 || (record.Flags & FrameVertexFlag) != 0)
            return;

        Add(record.Point(10, "position"));
        bulges[^1] = (flags & SpatialFlag) != 0 ? 0 : record.Number(42, 0);
    }

    /// <summary>The curve of the vertices so far, or null for a mesh or fewer than two.</summary>
    public NurbsCurve? End()
    {
        if (vertices.Count < 2)
            return null;
        if ((flags & ClosedFlag) != 0)
            vertices.Add(vertices[0]);

        // A repeated vertex would be a span at which the curve stands still, so it only hands on its bulge.
        int last = 0;
        for (int i = 1; i < vertices.Count; i++)
        {
            if (vertices[i] != vertices[last])
                vertices[++last] = vertices[i];
            if (i < bulges.Count)
                bulges[last] = bulges[i];
        }

        return last == 0
            ? Lines.Segment(vertices[0], vertices[0])
            : Lines.Polyline(
                CollectionsMarshal.AsSpan(vertices)[..(last + 1)], CollectionsMarshal.AsSpan(bulges)[..last], frame.ZAxis);
    }

    private NurbsCurve? FromVertices(ReadOnlySpan<(int Code, double Value)> groups)
    {
        groups.Collect(10, stored);
        int next = 0;
        foreach (var (code, value) in groups)
        {
            if (code == 10)
                Add(stored[next++]);
            else if (code == 42 && next > 0)
                bulges[^1] = value;
        }

        return End();
    }

    private void Begin(DxfRecord record, int kind) => Begin(kind, record.ObjectToWorld, record.Number(38, 0));

    private void Begin(int kind, Transform3 toWorld, double height)
    {
        vertices.Clear();
        bulges.Clear();
        flags = kind;
        frame = toWorld;
        elevation = height;
    }

    private void Add(Point3 point)
    {
        vertices.Add((flags & SpatialFlag) != 0 ? point : frame.Apply(elevation == 0 ? point : point with { Z = elevation }));
        bulges.Add(0);
    }
}
