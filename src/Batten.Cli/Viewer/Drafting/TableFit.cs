using Microsoft.AspNetCore.Http;

namespace Batten.Cli.Viewer;

/// <summary>Fits a curve to an uploaded table of points, as <c>batten fit</c> does.</summary>
internal static class TableFit
{
    /// <summary>The query may have <c>name</c>, <c>tolerance</c>, <c>corners</c> in degrees, and <c>closed</c>.</summary>
    public static FitData Of(IQueryCollection query, Stream content, CancellationToken cancellation)
    {
        string name = query["name"].FirstOrDefault() ?? "table";
        double? tolerance = Number("tolerance"), corners = Number("corners");
        var table = PointTable.Read(content, name, new PointTableOptions { CancellationToken = cancellation });
        if (table.Points.Length > WorkLimits.TablePoints)
            throw new ArgumentException(
                Invariant($"{name}: The table passes the viewer's limit of {WorkLimits.TablePoints:N0} points."));
        if (corners is <= 0 or >= 180)
            throw new ArgumentException("The angle of a corner must be between 0 and 180 degrees.");

        var options = new FitOptions { Closed = query["closed"] == "true", CornerAngle = corners * Math.PI / 180 };
        var fit = tolerance is { } bound
            ? Fitting.Approximate(table.Points, bound, options)
            : Fitting.Through(table.Points, options);
        var drawing = new Drawing([fit.Curve]) { Units = table.Units, Warnings = table.Warnings };
        return new(
            Documents.Describe(name, drawing, [new(0, drawing.Curves[0])], cancellation),
            ViewerJson.Of([.. table.Points]),
            FitReport.Summary(table.Points, fit, interpolates: tolerance is null),
            [.. FitReport.Warnings([.. table.Points], fit, tolerance, "a corner angle")]);

        double? Number(string key) => query[key].FirstOrDefault() is { Length: > 0 } text ? Options.ParseNumber(text) : null;
    }
}
