using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using Batten.Cli;
using Batten.Cli.Viewer;

namespace Batten.Viewer.Tests;

public sealed class ServerTests : IDisposable
{
    private readonly ViewerServer server = ViewerServer.Start(0, null);
    private readonly HttpClient client = new(new HttpClientHandler { UseProxy = false });

    public ServerTests() => client.BaseAddress = new Uri(server.Url);

    public void Dispose()
    {
        client.Dispose();
        server.Dispose();
    }

    [Fact]
    public async Task The_page_is_served_on_loopback_and_may_load_nothing_else()
    {
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/$", server.Url);
        var page = await client.GetAsync("/");
        Assert.Contains("<canvas", await page.Content.ReadAsStringAsync());
        Assert.StartsWith("default-src 'self'", Assert.Single(page.Headers.GetValues("Content-Security-Policy")));
    }

    [Theory]
    [InlineData("Host", "batten.example")]
    [InlineData("Host", "127.0.0.1.example")]
    [InlineData("Origin", "http://batten.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    public async Task A_request_from_elsewhere_is_forbidden(string header, string value)
    {
        client.DefaultRequestHeaders.Add(header, value);
        Assert.Equal(HttpStatusCode.Forbidden, (await client.GetAsync("/api/start")).StatusCode);
    }

    [Fact]
    public async Task No_request_names_a_file_of_this_computer()
    {
        string path = Repository.Example("circle.json");
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync("/page/" + Uri.EscapeDataString(path))).StatusCode);
        Assert.Contains("The file is empty", await Refusal("open?name=" + Uri.EscapeDataString(path), new StringContent("")));
    }

    [Fact]
    public async Task Every_example_opens_and_has_a_picture()
    {
        foreach (var example in Gallery.Examples)
        {
            var opened = await client.PostAsync(
                "/api/open", new ByteArrayContent(await client.GetByteArrayAsync("/examples/" + example.File)));
            var document = await opened.Content.ReadFromJsonAsync(ViewerJson.Default.DocumentData);
            Assert.True(document.Items.Length > 0 || document.Model.Surfaces.Length > 0);
            Assert.Contains("<path", await client.GetStringAsync("/api/pictures/" + example.File));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("{}")]
    [InlineData("""{"curves": null, "tolerance": 1}""")]
    public async Task A_malformed_request_is_a_bad_one(string body) =>
        Assert.Equal(HttpStatusCode.BadRequest, (await client.PostAsync("/api/outlines", new StringContent(body))).StatusCode);

    [Fact]
    public async Task Size_and_work_are_bounded()
    {
        client.DefaultRequestHeaders.ExpectContinue = true;
        var oversized = await client.PostAsync("/api/open", new ByteArrayContent(new byte[WorkLimits.BodyBytes + 1]));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, oversized.StatusCode);

        const string Grid = "0 SECTION 2 BLOCKS 0 BLOCK 2 B 0 LINE 10 0 20 0 11 1 21 0 0 ENDBLK 0 ENDSEC "
            + "0 SECTION 2 ENTITIES 0 INSERT 2 B 70 999 71 999 44 2 45 2 0 ENDSEC 0 EOF";
        Assert.Contains("200,000 curves", await Refusal("open", new StringContent(Grid.Replace(' ', '\n'))));

        var large = new NurbsCurve(KnotVector.ClampedUniform(64, 100), new Point3[100]);
        string refusal = await Refusal("scene", JsonContent.Create(Request(large, null), ViewerJson.Default.SceneRequest));
        Assert.Contains("too large to explore: at degree 64 the viewer's limit is 75", refusal);
    }

    [Fact]
    public void A_port_that_is_taken_is_named() =>
        Assert.Contains(
            "Cannot listen", Assert.Throws<InputException>(() => ViewerServer.Start(client.BaseAddress.Port, null)).Message);

    [Fact]
    public void Edits_keep_a_periodic_curve_periodic()
    {
        var curve = new NurbsCurve(
            2, [0, 1, 2, 3, 4, 5, 6, 7], [new(0, 0, 0), new(4, 0, 0), new(0, 4, 0), new(0, 0, 0), new(4, 0, 0)]);
        EditData[] edits =
        [
            new(EditKind.MovePoint, 4, Point: [5, 1, 0]),
            new(EditKind.SetWeight, 0, Value: 3),
            new(EditKind.MoveKnots, 3, Value: 3.5),
        ];
        var edited = edits.Aggregate(curve, (before, edit) => Scenes.Of(Request(before, edit), default).Curve.ToCurve());
        Assert.Equal(
            (true, new Point3(5, 1, 0), 3, 6.5), (edited.IsPeriodic, edited.Points[1], edited.Weights[3], edited.Knots[6]));
    }

    [Fact]
    public void A_figure_is_exported_as_shown_when_the_settings_no_longer_fit_the_curve()
    {
        var show = new ShowData([Figures.FigureLayers.Envelope], Figures.Projection.Top, T: 9, Level: 3, 5, 1, null);
        var saved = Documents.Export(new([CurveData.Of(Curves.Bezier((0, 0), (1, 1), (2, 0)))], show, null), default);
        Assert.Empty(saved.Warnings);
        Assert.Contains("tangent lines, member at τ = 1<", System.Text.Encoding.UTF8.GetString(saved.Content));
    }

    private static SceneRequest Request(NurbsCurve curve, EditData? edit) =>
        new(CurveData.Of(curve), new ShowData([], default, null, null, 1, 1, null), 0.01, false, edit);

    private async Task<string> Refusal(string route, HttpContent content) =>
        JsonElement.Parse(await (await client.PostAsync("/api/" + route, content)).Content.ReadAsStringAsync())
            .GetProperty("error").GetString();
}
