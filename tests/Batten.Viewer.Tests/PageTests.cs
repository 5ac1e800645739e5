using Batten.Formats;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Batten.Viewer.Tests;

/// <summary>The page's work on curves.</summary>
public sealed class PageTests(Chromium chromium) : BrowserTests(chromium)
{
    [Fact]
    public async Task Colors_are_drawn_hidden_curves_are_not_and_saving_keeps_both()
    {
        const string file = """
            <svg xmlns="http://www.w3.org/2000/svg" data-hidden-shapes="keep" stroke="#00f">
              <rect width="90" height="60" stroke="red" stroke-dasharray="3 1" fill-rule="evenodd"/>
              <path d="M10 20H80" fill="none"/>
              <path d="M10 40H80" display="none"/>
            </svg>
            """;
        await Drop("looks.svg", file);
        await Expect(Page.Locator(".row.curve").Last).ToContainTextAsync("hidden");
        var (x, shownY) = await PixelOf(new(45, -20, 0));
        await Painted(x, shownY, true);
        await Painted(x, (await PixelOf(new(45, -40, 0))).Y, false);

        var original = DrawingFile.Read(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(file)));
        var saved = DrawingFile.Read(await Download(DrawingFormat.Json.Name));
        Assert.Equal(original.Curves.Select(Look), saved.Curves.Select(Look));

        static object Look(DrawingCurve item) => (item.Color, item.LineType, item.IsHidden, item.Fill);
    }

    [Fact]
    public async Task Dragging_a_point_moves_the_curve_and_one_undo_brings_it_back()
    {
        await OpenExample("Corner cutting", "Edit");
        var original = await SavedCurve();
        var (x, y) = await PixelOf(original.PointAt(2));
        await Painted(x, y, true);

        var (fromX, fromY) = await PixelOf(original.Points[3]);
        await Drag(fromX, fromY, fromX + 60, fromY - 250);
        await Painted(x, y, false);

        await Page.Keyboard.PressAsync("Control+z");
        await Painted(x, y, true);
        await Expect(Page.GetByLabel("Undo")).ToBeDisabledAsync();
        await Page.GetByLabel("Redo").ClickAsync();
        await Painted(x, y, false);

        var moved = await SavedCurve();
        var (toX, toY) = await PixelOf(moved.Points[3]);
        Assert.InRange(double.Hypot(toX - fromX - 60, toY - fromY + 250), 0, 1);
        Assert.Equal((original.Points[2], 0), (moved.Points[2], moved.Points[3].Z));
    }

    [Fact]
    public async Task A_slow_reply_does_not_overwrite_a_later_edit()
    {
        await OpenExample("Corner cutting", "Edit");
        var release = await HoldNextScene();
        await Type("Weight", "5");
        await Type("Weight", "7");
        await Page.GetByText("Raise degree").ClickAsync();
        release.SetResult();

        await Expect(Page.Locator("#panel")).ToContainTextAsync("4, open");
        Assert.Equal(7, (await SavedCurve()).Weights[0]);
    }

    [Fact]
    public async Task Edits_made_before_a_reply_build_on_one_another()
    {
        await OpenExample("Corner cutting", "Edit");
        var release = await HoldNextScene();
        await Type("x", "-5");
        await Type("y", "7");
        await Page.Locator("#canvas").FocusAsync();
        await Page.Keyboard.PressAsync("Alt+ArrowRight");
        await Page.Keyboard.PressAsync("Alt+ArrowRight");
        await Page.Locator("#t-value").FillAsync("3");
        await Page.GetByText("Insert knot at t").ClickAsync();
        release.SetResult();

        var curve = await SavedCurve();
        Assert.Equal(7, curve.StartPoint.Y);
        Assert.Equal(16, (await PixelOf(curve.StartPoint)).X - (await PixelOf(new Point3(-5, 7, 0))).X, 1.0);
        Assert.Contains(3, curve.Knots);
    }

    [Fact]
    public async Task A_drag_during_play_sends_only_its_latest_position()
    {
        await OpenExample("Corner cutting", "Edit");
        var (x, y) = await PixelOf(new Point3(30, 40, 0));
        int edits = 0;
        Page.Request += (_, request) => edits += request.PostData?.Contains("MovePoint") == true ? 1 : 0;
        var release = await HoldNextScene();
        await Page.GetByLabel("Play", new() { Exact = true }).ClickAsync();
        await Drag(x, y, x + 100, y + 100);
        release.SetResult();

        Assert.True((await SavedCurve()).Points[2].X > 35);
        Assert.Equal(1, edits);
    }

    [Fact]
    public async Task A_refusal_outlasts_later_scenes_and_undoing_everything_leaves_nothing_unsaved()
    {
        await OpenExample("Corner cutting", "Edit");
        await Type("Weight", "3");
        await Expect(Page.Locator("#document-name")).ToContainTextAsync("edited");
        await Type("Weight", "-1");
        await Page.Locator("#t-slider").PressAsync("End");
        await Expect(Page.Locator("#t-value")).ToHaveValueAsync("4");
        await Expect(Page.Locator("#panel-error")).ToContainTextAsync("Weight 0 is -1");

        await Page.GetByLabel("Undo").ClickAsync();
        await Expect(Page.Locator("#document-name")).ToHaveTextAsync("cubic.json");
    }

    [Theory]
    [InlineData(5432109.876, 1, "5432109.876")]
    [InlineData(0, 1e-120, "0")]
    public async Task A_far_or_tiny_curve_keeps_its_digits(double x, double size, string shown)
    {
        await Drop("line.json", FormattableString.Invariant($$"""{"points": [[{{x}}, {{size}}], [{{x + size}}, 0]]}"""));
        await Expect(Page.GetByLabel("x", new() { Exact = true })).ToHaveValueAsync(shown);
        await Page.Locator("#canvas").PressAsync("Alt+ArrowUp");
        Assert.InRange((await SavedCurve()).StartPoint.Y / size, 1.005, 1.05);
    }

    [Fact]
    public async Task Hiding_a_layer_hides_the_selected_curve_too()
    {
        await Drop("two.json", """[{"layer": "A", "points": [[0, 0], [9, 0]]}, {"layer": "B", "points": [[0, 1], [1, 1]]}]""");
        await Expect(Page.Locator("#legend")).ToContainTextAsync("curve");
        var (x, y) = await PixelOf(new Point3(4, 0, 0));
        await Painted(x, y, true);
        await Page.Locator(".row.layer").First.ClickAsync();
        await Painted(x, y, false);
    }

    [Fact]
    public async Task A_curve_too_large_to_explore_does_not_show_the_numbers_of_another()
    {
        await OpenExample("Corner cutting", "Edit");
        string points = string.Join(',', Enumerable.Range(0, 100).Select(i => $"[{i}, {i % 2}]"));
        await Drop("large.json", $$"""{"degree": 64, "points": [{{points}}]}""");
        await Expect(Page.Locator("#panel-error")).ToContainTextAsync("too large to explore");
        await Expect(Page.Locator("#panel-body")).ToBeHiddenAsync();
        await Expect(Page.Locator("#t-value")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task Every_panel_shows_its_numbers()
    {
        await OpenExample("An exact circle", "Corner cutting");
        await Page.Locator("#t-value").FillAsync("0.5");
        await Page.Keyboard.PressAsync("Enter");
        (string Tab, string Text)[] panels =
        [
            ("Corner cutting", "7.0710678"), ("Envelope", "straight lines"), ("Refinement", "4.14 mm"),
            ("Shape", "Inflections0"), ("Basis", "0.4142"), ("Edit", "62.83185 mm"), ("Matrix", "−22"),
        ];
        foreach (var (tab, text) in panels)
        {
            await OpenPanel(tab);
            await Expect(Page.Locator("#panel-body")).ToContainTextAsync(text);
        }

        await Page.GetByText("Copy as LaTeX").ClickAsync();
        await Expect(Page.GetByText("Copied")).ToBeVisibleAsync();
        Assert.Matches(@"1 & -2 & 1\s+\\end\{array\}", await Page.EvaluateAsync<string>("navigator.clipboard.readText()"));

        await Page.GetByLabel("Play", new() { Exact = true }).ClickAsync();
        await Expect(Page.Locator("#panel-body")).ToContainTextAsync("t from 1 to 2");
    }

    [Fact]
    public async Task Long_fractions_are_shown_rounded()
    {
        await Drop(
            "odd.json", """{"points": [[0, 0], [1, 2], [3, 2], [4, 0]], "knots": [0, 0, 0, 0.7071067811865476, 1, 1, 1]}""");
        await OpenPanel("Matrix");
        await Expect(Page.Locator(".matrix tr").Last).ToHaveTextAsync("1−1.710.707");
        await Expect(Page.GetByText("rounded here")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Dragging_the_line_changes_both_counts()
    {
        await OpenExample("Corner cutting", "Shape");
        await Expect(Page.Locator(".tally")).ToHaveTextAsync("3curve≤3polygon");
        var middle = (await SavedCurve()).Bounds().Center;
        var (from, to) = (await PixelOf(middle with { X = 25 }), await PixelOf(new Point3(25, 37.5, 0)));
        await Drag(from.X, from.Y, to.X, to.Y);
        await Expect(Page.Locator(".tally")).ToHaveTextAsync("0curve≤2polygon");
    }

    [Fact]
    public async Task A_dropped_drawing_can_be_picked_from_and_saved_in_every_format()
    {
        await Drop("bracket.dxf", await File.ReadAllTextAsync(Repository.Example("bracket.dxf")));
        var source = DrawingFile.Read(Repository.Example("bracket.dxf"));
        await Expect(Page.Locator(".row.curve")).ToHaveCountAsync(source.Curves.Count);

        var (index, hole) = source.Curves.Index().Last(each => each.Item.Curve.IsClosed);
        var (x, y) = await PixelOf(hole.Curve.PointAt(hole.Curve.Domain.At(0.1)));
        await Page.Mouse.ClickAsync(x, y);
        await Expect(Page.Locator(".row[aria-selected=true] small").First).ToHaveTextAsync($"{index}");

        foreach (var format in Cli.Program.Formats.Where(format => format.CanWrite))
        {
            var saved = DrawingFile.Read(await Download(format.Name), new ReadOptions { Formats = Cli.Program.Formats });
            Assert.Equal(source.Curves.Sum(item => item.Curve.Length()), saved.Curves.Sum(item => item.Curve.Length()), 0.01);
        }

        await Tab("Curve").ClickAsync();
        Assert.Contains("control polygon", await File.ReadAllTextAsync(await Download("This panel's figure")));
    }

    [Fact]
    public async Task An_invalid_edit_and_a_bad_file_are_explained_and_lose_nothing()
    {
        await OpenExample("Corner cutting", "Edit");
        await Type("Weight", "3");
        await Type("Weight", "-1");
        await Expect(Page.Locator("#panel-error")).ToContainTextAsync("Weight 0 is -1");
        await Expect(Page.GetByLabel("Weight")).ToHaveValueAsync("3");

        await Drop("cut.json", """{"points": [[0, 0], [1""");
        await Expect(Page.Locator("#message")).ToContainTextAsync("cut.json");
        Assert.Equal(3, (await SavedCurve()).Weights[0]);
    }

    [Fact]
    public async Task The_keyboard_alone_edits_points_and_knots()
    {
        await OpenExample("Corner cutting", "Edit");
        await Page.Locator("#canvas").FocusAsync();
        await Page.Keyboard.PressAsync("]");
        await Page.Keyboard.PressAsync("Alt+ArrowUp");
        await Type("Move to", "1.25");
        await Page.GetByText("Insert knot at t").PressAsync("Enter");
        await Expect(Page.Locator(".knot")).ToHaveCountAsync(5);

        var curve = await SavedCurve();
        Assert.Equal([0, 0.6, 1.25, 2, 4], curve.Knots.Distinct());
        Assert.True(curve.TangentAt(0).Y > new Vec3(1, 3.01, 0).Normalized().Y);
    }

    [Fact]
    public async Task Names_from_a_file_stay_text()
    {
        const string Name = "<img src=x onerror=console.error(1)>";
        await Drop(
            "<b>.json", $$"""[{"name": "{{Name}}", "layer": "<i>", "points": [[0, 0], [1, 1]]}, {"points": [[0, 1], [1, 0]]}]""");
        await Expect(Page.Locator(".row.curve span").First).ToHaveTextAsync(Name);
        await Expect(Page.Locator("#document-name")).ToHaveTextAsync("<b>.json");
        await Expect(Page.Locator("#list img, #list i, header b")).ToHaveCountAsync(0);
    }

    private async Task OpenPanel(string name)
    {
        await Tab(name == "Edit" ? "Curve" : "Theory").ClickAsync();
        if (name != "Edit")
            await Tab(name).ClickAsync();
    }

    private async Task OpenExample(string title, string tab)
    {
        NeedBrowser();
        await Page.Locator(".card", new() { HasText = title }).ClickAsync();
        await Expect(Page.Locator("#legend")).ToContainTextAsync("curve");
        await OpenPanel(tab);
    }

    // The next request for a scene waits until the result is set.
    private async Task<TaskCompletionSource> HoldNextScene()
    {
        var release = new TaskCompletionSource();
        await Page.RouteAsync("**/api/scene", Hold, new() { Times = 1 });
        return release;

        async Task Hold(IRoute route)
        {
            await release.Task;
            await route.ContinueAsync();
        }
    }

    // Waits until the curve's blue is, or is not, at a pixel of the canvas.
    private async Task Painted(float x, float y, bool expected) => await Page.EvaluateAsync(
        """
        async ([x, y, expected]) => {
          const canvas = document.getElementById("canvas"), box = canvas.getBoundingClientRect();
          const copy = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
          for (let tries = 0; tries < 1000; tries++) {
            copy.clearRect(0, 0, 1, 1);
            copy.drawImage(canvas, -Math.floor(x - box.x), -Math.floor(y - box.y));
            const [red, , blue, alpha] = copy.getImageData(0, 0, 1, 1).data;
            if ((alpha > 100 && blue > red + 100) === expected) return;
            await new Promise((done) => setTimeout(done, 30));
          }
          throw new Error(`The curve is ${expected ? "not" : "still"} at ${x}, ${y}.`);
        }
        """,
        new object[] { (double)x, (double)y, expected });

    private async Task<NurbsCurve> SavedCurve() => DrawingFile.Read(await Download(DrawingFormat.Json.Name)).Curves[0].Curve;
}
