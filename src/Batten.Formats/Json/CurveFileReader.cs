using System.Runtime.InteropServices;
using System.Text.Json;

namespace Batten.Formats;

/// <summary>
/// Reads the curve file: a drawing, a list of curves or one bare curve. It holds one curve's numbers at a time.
/// </summary>
internal sealed class CurveFileReader(DrawingBuilder drawing)
{
    private static readonly string[] FileKeys =
        ["format", "version", "units", "measurement", "curves", "surfaces", "parts", "bodies"];

    private static readonly string[] GeometryKeys = ["degree", "knots", "points", "weights"];
    private static readonly string[] CurveKeys = ["name", "layer", .. GeometryKeys, .. CurveAppearance.Keys];
    private static readonly string[] RootKeys = [.. FileKeys, .. CurveKeys];

    private readonly List<double> knots = [];
    private readonly List<Point3> points = [];
    private readonly List<double> weights = [];
    private readonly List<string> curveKeys = [];
    private readonly CurveAppearance appearance = new(drawing);
    private (string? Name, string? Layer, int? Degree) header;
    private bool isFirstVersion;
    private BodyRecordReader? bodies;

    public void Read(ref JsonCursor json)
    {
        json.Next();
        if (json.Token == JsonTokenType.StartArray)
            ReadCurves(ref json);
        else
            ReadRoot(ref json);

        // Anything after the first value is a syntax error.
        json.Next();
    }

    /// <summary>Reads a curve that has no labels, such as an edge's.</summary>
    public NurbsCurve ReadGeometry(ref JsonCursor json)
    {
        long line = ReadRecord(ref json, GeometryKeys);
        try
        {
            return MakeCurve();
        }
        catch (ArgumentException refusal)
        {
            throw drawing.Error(json.Place(line), Refusal.CauseOf(refusal));
        }
    }

    private void ReadRoot(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartObject, "a drawing, a curve or a list of curves");
        long line = json.Line;
        List<string> seen = [];
        try
        {
            while (json.NextMember(drawing, RootKeys, seen) is { } key)
            {
                if (seen.Contains("curves") && seen.Contains("points"))
                    throw json.Error("A file holds either 'curves' or the 'points' of one bare curve, but this has both.");
                ReadRootMember(ref json, key);
            }
        }
        catch (DrawingFileException) when (!seen.Contains("version"))
        {
            // Sorted keys put the version last, and a newer version explains any other fault.
            if (FindVersion(ref json) is > JsonFormat.Version and var version)
                throw json.Error(UnknownVersion(version));
            throw;
        }

        bodies?.Finish();
        if (seen.Contains("points") && !seen.Contains("curves"))
            AddCurve(ref json, line);
        else if (seen.Find(key => key is "curves" or "surfaces" or "bodies") is { } list)
        {
            foreach (string key in seen.Intersect(CurveKeys))
                drawing.Warn(json.Place(line), $"The key '{key}' belongs in a curve, and is ignored beside '{list}'.");
        }
        else
            throw drawing.Error(json.Place(line), "There are neither 'curves' nor 'points', so this is not a curve file.");
    }

    private void ReadRootMember(ref JsonCursor json, string key)
    {
        switch (key)
        {
            case "format":
                if (json.Text() != JsonFormat.Signature)
                    throw json.Unexpected($"the format '{JsonFormat.Signature}'");
                break;
            case "version":
                if (json.WholeNumber() is < JsonFormat.FirstVersion or > JsonFormat.Version)
                    throw json.Error(UnknownVersion(json.WholeNumber()));
                isFirstVersion = json.WholeNumber() == JsonFormat.FirstVersion;
                break;
            case "units":
                drawing.Units = LengthUnit.TryParse(json.Text(), out var units)
                    ? units
                    : throw json.Unexpected("a unit such as mm, cm, m, in or ft, or null");
                break;
            case "measurement":
                drawing.Measurement = appearance.ReadMeasurement(ref json);
                break;
            case "curves":
                ReadCurves(ref json);
                break;
            case "surfaces" or "parts" or "bodies" when isFirstVersion:
                // A file of version 1 may use these keys for anything.
                drawing.Warn(json.Place(), $"The key '{key}' is ignored, because it needs \"version\": 2.");
                json.SkipValue();
                break;
            case "surfaces":
                new SurfaceRecordReader(drawing).ReadList(ref json);
                break;
            case "parts":
                (bodies ??= new(drawing)).ReadParts(ref json);
                break;
            case "bodies":
                (bodies ??= new(drawing)).ReadBodies(ref json);
                break;
            default:
                ReadCurveMember(ref json, key);
                break;
        }
    }

    private void ReadCurves(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartArray, "a list of curves");
        while (json.NextInside())
            AddCurve(ref json, ReadRecord(ref json, CurveKeys));
    }

    /// <summary>Reads the members of one curve, and returns the line on which it starts.</summary>
    private long ReadRecord(ref JsonCursor json, string[] keys)
    {
        json.Expect(JsonTokenType.StartObject, "a curve such as {\"points\": [[0, 0], [1, 1]]}");
        long line = json.Line;
        header = default;
        appearance.Clear();
        knots.Clear();
        points.Clear();
        weights.Clear();
        curveKeys.Clear();
        while (json.NextMember(drawing, keys, curveKeys) is { } key)
            ReadCurveMember(ref json, key);
        return line;
    }

    private void ReadCurveMember(ref JsonCursor json, string key)
    {
        switch (key)
        {
            case "name":
                header.Name = json.Text();
                break;
            case "layer":
                header.Layer = json.Text();
                break;
            case "degree":
                header.Degree = json.WholeNumber();
                break;
            case "points":
                json.Expect(JsonTokenType.StartArray, "a list of points");
                while (json.NextInside())
                {
                    drawing.CheckSize(null, 1, points.Count + 1);
                    points.Add(ReadPoint(ref json));
                }

                break;
            case not ("knots" or "weights"):
                appearance.Read(ref json, key);
                break;
            default:
                ReadNumbers(ref json, drawing, key == "knots" ? knots : weights);
                break;
        }
    }

    public static void ReadNumbers(ref JsonCursor json, DrawingBuilder drawing, List<double> numbers)
    {
        json.Expect(JsonTokenType.StartArray, "a list of numbers");
        while (json.NextInside())
        {
            drawing.CheckSize(null, 1, numbers.Count - Limits.MaxDegree);
            numbers.Add(json.Number());
        }
    }

    public static Point3 ReadPoint(ref JsonCursor json)
    {
        json.Expect(JsonTokenType.StartArray, "a point, [x, y] or [x, y, z]");
        double x = 0, y = 0, z = 0;
        int count = 0;
        for (; json.NextInside(); count++)
        {
            if (count == 3)
                throw json.Error("A point has at most 3 coordinates; its weight goes in 'weights'.");
            (count == 0 ? ref x : ref count == 1 ? ref y : ref z) = json.Number();
        }

        return count >= 2
            ? new(x, y, z)
            : throw json.Error(Invariant($"A point needs 2 or 3 coordinates, but this has {count}."));
    }

    private void AddCurve(ref JsonCursor json, long line)
    {
        try
        {
            drawing.Add(appearance.Of(MakeCurve(), header.Name, header.Layer));
        }
        catch (ArgumentException refusal)
        {
            string name = header.Name is null ? "" : $" ({Message.Quote(header.Name)})";
            throw drawing.Error(json.Place(line) + name, Refusal.CauseOf(refusal));
        }
    }

    private NurbsCurve MakeCurve()
    {
        int count = points.Count;
        if (count < 2)
            throw new ArgumentException(Invariant($"A curve needs at least 2 'points', but this has {count}."));

        int degree = DegreeOf(header.Degree, knots.Count, count);
        Span<Point3> controls = CollectionsMarshal.AsSpan(points);

        // With too few points for the degree, the curve's own refusal is the clearest.
        return knots.Count == 0 && degree < count
            ? new(KnotVector.ClampedUniform(degree, count), controls, CollectionsMarshal.AsSpan(weights))
            : new(degree, CollectionsMarshal.AsSpan(knots), controls, CollectionsMarshal.AsSpan(weights));
    }

    /// <summary>The degree that is stated, or else what the knots imply, or else as near 3 as the points allow.</summary>
    public static int DegreeOf(int? stated, int knots, int points)
    {
        int degree = stated ?? (knots == 0 ? Math.Min(3, points - 1) : knots - points - 1);
        int most = Math.Min(Limits.MaxDegree, points - 1);
        return stated is not null || (degree >= 1 && degree <= most)
            ? degree
            : throw new ArgumentException(Invariant(
                $"{knots} knots for {points} points imply degree {degree}; it must be from 1 to {most}."));
    }

    private static int FindVersion(ref JsonCursor json)
    {
        try
        {
            while (json.Next())
            {
                if (json is { Token: JsonTokenType.PropertyName, Depth: 1, Key: "version" } && json.Next())
                    return json.WholeNumber();
            }
        }
        catch (DrawingFileException)
        {
            // The first fault is the one to report.
        }

        return JsonFormat.Version;
    }

    private static string UnknownVersion(int version) => version > JsonFormat.Version
        ? Invariant($"The file is version {version}, newer than this Batten reads ({JsonFormat.Version}); update Batten.")
        : Invariant($"There is no version {version} of the curve file; the first is 1.");
}
