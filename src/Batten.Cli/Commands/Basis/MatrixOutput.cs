using System.Numerics;

namespace Batten.Cli;

/// <summary>Writes matrices as aligned tables, JSON, CSV or LaTeX.</summary>
internal sealed class MatrixOutput
{
    // A larger common denominator makes the entries harder to read than their own fractions are.
    private const int LargestFactor = 1_000_000;

    private readonly ReportOutput report;
    private readonly Option<bool> latex;

    public MatrixOutput(ToolCommand command)
    {
        report = new ReportOutput(command);
        latex = command.With(Options.Flag("--latex", "Write LaTeX, as is also done for an output file that ends in .tex."));
        command.Before(run =>
        {
            if (run.Get(latex) && (report.IsJson(run) || report.IsCsv(run)))
                throw new UsageException("Ask for only one of LaTeX, JSON and CSV.");
        });
    }

    public void Write(Invocation run, List<LabeledMatrix> matrices)
    {
        if (report.IsJson(run) || report.IsCsv(run))
        {
            report.Write(run, table => Fill(table, matrices, entryByEntry: report.IsCsv(run)));
            return;
        }

        string? path = report.PathOf(run);
        bool isLatex = run.Get(latex) || (path?.EndsWith(".tex", StringComparison.OrdinalIgnoreCase) ?? false);
        run.WriteText(path, text =>
        {
            foreach (var (index, matrix) in matrices.Index())
            {
                text.Write(index == 0 ? "" : "\n");
                foreach (string line in isLatex ? Latex(matrix) : Table(matrix))
                    text.Write(line + "\n");
            }
        });
    }

    private static void Fill(Report table, List<LabeledMatrix> matrices, bool entryByEntry)
    {
        var labels = matrices.Take(1).SelectMany(matrix => matrix.Labels).Select(label => (Column)label.Key);
        table.Table(entryByEntry ? [.. labels, "row", "column", "value"] : [.. labels, "matrix"]);
        foreach (var matrix in matrices)
        {
            if (!entryByEntry)
            {
                AddLabels(matrix).AddValue(matrix.Rows);
                continue;
            }

            foreach (var (row, entries) in matrix.Rows.Index())
            {
                foreach (var (column, entry) in entries.Index())
                    AddLabels(matrix).Add(row).Add(column).AddValue(entry);
            }
        }

        Report AddLabels(LabeledMatrix matrix) => matrix.Labels.Aggregate(table, (cells, label) => cells.AddValue(label.Value));
    }

    private static IEnumerable<string> Table(LabeledMatrix matrix) => [Heading(matrix), .. Aligned(matrix.Rows, Readable, "  ")];

    // An array, unlike amsmath's matrices, needs no package and takes more than ten columns.
    public static IEnumerable<string> Latex(LabeledMatrix matrix)
    {
        var factor = CommonDenominator(matrix.Rows);
        var rows = Aligned(matrix.Rows, entry => LatexNumber(entry is Rational fraction ? fraction * factor : entry), " & ");
        string scale = factor.IsOne ? "" : LatexNumber(new Rational(1, factor)) + " ";
        return
        [
            $"% {Heading(matrix)}",
            $@"\[ {scale}\left[ \begin{{array}}{{{new string('r', matrix.Rows[0].Length)}}}",
            .. rows.Select((row, i) => i + 1 < matrix.Rows.Length ? row + @" \\" : row),
            @"\end{array} \right] \]",
        ];
    }

    public static BigInteger CommonDenominator(object[][] rows)
    {
        var common = BigInteger.One;
        foreach (var fraction in rows.SelectMany(row => row).OfType<Rational>())
        {
            common *= (fraction * common).Denominator;
            if (common > LargestFactor)
                return BigInteger.One;
        }

        return common;
    }

    private static string LatexNumber(object entry) => entry switch
    {
        Rational value when !Rational.IsInteger(value) =>
            Invariant($@"{(value.Sign < 0 ? "-" : "")}\frac{{{BigInteger.Abs(value.Numerator)}}}{{{value.Denominator}}}"),
        _ when Readable(entry).Split('E') is [var digits, var power] => $@"{digits} \cdot 10^{{{Rational.Parse(power)}}}",
        _ => Readable(entry),
    };

    private static IEnumerable<string> Aligned(object[][] rows, Func<object, string> format, string separator)
    {
        var cells = Array.ConvertAll(rows, row => row.Select(format).ToArray());
        int[] widths = [.. cells[0].Select((_, column) => cells.Max(row => row[column].Length))];
        return cells.Select(row => "  " + string.Join(separator, row.Select((cell, column) => cell.PadLeft(widths[column]))));
    }

    private static string Heading(LabeledMatrix matrix) =>
        string.Join(", ", matrix.Labels.Select(label => $"{label.Key} {Readable(label.Value)}"));

    private static string Readable(object value) => TableReport.Readable(value);
}
