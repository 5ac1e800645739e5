using Batten.Cli;
using Batten.Formats;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Batten.Viewer.Tests;

/// <summary>The Drawing workspace, and edits that concern more than one curve.</summary>
public sealed class DraftingTests(Chromium chromium) : BrowserTests(chromium)
{
    // Two lines and a quarter circle, end to end.
    private const string Sector = """
        {"units": "mm", "curves": [{"points": [[0, 0], [40, 0]]}, {"points": [[0, 40], [0, 0]]},
          {"points": [[40, 0], [40, 40], [0, 40]], "weights": [1, 0.7071067811865476, 1]}]}
        """;

    private ILocator Findings => Page.Locator(".findings button");

    private ILocator Panel => Page.Locator("#panel-body");

    [Fact]
    public async Task A_plate_becomes_the_G_code_that_the_command_writes()
    {
        string plate = Repository.Example("plate.dxf");
        await Drop("plate.dxf", await File.ReadAllTextAsync(plate));
        await Expect(Panel).ToContainTextAsync("Repeats curve");
        await Tab("Cut").ClickAsync();
        await Expect(Panel).ToContainTextAsync("Open paths1");
        foreach (string layer in DrawingFile.Read(plate).Curves.Select(item => item.Layer).Except(["CUT"]))
            await Page.Locator(".row.layer", new() { HasText = layer }).ClickAsync();
        await Type("Kerf", "0.3");
        await Type("Feed, mm/min", "900");
        await Expect(Panel).ToContainTextAsync("Outlines2Holes7Open paths0");
        var download = await Page.RunAndWaitForDownloadAsync(() => Press("Save G-code"));

        using var folder = new ScratchFolder();
        string[] line = ["cut", plate, .. "--layer CUT --kerf 0.3 --tolerance 0.01 --feed 900 -o".Split(' '), folder["plate.nc"]];
        Assert.Equal(0, Cli.Program.Run(line, new Terminal(Stream.Null, Stream.Null, TextWriter.Null)));
        Assert.Equal("plate.nc", download.SuggestedFilename);
        Assert.Equal(await File.ReadAllTextAsync(folder["plate.nc"]), await File.ReadAllTextAsync(await download.PathAsync()));
    }

    [Fact]
    public async Task Faults_are_listed_and_go_when_they_are_mended()
    {
        await Drop("faults.json", """
            [{"degree": 1, "points": [[0, 0], [40, 0], [40, 30]], "name": "<b>"},
             {"degree": 1, "points": [[40, 30], [0, 30], [0, 0.5]]},
             {"degree": 1, "points": [[35, 10], [45, 10], [45, 20], [35, 10]]},
             {"degree": 1, "points": [[0, 0], [40, 0], [40, 30]]}]
            """);
        await Expect(Findings.Filter(new() { HasText = "Cross" })).ToHaveCountAsync(2);
        await Findings.Filter(new() { HasText = "Repeats curve 0 ('<b>')" }).ClickAsync();
        await Press("Delete curve 3");
        await Expect(Page.Locator(".row.curve")).ToHaveCountAsync(3);
        await Expect(Findings.First).ToContainTextAsync("Gap of 0.5");

        await Tab("Cut").ClickAsync();
        await Expect(Page.GetByText("Save G-code")).ToBeDisabledAsync();
        await Type("Close gaps up to", "0.6");
        await Expect(Panel).ToContainTextAsync("Open paths0");
        await Press("Save G-code");
        await Expect(Page.Locator("#message")).ToContainTextAsync("no real unit");

        await Tab("Contours").ClickAsync();
        await Expect(Findings).ToHaveCountAsync(2);
        await Findings.Last.ClickAsync();
        await Page.Locator(".row.curve").Last.ClickAsync();
        await Page.Keyboard.PressAsync("Delete");
        await Expect(Panel).ToContainTextAsync("No gaps");
        await Page.GetByLabel("Undo").ClickAsync();
        await Expect(Findings).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task Dragging_an_end_takes_its_neighbor_along_and_an_arc_stays_an_arc()
    {
        await Drop("sector.json", Sector);
        await Expect(Page.Locator(".row.curve")).ToHaveTextAsync(["0linelength 40", "1linelength 40", "2arcradius 40"]);
        await Page.Locator(".row.curve").First.ClickAsync();
        await Tab("Curve").ClickAsync();
        await Expect(Panel).ToContainTextAsync("1, open");
        var (from, to) = (await PixelOf(new(40, 0, 0)), await PixelOf(new(30, 5, 0)));
        await Drag(from.X, from.Y, to.X, to.Y);

        var curves = await Saved();
        Assert.InRange(curves[0].EndPoint.DistanceTo(new(30, 5, 0)), 0, 0.2);
        Assert.Equal((curves[0].EndPoint, new Point3(0, 40, 0)), (curves[2].StartPoint, curves[2].EndPoint));
        Assert.True(curves[2].TryGetArc(out var arc));
        Assert.Equal(Math.PI / 2, arc.Sweep, 1e-12);
        Assert.True(arc.PointAt(0.5).DistanceTo(Point3.Origin) > 35);

        await Page.GetByLabel("Undo").ClickAsync();
        await Expect(Page.Locator(".row.curve").Last).ToContainTextAsync("radius 40");
        await Page.GetByLabel("Keep its ends joined").UncheckAsync();
        await Type("x", "39");
        await Tab("Drawing").ClickAsync();
        await Expect(Findings).ToHaveTextAsync([new System.Text.RegularExpressions.Regex("Gap of 1curve")]);
    }

    [Fact]
    public async Task A_deleted_curve_is_drawn_anew_between_the_ends_that_it_left()
    {
        await Drop("sector.json", Sector);
        await Tab("Draw").ClickAsync();
        await Press("Delete curve 2");
        await Press("Spline");
        foreach (var point in new Point3[] { new(40.3, 0.2, 0), new(25, 25, 0), new(0.2, 39.7, 0) })
        {
            var (x, y) = await PixelOf(point);
            await Page.Mouse.ClickAsync(x, y);
        }

        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator(".row[aria-selected=true]")).ToContainTextAsync("spline");
        await Press("Circle");
        foreach (string x in new[] { "10", "13" })
        {
            await Page.GetByLabel("x", new() { Exact = true }).FillAsync(x);
            await Type("y", "10");
        }

        await Expect(Page.Locator(".row.curve").Last).ToHaveTextAsync("3circleradius 3");
        var spline = (await Saved())[2];
        Assert.Equal((new Point3(40, 0, 0), new Point3(0, 40, 0)), (spline.StartPoint, spline.EndPoint));
        Assert.InRange(spline.ClosestPoint(new(25, 25, 0)).Distance, 0, 0.2);
        await Tab("Contours").ClickAsync();
        await Expect(Panel).ToContainTextAsync("Closed2Open0");
    }

    [Fact]
    public async Task A_dropped_table_is_fitted_and_its_curve_can_be_deleted_and_brought_back()
    {
        string scan = Repository.Example("scan.csv");
        await Drop("scan.csv", await File.ReadAllTextAsync(scan));
        await Expect(Panel).ToContainTextAsync("passes through them");

        // The reply to one setting comes while the next is being typed.
        var typed = new TaskCompletionSource();
        await Page.RouteAsync("**/api/fit?*", async route =>
        {
            await typed.Task;
            await route.ContinueAsync();
        });
        await Page.GetByLabel("Closed").CheckAsync();
        await Page.GetByLabel("Tolerance").FillAsync("0.01");
        typed.SetResult();
        await Expect(Page.Locator("#document-name")).ToContainTextAsync("edited");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Panel).ToContainTextAsync("the largest error is 0.00");
        await Page.Locator("#canvas").PressAsync("Delete");
        await Expect(Tab("Curve")).ToBeHiddenAsync();
        await Page.GetByLabel("Undo").ClickAsync();

        var curve = Assert.Single(await Saved());
        var points = PointTable.Read(scan).Points.ToArray();
        Assert.True(curve.IsPeriodic && curve.Points.Length < points.Length / 2);
        Assert.All(points, point => Assert.InRange(curve.ClosestPoint(point).Distance, 0, 0.01));
    }

    private Task Press(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).ClickAsync();

    private async Task<NurbsCurve[]> Saved() =>
        [.. DrawingFile.Read(await Download(DrawingFormat.Json.Name)).Curves.Select(item => item.Curve)];
}
