using System.Text;

namespace Batten.Cli;

/// <summary>A report as JSON, a row to a line. A number that is not finite is null.</summary>
internal sealed class JsonReport(Utf8Output output) : Report(output)
{
    // What stands before each cell of a row, and after the last.
    private byte[][] punctuation = [];
    private bool isObject;
    private bool hasRows;

    public override void Finish()
    {
        base.Finish();
        Output.Write(isObject ? "\n}\n"u8 : "\n"u8);
    }

    protected override void WriteFact(string key, object? value)
    {
        WriteKey(key);
        Output.Write(Json(value));
    }

    protected override void StartTable(string? key, Column[] columns)
    {
        if (key is not null)
            WriteKey(key);
        Output.Write("["u8);
        string row = (isObject ? "\n    " : "\n  ") + Column.Pattern(columns);
        punctuation = Array.ConvertAll(row.Split(Column.Slot), Encoding.UTF8.GetBytes);
        hasRows = false;
    }

    protected override void WriteNumber(double value)
    {
        StartCell();
        Output.WriteJson(value);
    }

    protected override void WriteValue(object? value)
    {
        StartCell();
        Output.Write(Json(value));
    }

    protected override void EndRow()
    {
        Output.Write(punctuation[^1]);
        hasRows = true;
    }

    protected override void EndTable() => Output.Write(!hasRows ? "]"u8 : isObject ? "\n  ]"u8 : "\n]"u8);

    private void StartCell()
    {
        if (Cell == 0 && hasRows)
            Output.Write(","u8);
        Output.Write(punctuation[Cell]);
    }

    private void WriteKey(string key)
    {
        Output.Write($"{(isObject ? ',' : '{')}\n  {Json(key)}: ");
        isObject = true;
    }
}
