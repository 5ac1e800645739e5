using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Batten.Cli.Viewer;

namespace Batten.Viewer.Tests;

/// <summary>Holds the server to the routes, the requests and the keys of the answers that were released.</summary>
public sealed class ReleasedTests
{
    // Requests are text and not the server's own types, which would follow a renaming.
    private const string Curve = """
        {"degree": 2, "knots": [0, 0, 0, 1, 2, 2, 2], "points": [[0, 0, 0], [1, 2, 0], [3, 2, 0], [4, 0, 0]],
         "weights": [1, 2, 1, 1]}
        """;

    private const string Show = """
        {"layers": ["Curve", "Polygon", "Knots", "Cutting", "Envelope", "Refinement", "Crossings", "Comb", "Basis"],
         "projection": {"azimuth": 0, "elevation": 90}, "t": 0.5, "level": 1, "members": 3, "steps": 1,
         "line": [[0, 1, 0], [1, 1, 0]]}
        """;

    private const string Items = """
        {"key": "", "bodies": [], "surfaces": [{"degrees": [1, 1], "knots": [[0, 0, 1, 1], [0, 0, 1, 1]],
         "points": [[0, 0, 0], [0, 1, 0], [1, 0, 0], [1, 1, 1]], "weights": [1, 1, 1, 1]}]}
        """;

    private static readonly Promises Released = new("Batten.Viewer.Tests");

    public static TheoryData<string> Requests => [.. Released.Questions];

    [Theory]
    [MemberData(nameof(Requests))]
    public async Task A_route_answers_as_it_was_released(string request)
    {
        string[] words = request.Split(' ', 3);
        var answer = await Send(words[0], words[1], words.ElementAtOrDefault(2));
        string type = answer.Content.Headers.ContentType.MediaType;
        Released.Check(
            request,
            type == "application/json" ? JsonKeys.Of(JsonElement.Parse(await answer.Content.ReadAsStringAsync())) : type);
    }

    [Theory]
    [InlineData("""{"kind": "MovePoint", "index": 1, "point": [1, 7, 0]}""", "[1,7,0]")]
    [InlineData("""{"kind": "SetWeight", "index": 2, "value": 7}""", "\"weights\":[1,2,7,1]")]
    [InlineData("""{"kind": "MoveKnots", "index": 4, "count": 3, "value": 7}""", "\"knots\":[0,0,0,1,7,7,7]")]
    [InlineData("""{"kind": "InsertKnot", "value": 1.5}""", "\"knots\":[0,0,0,1,1.5,2,2,2]")]
    [InlineData("""{"kind": "ElevateDegree"}""", "\"degree\":3")]
    public async Task An_edit_is_understood_as_it_was_released(string edit, string part)
    {
        var answer = await Send(
            "POST", "/api/scene", $$"""{"curve": CURVE, "show": SHOW, "tolerance": 0.1, "matrix": false, "edit": {{edit}}}""");
        Assert.Contains(part, JsonElement.Parse(await answer.Content.ReadAsStringAsync()).GetProperty("curve").GetRawText());
    }

    [Fact]
    public void Every_route_is_recorded()
    {
        string source = File.ReadAllText(Path.Combine(Repository.Root, "src", "Batten.Cli", "Viewer", "Routes.cs"));
        Assert.Equal(
            Regex.Matches(source, "\"api\", \"(\\w+)\"").Select(route => route.Groups[1].Value).Order(),
            Regex.Matches(string.Join(' ', Released.Questions), @"/api/(\w+)")
                .Select(route => route.Groups[1].Value).Distinct().Order());
    }

    private static async Task<HttpResponseMessage> Send(string method, string path, string body)
    {
        using var server = ViewerServer.Start(0, null);
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new Uri(server.Url) };
        using var request = new HttpRequestMessage(new HttpMethod(method), path)
        {
            Content = body is null
                ? null
                : new StringContent(body.Replace("CURVE", Curve).Replace("SHOW", Show).Replace("ITEMS", Items)),
        };
        var answer = await client.SendAsync(request);
        Assert.Equal(HttpStatusCode.OK, answer.StatusCode);
        return answer;
    }
}
