namespace Batten.Cli.Tests;

/// <summary>Building any of these results up to the limit would take gigabytes.</summary>
public sealed class ResultSizeTests
{
    private static readonly string Cuts = string.Join(',', Enumerable.Range(1, 20_000).Select(i => $"{i}e-5"));

    [Theory]
    [InlineData("split - --at CUTS", 501, "10,000,000 curves")]
    [InlineData("refine - --insert CUTS", 5000, "100,000,000 points")]
    [InlineData("refine - --tolerance 1e-11", 1000, "100,000,000 points")]
    [InlineData("flatten - --tolerance 1e-11", 1000, "100,000,000 points")]
    [InlineData("envelope - --level 1 --samples 5000001", 2, "10,000,000 curves")]
    public void A_result_past_a_limit_is_refused_before_it_is_made(string line, int circles, string limit) => Tool
        .On(Enumerable.Repeat(Curves.UnitCircle, circles), line.Replace("CUTS", Cuts))
        .Fails(1, $"The result would pass the limit of {limit}.");

    [Theory]
    [InlineData("elevate - --to 64", 1)]
    [InlineData("bezier -", 64)]
    public void Points_that_multiply_by_the_degree_are_counted(string line, int degree) => Tool
        .Pipe($$"""{"degree": {{degree}}, "points": [{{string.Join(',', Enumerable.Repeat("[0,0]", 1_600_000))}}]}""", line)
        .Fails(1, "The result would pass the limit of 100,000,000 points.");

    [Fact]
    public void Straight_curves_are_not_refused_for_a_fine_tolerance()
    {
        var lines = Enumerable.Repeat(Curves.Bezier((0, 0), (1, 0), (2, 0)), 100);
        Assert.Equal(100, Tool.On(lines, "refine - --tolerance 1e-12").Drawing.Curves.Count);
    }
}
