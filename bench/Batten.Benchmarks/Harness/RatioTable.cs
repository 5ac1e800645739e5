using BenchmarkDotNet.Reports;

namespace Batten.Benchmarks;

/// <summary>
/// Prints a class's best times as Markdown: a row for each workload, and Batten's ratio to the fastest peer of that row.
/// </summary>
internal static class RatioTable
{
    /// <summary>The category of a benchmark that Batten is compared with.</summary>
    public const string Peer = nameof(Peer);

    public static void Write(Summary summary, TextWriter output)
    {
        var reports = summary.Reports.Where(report => report.ResultStatistics is not null).ToList();
        if (reports.Count == 0)
            return;

        var columns = reports.OrderBy(report => report.BenchmarkCase.Descriptor.MethodIndex).Select(Title).Distinct().ToList();
        output.WriteLine($"\n### {reports[0].BenchmarkCase.Descriptor.Type.Name}\n");
        output.WriteLine($"| workload | {string.Join(" | ", columns)} |\n|---|{string.Concat(columns.Select(_ => "--:|"))}");
        foreach (var row in reports.GroupBy(
            report => string.Join(", ", report.BenchmarkCase.Parameters.Items.Select(item => item.Value))))
        {
            double? fastestPeer = row.Where(IsPeer).Min(report => (double?)Best(report));
            var cells = columns.Select(
                title => row.Where(report => Title(report) == title).MinBy(Best) is { } best ? Cell(best, fastestPeer) : "");
            output.WriteLine($"| {row.Key} | {string.Join(" | ", cells)} |");
        }
    }

    private static string Title(BenchmarkReport report) => report.BenchmarkCase.Descriptor.WorkloadMethodDisplayInfo.Trim('\'');

    private static bool IsPeer(BenchmarkReport report) => report.BenchmarkCase.Descriptor.HasCategory(Peer);

    // Other work on a shared machine only ever slows an iteration, so the fastest is the steadiest measure for both sides.
    private static double Best(BenchmarkReport report) => report.ResultStatistics!.Min;

    private static string Cell(BenchmarkReport report, double? fastestPeer)
    {
        var (value, unit) = Best(report) switch
        {
            < 999.5 and var time => (time, "ns"),
            < 999.5e3 and var time => (time / 1e3, "µs"),
            < 999.5e6 and var time => (time / 1e6, "ms"),
            var time => (time / 1e9, "s"),
        };
        return fastestPeer is { } peer && !IsPeer(report)
            ? FormattableString.Invariant($"{value:G3} {unit} ({peer / Best(report):G3}x)")
            : FormattableString.Invariant($"{value:G3} {unit}");
    }
}
