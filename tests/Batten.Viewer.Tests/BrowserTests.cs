using Batten.Cli.Viewer;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Batten.Viewer.Tests;

/// <summary>Uses the page as a person would. An error in the console, or a request to another host, fails any test.</summary>
public abstract class BrowserTests(Chromium chromium) : IClassFixture<Chromium>, IAsyncLifetime
{
    private readonly ViewerServer server = ViewerServer.Start(0, null);
    private readonly List<string> faults = [];

    protected IPage Page { get; private set; }

    public async ValueTask InitializeAsync()
    {
        if (chromium.Browser is null)
            return;

        Page = await chromium.Browser.NewPageAsync(new()
        {
            ViewportSize = new() { Width = 1366, Height = 768 },
            Permissions = ["clipboard-read", "clipboard-write"],
        });
        Page.Console += (_, message) => faults.AddRange(IsFault(message) ? [message.Text] : []);
        Page.PageError += (_, error) => faults.Add(error);
        Page.Request += (_, request) => faults.AddRange(request.Url.Contains(server.Url) ? [] : [request.Url]);
        await Page.GotoAsync(server.Url);
    }

    public async ValueTask DisposeAsync()
    {
        if (Page is not null)
            await Page.CloseAsync();
        server.Dispose();
        GC.SuppressFinalize(this);
        Assert.Empty(faults);
    }

    // Without a graphics card, the browser remarks on the cost of each copy from WebGL.
    private static bool IsFault(IConsoleMessage message) =>
        message.Type is "error" or "warning" && !message.Text.Contains("GPU stall due to ReadPixels");

    protected ILocator Tab(string name) => Page.GetByRole(AriaRole.Tab, new() { Name = name, Exact = true });

    protected void NeedBrowser() =>
        Assert.SkipWhen(Page is null, "No Chromium is on the path, and BATTEN_BROWSER names none.");

    protected async Task Drop(string name, string text)
    {
        NeedBrowser();
        await Expect(Page.Locator(".card")).Not.ToHaveCountAsync(0);
        var transfer = await Page.EvaluateHandleAsync(
            "([name, text]) => { const data = new DataTransfer(); data.items.add(new File([text], name)); return data; }",
            new[] { name, text });
        await Page.DispatchEventAsync("body", "drop", new { dataTransfer = transfer });
    }

    protected async Task Type(string label, string value)
    {
        await Page.GetByLabel(label, new() { Exact = true }).FillAsync(value);
        await Page.Keyboard.PressAsync("Enter");
    }

    protected async Task Drag(float fromX, float fromY, float toX, float toY)
    {
        await Page.Mouse.MoveAsync(fromX, fromY);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(toX, toY, new() { Steps = 12 });
        await Page.Mouse.UpAsync();
    }

    protected async Task<(float X, float Y)> PixelOf(Point3 point)
    {
        var box = await Page.Locator("#canvas").BoundingBoxAsync();
        var at = await Page.EvaluateAsync<double[]>(
            "async at => (await import('/page/camera.js')).project(at)", ViewerJson.Of(point));
        return (box.X + (float)at[0], box.Y + (float)at[1]);
    }

    protected async Task<string> Download(string choice)
    {
        await Page.GetByText("Save…").ClickAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() =>
            Page.GetByRole(AriaRole.Button, new() { Name = choice, Exact = true }).ClickAsync());
        return await download.PathAsync();
    }
}
