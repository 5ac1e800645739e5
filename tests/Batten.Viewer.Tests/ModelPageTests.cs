using Batten.Formats;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Batten.Viewer.Tests;

/// <summary>The page's work on bodies and surfaces. The coupling's hub has radius 18, and its bore 10.</summary>
public sealed class ModelPageTests(Chromium chromium) : BrowserTests(chromium)
{
    private static readonly Point3 OnHub = new(18 / Math.Sqrt(2), -18 / Math.Sqrt(2), 20);

    [Fact]
    public async Task An_assembly_is_picked_measured_sectioned_and_exported()
    {
        await OpenCard("A solid assembly");
        await Expect(Page.Locator("#branches .name")).ToHaveCountAsync(7);
        await ClickOn(OnHub);
        await Expect(Page.Locator("#picked")).ToContainTextAsync("cylinder, radius 18");
        await Page.WaitForFunctionAsync(
            """
            () => {
              const canvas = document.getElementById("canvas"), copy = new OffscreenCanvas(1, 1).getContext("2d");
              copy.drawImage(canvas, -canvas.width / 2 - 40, -canvas.height / 2);
              return copy.getImageData(0, 0, 1, 1).data[3] === 255;
            }
            """);

        await Tab("Section").ClickAsync();
        await Button("Z").ClickAsync();
        await Type("Position", "20");
        var contours = DrawingFile.Read(await Saved("DXF")).Curves;
        Assert.Equal([10, 18], contours.Select(item => Math.Round(item.Curve.Length() / Math.Tau, 6)).Order());

        await Button("Show only bolt 1").PressAsync("Enter");
        await Tab("Export").ClickAsync();
        await Type("Tolerance", "0.05");
        byte[] stl = await File.ReadAllBytesAsync(await Saved("STL"));
        var bolt = DrawingFile.Read(Repository.Example("coupling.step")).Bodies[2].Body;
        Assert.Equal(bolt.Tessellate(0.05).TriangleCount, BitConverter.ToInt32(stl, 80));
    }

    [Fact]
    public async Task Without_WebGL_the_wireframe_is_picked_and_measured()
    {
        NeedBrowser();
        await Page.EvaluateAsync(
            """
            () => {
              const own = HTMLCanvasElement.prototype.getContext;
              HTMLCanvasElement.prototype.getContext = function (kind) { return kind === "2d" ? own.call(this, kind) : null; };
            }
            """);
        await OpenCard("A solid assembly");
        await ClickOn(OnHub);
        await ClickOn(new(-10 / Math.Sqrt(2), 10 / Math.Sqrt(2), 20));
        await Expect(Page.Locator("#picked")).ToContainTextAsync("cylinder, radius 10");
        await Expect(Page.Locator("#picked")).ToContainTextAsync("Axis to axis0 mm");
    }

    [Fact]
    public async Task Dragging_a_point_of_a_seam_keeps_the_surface_closed()
    {
        await OpenCard("A surface");
        var (x, y) = await PixelOf(new(50, 0, 50));
        await Drag(x, y, x + 40, y);
        var surface = DrawingFile.Read(await Download(DrawingFormat.Json.Name)).Surfaces[0].Surface;
        Assert.Equal(x + 40, (await PixelOf(surface.Points[2])).X, 1.0);
        Assert.True(surface.IsClosedU);

        await Page.GetByLabel("Undo").ClickAsync();
        await Expect(Page.GetByLabel("x", new() { Exact = true })).ToHaveValueAsync("50");
    }

    [Fact]
    public async Task The_page_fits_a_phone()
    {
        NeedBrowser();
        await Page.SetViewportSizeAsync(360, 740);
        await OpenCard("A solid assembly");
        Assert.Equal(360, await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await Expect(Tab("Theory")).ToBeInViewportAsync(new() { Ratio = 0.99f });
    }

    private ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private async Task OpenCard(string title)
    {
        NeedBrowser();
        await Page.Locator(".card", new() { HasText = title }).ClickAsync();
        await Expect(Tab("Model")).ToHaveAttributeAsync("aria-selected", "true");
    }

    private async Task ClickOn(Point3 point)
    {
        var (x, y) = await PixelOf(point);
        await Page.Mouse.ClickAsync(x, y);
    }

    private async Task<string> Saved(string format) =>
        await (await Page.RunAndWaitForDownloadAsync(() => Button(format).ClickAsync())).PathAsync();
}
