namespace Batten.Cli;

/// <summary>The points that a command measures from: <c>--point</c>, or <c>--points</c> with a table's options.</summary>
internal sealed class QueryPoints
{
    private readonly Option<Point3?> point;
    private readonly Option<string?> points;
    private readonly TableInput table;

    /// <param name="command">Takes the options.</param>
    /// <param name="file">The command's FILE.</param>
    public QueryPoints(ToolCommand command, Func<Invocation, string?> file)
    {
        point = command.With(Options.Point("--point", "The point to measure from."));
        points = command.With(Options.Parsed<string?>(
            "--points", "TABLE", "A table of points to measure from, or - for standard input.", Options.ParsePath));
        table = new TableInput(command);
        command.OneOf(point, points);
        foreach (var option in table.All)
            command.AtMostOneOf(point, option);
        command.Before(run =>
        {
            if (run.Get(points) == Invocation.StandardStream && file(run) == Invocation.StandardStream)
                throw new UsageException("Only one of FILE and --points can be standard input.");
        });
    }

    /// <summary>The path of the table, or null for a single point.</summary>
    public string? PathOf(Invocation run) => run.Get(points);

    /// <summary>Reads the points. A table whose header names a unit is scaled to the drawing's.</summary>
    public (Point3[] Points, IReadOnlyList<string>? Labels) Read(Invocation run, LengthUnit? units) =>
        PathOf(run) is { } path && table.Read(run, path, units) is var read
            ? ([.. read.Points], read.Labels)
            : ([run.Get(point)!.Value], null);
}
