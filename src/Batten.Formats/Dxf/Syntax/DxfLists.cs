using Groups = System.ReadOnlySpan<(int Code, double Value)>;

namespace Batten.Formats;

/// <summary>
/// Gathers the groups that a record repeats. They may be interleaved in any way, and stated counts size nothing.
/// </summary>
internal static class DxfLists
{
    /// <summary>The first value with a code, if any.</summary>
    public static double? Find(this Groups groups, int code)
    {
        foreach (var group in groups)
        {
            if (group.Code == code)
                return group.Value;
        }

        return null;
    }

    public static double Required(this Groups groups, int code, string meaning) =>
        groups.Find(code) ?? throw DxfRecord.Missing(code, meaning);

    public static void Collect(this Groups groups, int code, List<double> values)
    {
        values.Clear();
        foreach (var group in groups)
        {
            if (group.Code == code)
                values.Add(group.Value);
        }
    }

    /// <summary>Gathers the points whose x has a code. A z may be left out, so it belongs to the y before it.</summary>
    public static void Collect(this Groups groups, int xCode, List<Point3> points)
    {
        points.Clear();
        int ys = 0;
        foreach (var (code, value) in groups)
        {
            if (code == xCode)
                points.Add(new(value, 0, 0));
            else if (code == xCode + 10 && ++ys <= points.Count)
                points[ys - 1] = points[ys - 1] with { Y = value };
            else if (code == xCode + 10)
                break;
            else if (code == xCode + 20 && ys > 0)
                points[ys - 1] = points[ys - 1] with { Z = value };
        }

        if (ys != points.Count)
            throw new InvalidDataException(
                Invariant($"The x and y coordinates (groups {xCode} and {xCode + 10}) do not pair up."));
    }

    /// <summary>Warns if the record states a count, and another than was found.</summary>
    public static void CompareCount(this DxfRecord record, int code, int found, string what, Action<string> warn)
    {
        if (record.Number(code, 0) is not 0 and var stated && stated != found)
            warn(Invariant($"Group {code} announces {stated} {what}, but there are {found}."));
    }
}
