using System.Text.Json;

namespace Batten.Cli;

/// <summary>Reads the pieces that <c>batten matrix --power-form --json</c> writes.</summary>
internal static class PowerFormFile
{
    public static List<DenseMatrix<Rational>> Read(Invocation run, string path) => run.Read(path, stream =>
    {
        string? place = null;
        try
        {
            using var document = JsonDocument.Parse(stream);
            List<DenseMatrix<Rational>> pieces = [];
            foreach (var piece in Items(document.RootElement, "The file must be a list of pieces."))
            {
                place = Invariant($"piece {pieces.Count}");
                pieces.Add(MatrixOf(piece));
            }

            return pieces;
        }
        catch (Exception fault) when (fault is JsonException or FormatException)
        {
            throw new InputException(Invocation.NameOf(path), place, fault.Message);
        }
    });

    private static DenseMatrix<Rational> MatrixOf(JsonElement piece)
    {
        const string Rule = "A piece needs a \"matrix\": a list of rows of numbers, all of one length.";
        var matrix = piece.ValueKind == JsonValueKind.Object && piece.TryGetProperty("matrix", out var found) ? found : default;
        var rows = Array.ConvertAll(Items(matrix, Rule), row => Items(row, Rule));
        return rows is [[_, ..], ..] && Array.TrueForAll(rows, row => row.Length == rows[0].Length)
            ? new(rows.Length, rows[0].Length, (row, column) => Rational.Parse(rows[row][column].ToString()))
            : throw new FormatException(Rule);
    }

    private static JsonElement[] Items(JsonElement list, string rule) =>
        list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : throw new FormatException(rule);
}
