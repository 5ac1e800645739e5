namespace Batten.Formats;

/// <summary>Writes groups as a line with the code and a line with the value, and hands out handles.</summary>
internal sealed class GroupWriter(Utf8Output output)
{
    /// <summary>The handle that stands for no owner.</summary>
    public const long NoOwner = 0;

    /// <summary>The next handle that is free. AutoCAD keeps the lowest for tables that it adds on opening.</summary>
    public long NextHandle { get; private set; } = 0x100;

    /// <summary>Writes a value that is already one plain line.</summary>
    public GroupWriter Text(int code, string value)
    {
        Begin(code);
        output.Write(value);
        return End();
    }

    public GroupWriter Number(int code, double value)
    {
        Begin(code);
        output.Write(value);
        return End();
    }

    public GroupWriter Integer(int code, long value)
    {
        Begin(code);
        output.Write(value);
        return End();
    }

    public GroupWriter Point(int code, double x, double y) => Number(code, x).Number(code + 10, y);

    public GroupWriter Point(int code, Point3 point) => Point(code, point.X, point.Y).Number(code + 20, point.Z);

    public GroupWriter Handle(int code, long handle) => Text(code, Invariant($"{handle:X}"));

    /// <summary>Takes a handle for a record that others refer to before it is written.</summary>
    public long Reserve() => NextHandle++;

    /// <summary>Starts a record, with a new handle unless one was reserved.</summary>
    public GroupWriter Record(string type, long owner, long? handle = null) =>
        Text(0, type).Handle(type == "DIMSTYLE" ? 105 : 5, handle ?? Reserve()).Handle(330, owner);

    public GroupWriter Subclass(string name) => Text(100, name);

    private void Begin(int code)
    {
        output.Write("  "u8[..(code < 10 ? 2 : code < 100 ? 1 : 0)]);
        output.Write(code);
        End();
    }

    private GroupWriter End()
    {
        output.Write("\r\n"u8);
        return this;
    }
}
