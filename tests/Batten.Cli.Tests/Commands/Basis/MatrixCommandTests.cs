namespace Batten.Cli.Tests;

public class MatrixCommandTests
{
    private const string Quadratic = "matrix --degree 2 --knots 0,1,2,3,4,5";
    private const string Line = """{"knots": [0, 0, 0.3, 0.3], "points": [[0, 0], [0.1, 3]]}""";

    [Theory]
    [InlineData("recurrence")]
    [InlineData("divided-difference")]
    [InlineData("marsden")]
    [InlineData("closed-form")]
    public void Every_method_writes_an_aligned_table(string method) => Assert.Equal(
        ["span 2, interval [2, 3]", "  1/2  1/2    0", "   -1    1    0", "  1/2   -1  1/2"],
        Tool.Run($"{Quadratic} --exact --method {method}").Lines);

    [Fact]
    public void Latex_takes_out_a_common_denominator() =>
        Assert.Contains(@"\[ \frac{1}{2} \left[ \begin{array}{rrr}", Tool.Run($"{Quadratic} --exact --latex").Lines);

    [Theory]
    [InlineData("--basis bernstein", "[[0.5, 0.5, 0], [0, 1, 0], [0, 0.5, 0.5]]")]
    [InlineData("--inverse", "[[1, -0.5, 0], [1, 0.5, 0], [1, 1.5, 2]]")]
    [InlineData("--at 5/2", "[[0.125, 0.75, 0.125]]")]
    [InlineData("--insert 2.5", "[[1, 0, 0], [0.25, 0.75, 0], [0, 0.75, 0.25], [0, 0, 1]]")]
    public void Each_task_gives_its_matrix(string task, string expected) =>
        Assert.Equal(expected, Tool.Run($"{Quadratic} {task} --json").Json[0].GetProperty("matrix").GetRawText());

    [Fact]
    public void Elevation_gives_the_new_knots() => Assert.Equal(
        ["degree 2, knots [0, 0, 0, 1, 1, 1]", "    1    0", "  1/2  1/2", "    0    1"],
        Tool.Run("matrix --degree 1 --knots 0,0,1,1 --elevate 1 --exact").Lines);

    [Fact]
    public void Decimals_in_a_file_mean_what_they_say() =>
        Assert.Equal("curve 0, t 1/10, span 1, point [1/30, 1, 0]", Tool.Pipe(Line, "matrix - --at 0.1 --exact").Lines[0]);

    [Fact]
    public void Fractions_are_not_rounded_before_they_are_used()
    {
        var rows = Tool.Run("matrix --degree 2 --knots 0,3000000000001/3,3000000000002/3,1000000000001,2e12,3e12 --json").Json[0];
        Assert.Equal(0.5, rows.GetProperty("matrix")[0][0].GetDouble());
    }

    [Fact]
    public void A_power_form_leads_back_to_the_weighted_points()
    {
        string pieces = Tool.Pipe(Line, "matrix - --power-form --exact --json").Text;
        var back = Tool.Pipe(pieces, "matrix --degree 1 --knots 0,0,0.3,0.3 --from-power-form - --exact");
        Assert.Equal(["     0  0  0  1", "  1/10  3  0  1"], back.Lines[1..]);
    }

    [Fact]
    public void Matrices_past_the_limit_on_entries_are_refused_but_one_of_them_is_not()
    {
        // 23,668 spans of 65 × 65 entries are just within the limit.
        string line = $"matrix --degree 64 --json --knots {string.Join(',', Enumerable.Range(0, 23_669 + 129))}";
        Tool.Run(line).Fails(1, "100,001,525 entries", "limit of 100,000,000", "--span");
        Assert.Equal(65, Tool.Run(line, "--span", "64").Json[0].GetProperty("matrix").GetArrayLength());
    }

    [Fact]
    public void The_limit_on_entries_holds_for_all_curves_together()
    {
        var line = Lines.Polyline([.. Enumerable.Range(0, 3000).Select(i => new Point3(i, i % 2, 0))]);
        Tool.On(Enumerable.Repeat(line, 12), "matrix - --insert 0.5").Fails(1, "108,036,000 entries", "--curve");
    }

    [Theory]
    [InlineData("matrix --degree 2", 2, "--knots")]
    [InlineData("matrix examples/cubic.json --degree 2", 2, "either a FILE")]
    [InlineData("matrix --degree 1 --knots 0,0,1/0,1", 2, "divides by zero")]
    [InlineData(Quadratic + " --power-form", 2, "FILE")]
    [InlineData(Quadratic + " --at 2 --method marsden", 2, "only one")]
    [InlineData(Quadratic + " --latex --json", 2, "only one")]
    [InlineData(Quadratic + " --span 3", 1, "from 2 to 2")]
    [InlineData(Quadratic + " --at 1/3", 1, "outside the domain [2, 3]")]
    [InlineData(Quadratic + " --from-power-form examples/cubic.json", 1, "list of pieces")]
    [InlineData("matrix --degree 1 --knots 0,1/2,1/3,1", 1, "Knot 2 is 1/3")]
    [InlineData("matrix examples/cubic.json --method closed-form", 1, "Span 3 has no closed form")]
    public void Bad_requests_say_what_is_wrong(string line, int exitCode, string words) => Tool.Run(line).Fails(exitCode, words);
}
