using System.Globalization;

namespace Batten.Formats;

/// <summary>Writes the moves of a plan so that controllers still accept them after rounding.</summary>
/// <remarks>
/// An arc's two radii may differ by 0.005 mm on GRBL, and by 0.028 mm on LinuxCNC. Rounding both ends and the center moves them
/// apart by less than three steps of the last digit, which is under 0.0008 mm at the fewest digits written here.
/// </remarks>
internal sealed class GcodeWriter
{
    // GRBL reads eight digits of a number, so more decimals than the most would be lost.
    private const int FewestMetricDecimals = 4, FewestInchDecimals = 5, MostDecimals = 6;

    // Rounding may take this share of the plan's tolerance.
    private const double RoundingShare = 0.1;

    // Ends nearer than this may change places in rounding or in single precision, which makes a full circle. LinuxCNC also
    // refuses a radius below 0.00127 mm. Beyond the largest radius, single precision cannot place the center. In millimeters.
    private const double SmallestArc = 0.002, LargestRadius = 10_000;

    // GRBL takes a sweep below 5e-7 for a full circle, and computes it in single precision.
    private const double SmallestSweep = 1e-4;

    // GRBL's line holds 80 characters.
    private const int LongestName = 40;

    private readonly CutPlan plan;
    private readonly GcodeOptions options;
    private readonly Utf8Output output;
    private readonly LengthUnit unit;
    private readonly double scale, millimeter;
    private readonly int decimals;
    private readonly string format;
    private Point3 at;
    private bool needsFeed;

    public GcodeWriter(CutPlan plan, GcodeOptions options, Utf8Output output)
    {
        (this.plan, this.options, this.output) = (plan, options, output);
        unit = GcodeFile.UnitFor(options.Units);
        scale = options.Units.Convert(1, unit);
        millimeter = LengthUnit.Millimeter.Convert(1, options.Units);
        double wanted = Math.Ceiling(-Math.Log10(RoundingShare * plan.Tolerance * scale));
        decimals = (int)Math.Clamp(wanted, unit == LengthUnit.Inch ? FewestInchDecimals : FewestMetricDecimals, MostDecimals);
        format = "0." + new string('#', decimals);
    }

    public void Write()
    {
        Line(unit == LengthUnit.Inch ? "G20" : "G21");

        // Relative centers come first, since some controllers take G91.1 for G91.
        Line("G91.1");
        Line("G90 G17 G40 G94");
        Lines(options.ToolOff);
        for (int i = 0; i < plan.Paths.Count; i++)
            WritePath(plan.Paths[i], i + 1);
        Line("M2");
        output.Flush();
    }

    // A comment ends at a bracket or a line's end, and GRBL acts on ?, !, ~ and all but ASCII even inside one.
    private static string Harmless(string name) =>
        string.Concat(name.Take(LongestName)
            .Select(letter => char.IsAsciiLetterOrDigit(letter) || " .-+".Contains(letter) ? letter : '_'));

    private void WritePath(CutPath path, int number)
    {
        // LinuxCNC runs comments that start with certain words, so the name never comes first.
        string name = options.NameOf?.Invoke(path) is { Length: > 0 } given ? ": " + Harmless(given) : "";
        Line(Invariant($"(path {number}, {path.Kind.ToString().ToLowerInvariant()}{name})"));
        at = Rounded(path.Start);
        Line($"G0 X{Text(at.X)} Y{Text(at.Y)}");
        Lines(options.ToolOn);
        needsFeed = true;
        foreach (var segment in path.Chain.Segments)
        {
            if (segment.IsLine)
                Move("G1", segment.End);
            else if (!options.LinesOnly && IsSafe(segment))
                WriteArc(segment);
            else
                WriteChords(segment, options.LinesOnly ? plan.Tolerance : RoundingShare * plan.Tolerance / 2);
        }

        Lines(options.ToolOff);
    }

    private bool IsSafe(ArcSegment arc) =>
        Math.Min(arc.Radius, arc.Length) >= SmallestArc * millimeter
        && arc.Radius <= LargestRadius * millimeter
        && Math.Abs(arc.Sweep) >= SmallestSweep;

    // An arc of more than half a turn is halved, so that its ends never come close.
    private void WriteArc(ArcSegment arc)
    {
        int count = Math.Abs(arc.Sweep) > Math.PI ? 2 : 1;
        for (int i = 1; i <= count; i++)
        {
            var center = Rounded(arc.Center) - at;
            Move(arc.Sweep > 0 ? "G3" : "G2", arc.PointAt((double)i / count), $" I{Text(center.X)} J{Text(center.Y)}");
        }
    }

    // A chord over an angle a is at most r·a²/8 from its arc.
    private void WriteChords(ArcSegment arc, double tolerance)
    {
        int count = checked((int)Math.Ceiling(Math.Sqrt(arc.Length * Math.Abs(arc.Sweep) / (8 * tolerance))));
        for (int i = 1; i < count; i++)
            Move("G1", arc.PointAt((double)i / count));
        Move("G1", arc.End);
    }

    private void Move(string code, Point3 target, string center = "")
    {
        var to = Rounded(target);
        if (to == at)
            return;

        // The lines that switch the tool on may set a feed of their own.
        Line($"{code} X{Text(to.X)} Y{Text(to.Y)}{center}{(needsFeed ? " F" + Text(options.Feed) : "")}");
        at = to;
        needsFeed = false;
    }

    private Point3 Rounded(Point3 point) => new(Math.Round(scale * point.X, decimals), Math.Round(scale * point.Y, decimals), 0);

    // Adding zero drops the sign of a negative zero.
    private string Text(double value) => (Math.Round(value, decimals) + 0.0).ToString(format, CultureInfo.InvariantCulture);

    private void Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Line(line);
    }

    private void Line(string text)
    {
        output.Write(text);
        output.Write("\n"u8);
    }
}
