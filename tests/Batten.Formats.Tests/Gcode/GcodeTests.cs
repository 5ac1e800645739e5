using System.Globalization;
using System.Text;

namespace Batten.Formats.Tests.Gcode;

public class GcodeTests
{
    [Fact]
    public void A_disc_is_two_half_circles_between_tool_on_and_off() => Assert.Equal(
        [
            "G21", "G91.1", "G90 G17 G40 G94", "M5", "(path 1, outline)", "G0 X15.1 Y-2", "M3 S1000",
            "G2 X4.9 Y-2 I-5.1 J0 F600", "G2 X15.1 Y-2 I5.1 J0", "M5", "M2",
        ],
        Write([Conics.Circle(new(10, -2, 0), 5)], 0.2, new(LengthUnit.Millimeter, 600)));

    [Theory]
    [InlineData("m", "G21", "G1 X2000 Y0 F600")]
    [InlineData("ft", "G20", "G1 X24 Y0 F600")]
    public void Other_units_become_millimeters_or_inches(string unit, string mode, string move) => Assert.Superset(
        new HashSet<string> { mode, move },
        Write([Lines.Segment(default, new(2, 0, 0))], 0, new(LengthUnit.Parse(unit), 600)).ToHashSet());

    [Fact]
    public void A_name_stays_inside_its_comment() => Assert.Contains(
        "(path 1, open: a_ M30 _MSG_ ______)",
        Write([Lines.Segment(default, new(2, 0, 0))], 0, new(LengthUnit.Inch, 1) { NameOf = _ => "a) M30 (MSG, \n;?!~é" }));

    [Theory]
    [InlineData("mm", false)]
    [InlineData("in", false)]
    [InlineData("mm", true)]
    public void Arcs_of_every_size_keep_their_radii_and_their_length(string symbol, bool linesOnly) =>
        Property.Seeds.Check(seed =>
    {
        var (random, unit) = (new Random(seed), LengthUnit.Parse(symbol));
        double radius = Math.Pow(10, 8 * random.NextDouble() - 3), tolerance = 1e-4;
        double sweep = Math.Min(Math.Min(6.28, 200 / radius), Math.Pow(10, 3.5 * random.NextDouble() - 3) / radius);
        var arc = Conics.Arc(new(random.NextDouble(), random.NextDouble(), 0), radius, 7 * random.NextDouble(), sweep);
        var plan = new[] { arc.Transform(Transform3.Translation(Point3.Origin - arc.StartPoint + new Vec3(100.123456, 7, 0))) }
            .PlanCut(0, tolerance, new() { AllowGaps = true });

        double length = 0;
        Point3 at = default;
        foreach (string line in Write(plan, new(unit, 100) { LinesOnly = linesOnly }).Where(line => line.Contains(" X")))
        {
            var words = line.Split(' ')
                .ToDictionary(word => word[0], word => double.Parse(word[1..], CultureInfo.InvariantCulture));
            var to = new Point3(words['X'], words['Y'], 0);
            length += words['G'] == 1 ? at.DistanceTo(to) : 0;
            if (words['G'] >= 2)
            {
                Vec3 start = new(-words['I'], -words['J'], 0), end = to - at + start;
                double angle = Math.Atan2((words['G'] == 3 ? 1 : -1) * start.Cross(end).Z, start.Dot(end));
                length += start.Length * (angle > 0 ? angle : angle + Math.Tau);
                Assert.False(linesOnly);
                Assert.InRange(unit.Convert(Math.Abs(start.Length - end.Length), LengthUnit.Millimeter), 0, 0.0008);
            }

            at = to;
        }

        Expect.Near(radius * sweep, length, 20 * tolerance);
    });

    [Fact]
    public void A_feed_of_zero_is_refused() => Assert.Throws<ArgumentException>(() => Write([], 0, new(LengthUnit.Inch, 0)));

    private static string[] Write(NurbsCurve[] contours, double kerf, GcodeOptions options) =>
        Write(contours.PlanCut(kerf, 1e-3), options);

    private static string[] Write(CutPlan plan, GcodeOptions options)
    {
        using var stream = new MemoryStream();
        GcodeFile.Write(plan, stream, options);
        return Encoding.ASCII.GetString(stream.ToArray()).TrimEnd().Split('\n');
    }
}
