using System.Runtime.InteropServices;
using System.Text.Json;

namespace Batten.Formats;

/// <summary>Reads the list <c>surfaces</c> of the curve file. It holds one surface's numbers at a time.</summary>
internal sealed class SurfaceRecordReader(DrawingBuilder drawing)
{
    private static readonly string[] GeometryKeys = ["degree", "knots", "points", "weights"];
    private static readonly string[] Keys = ["name", "layer", .. GeometryKeys, "color", "hidden"];

    private readonly List<double>[] knots = [[], []];
    private readonly int?[] degrees = [null, null];
    private readonly Rows<Point3> points = new("points");
    private readonly Rows<double> weights = new("weights");
    private (string? Name, string? Layer, DrawingColor? Color, bool IsHidden) labels;

    public void ReadList(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartArray, "a list of surfaces");
        while (json.NextInside())
            drawing.AddSurface(Read(ref json, Keys));
    }

    /// <summary>Reads a surface that has no labels, such as a face's.</summary>
    public NurbsSurface ReadGeometry(ref JsonCursor json) => Read(ref json, GeometryKeys).Surface;

    private DrawingSurface Read(ref JsonCursor json, string[] keys)
    {
        json.Expect(JsonTokenType.StartObject, "a surface such as {\"points\": [[[0, 0], [0, 1]], [[1, 0], [1, 1]]]}");
        long line = json.Line;
        Clear();
        List<string> seen = [];
        while (json.NextMember(drawing, keys, seen) is { } key)
            ReadMember(ref json, key);
        return Make(ref json, line);
    }

    private void Clear()
    {
        labels = default;
        Array.Clear(degrees);
        Array.ForEach(knots, vector => vector.Clear());
        points.Clear();
        weights.Clear();
    }

    private void ReadMember(ref JsonCursor json, string key)
    {
        switch (key)
        {
            case "name":
                labels.Name = json.Text();
                break;
            case "layer":
                labels.Layer = json.Text();
                break;
            case "color":
                labels.Color = json.Color();
                break;
            case "hidden":
                labels.IsHidden = json.Token == JsonTokenType.True;
                break;
            case "degree" when json.Token == JsonTokenType.Number:
                Array.Fill(degrees, json.WholeNumber());
                break;
            case "degree" or "knots":
                ReadPair(ref json, key);
                break;
            case "points":
                points.Read(ref json, drawing, CurveFileReader.ReadPoint);
                break;
            default:
                weights.Read(ref json, drawing, (ref JsonCursor item) => item.Number());
                break;
        }
    }

    // A null leaves one direction to its default.
    private void ReadPair(ref JsonCursor json, string key)
    {
        string pair = key == "degree" ? "two degrees" : "two lists of knots";
        json.Expect(JsonTokenType.StartArray, $"{pair}, for u and for v");
        int count = 0;
        for (; json.NextInside(); count++)
        {
            if (count == 2)
                throw json.Error($"A surface has {pair}, for u and for v, but this has more.");
            if (json.Token == JsonTokenType.Null)
                continue;

            if (key == "degree")
                degrees[count] = json.WholeNumber();
            else
                CurveFileReader.ReadNumbers(ref json, drawing, knots[count]);
        }

        if (count < 2)
            throw json.Error(Invariant($"A surface has {pair}, for u and for v, but this has {count}."));
    }

    private DrawingSurface Make(ref JsonCursor json, long line)
    {
        try
        {
            var (name, layer, color, isHidden) = labels;
            return new(MakeSurface()) { Name = name, Layer = layer, Color = color, IsHidden = isHidden };
        }
        catch (ArgumentException refusal)
        {
            string name = labels.Name is null ? "" : $" ({Message.Quote(labels.Name)})";
            throw drawing.Error(json.Place(line) + name, Refusal.CauseOf(refusal));
        }
    }

    private NurbsSurface MakeSurface()
    {
        if (points.Shape is not ( >= 2, >= 2))
            throw new ArgumentException($"A surface needs at least 2 × 2 'points', but this has {points}.");
        if (weights.Shape.U > 0 && weights.Shape != points.Shape)
            throw new ArgumentException($"There are {weights} weights for {points} points; each point needs one weight.");

        return new(KnotsOf(0, points.Shape.U), KnotsOf(1, points.Shape.V), points.Items, weights.Items);
    }

    private KnotVector KnotsOf(int direction, int count)
    {
        try
        {
            var given = CollectionsMarshal.AsSpan(knots[direction]);
            int degree = CurveFileReader.DegreeOf(degrees[direction], given.Length, count);
            if (degree >= count)
                throw new ArgumentException(Invariant($"There are {count} points; degree {degree} needs {degree + 1L} or more."));
            if (given.IsEmpty)
                return KnotVector.ClampedUniform(degree, count);

            int needed = count + degree + 1;
            return given.Length == needed || degree < 1
                ? new(degree, given)
                : throw new ArgumentException(Invariant(
                    $"There are {given.Length} knots; {count} points of degree {degree} need {needed} (points + degree + 1)."));
        }
        catch (ArgumentException refusal)
        {
            string cause = Refusal.CauseOf(refusal);
            throw new ArgumentException($"In {"uv"[direction]}: {char.ToLowerInvariant(cause[0])}{cause[1..]}", refusal);
        }
    }

    /// <summary>A list of equally long lists, one for each index along u.</summary>
    private sealed class Rows<T>(string plural)
    {
        private readonly List<T> items = [];

        public (int U, int V) Shape { get; private set; }

        public ReadOnlySpan<T> Items => CollectionsMarshal.AsSpan(items);

        public void Clear()
        {
            items.Clear();
            Shape = default;
        }

        public void Read(ref JsonCursor json, DrawingBuilder drawing, JsonMembers.Reader<T> read)
        {
            json.Expect(JsonTokenType.StartArray, $"a list of rows of {plural}");
            while (json.NextInside())
            {
                json.Expect(JsonTokenType.StartArray, $"a row of {plural}");
                int start = items.Count;
                while (json.NextInside())
                {
                    drawing.CheckSize(null, 1, items.Count + 1);
                    items.Add(read(ref json));
                }

                int length = items.Count - start;
                if (Shape.U > 0 && length != Shape.V)
                {
                    throw json.Error(Invariant(
                        $"Row {Shape.U} in u has {length} {plural} along v, but row 0 has {Shape.V}; all must be equal."));
                }

                Shape = (Shape.U + 1, length);
            }
        }

        public override string ToString() => Invariant($"{Shape.U} × {Shape.V}");
    }
}
