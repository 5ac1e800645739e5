namespace Batten.Formats;

/// <summary>The vertices at which edges end, and the parts of their curves between them.</summary>
internal sealed class IgesEdges(IgesFile file)
{
    // A vertex cuts a curve only if it is this many times nearer to the curve than to its end. Otherwise it is just inexact.
    private const double Nearer = 10;

    // Coordinates may have as few as seven digits.
    private const double RoundedShare = 1e-6;

    private readonly Dictionary<IgesEntity, Point3[]> vertexLists = [];
    private readonly Dictionary<IgesEntity, (Point3 Start, Point3 End)[]> edgeLists = [];

    public void Add(IgesEntity list, (Point3, Point3)[] ends) => edgeLists[list] = ends;

    /// <summary>The vertices of an edge, which is counted from 1.</summary>
    public (Point3 Start, Point3 End) EndsOf(IgesEntity list, int edge) => edgeLists[list][edge - 1];

    /// <summary>Reads a pointer to a vertex list and an index into it.</summary>
    public Point3 ReadVertex(IgesEntity edgeList, IgesParameters parameters)
    {
        var list = file.Follow(edgeList, parameters.Integer(), IgesType.VertexList);
        if (!vertexLists.TryGetValue(list, out var vertices))
            vertexLists[list] = vertices = ReadVertices(list);

        int index = parameters.Integer();
        return index >= 1 && index <= vertices.Length
            ? vertices[index - 1]
            : throw file.Error(edgeList, Invariant($"D{list.Number} has no vertex {index}, only {vertices.Length}."));
    }

    /// <summary>The part of a curve that an edge covers, which in most files is all of it.</summary>
    public NurbsCurve Cut(NurbsCurve curve, IgesEntity list, int edge)
    {
        var (start, end) = EndsOf(list, edge);
        var (first, last) = (curve.StartPoint, curve.EndPoint);
        double magnitude = (start - Point3.Origin).Length + start.DistanceTo(end);
        double tolerance = Math.Max(file.Global.Resolution, RoundedShare * magnitude);
        if (start == end || (Near(start, first) && Near(end, last)) || (Near(start, last) && Near(end, first)))
            return curve;

        double from = ParameterOf(start, curve.Domain.Start), to = ParameterOf(end, curve.Domain.End);
        if (from == to || new Interval(Math.Min(from, to), Math.Max(from, to)) == curve.Domain)
            return curve;
        if (from < to)
            return curve.Trim(from, to);
        if (!Near(first, last))
            return curve.Trim(to, from).Reverse();

        return curve.IsClosed
            ? curve.Trim(from, to)
            : new[] { curve.Trim(from, curve.Domain.End), curve.Trim(curve.Domain.Start, to) }.Join(tolerance);

        bool Near(Point3 one, Point3 other) => one.DistanceTo(other) <= tolerance;

        double ParameterOf(Point3 vertex, double ownEnd)
        {
            var projection = curve.ClosestPoint(vertex);
            double snapDistance = Math.Max(tolerance, Nearer * projection.Distance);
            double otherEnd = ownEnd == curve.Domain.End ? curve.Domain.Start : curve.Domain.End;
            return vertex.DistanceTo(curve.PointAt(ownEnd)) <= snapDistance ? ownEnd
                : vertex.DistanceTo(curve.PointAt(otherEnd)) <= snapDistance ? otherEnd
                : projection.Parameter;
        }
    }

    private Point3[] ReadVertices(IgesEntity list)
    {
        try
        {
            var parameters = file.Open(list);
            var vertices = new Point3[parameters.Count(3)];
            foreach (ref var vertex in vertices.AsSpan())
                vertex = parameters.Point();
            return vertices;
        }
        catch (InvalidDataException fault)
        {
            throw file.Error(list, fault.Message);
        }
    }
}
