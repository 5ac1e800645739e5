using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;

namespace Batten.Cli.Viewer;

/// <summary>What the server answers. Each request carries its whole input, so none depends on another.</summary>
/// <remarks>A route is one line of <see cref="Answer"/>. <c>Compute</c> gives it the limits and the error messages.</remarks>
internal sealed class Routes(DocumentData? document)
{
    private static readonly SemaphoreSlim Workers = new(WorkLimits.Concurrent);

    public static Task Refuse(HttpContext context, int status, string message)
    {
        context.Response.StatusCode = status;
        return context.Response.WriteAsJsonAsync(new ErrorData(message), ViewerJson.Default.ErrorData);
    }

    public Task Answer(HttpContext context) => (context.Request.Method, context.Request.Path.Value?.Split('/')) switch
    {
        ("GET", ["", "api", "start"]) => context.Response.WriteAsJsonAsync(Start(), ViewerJson.Default.StartData),
        ("GET", ["", "api", "pictures", var file]) when Gallery.Picture(file) is { } picture => SendPicture(context, picture),
        ("POST", ["", "api", "open"]) => Compute(context, ViewerJson.Default.DocumentData, (body, stop) =>
            Documents.Open(context.Request.Query["name"].FirstOrDefault() ?? "drawing", body, stop)),
        ("POST", ["", "api", "outlines"]) =>
            Compute(context, ViewerJson.Default.OutlineRequest, ViewerJson.Default.OutlineDataArray, Documents.Outlines),
        ("POST", ["", "api", "scene"]) =>
            Compute(context, ViewerJson.Default.SceneRequest, ViewerJson.Default.SceneData, Scenes.Of),
        ("POST", ["", "api", "save"]) =>
            Compute(context, ViewerJson.Default.SaveRequest, ViewerJson.Default.SavedData, Documents.Save),
        ("POST", ["", "api", "figure"]) =>
            Compute(context, ViewerJson.Default.FigureRequest, ViewerJson.Default.SavedData, Documents.Export),
        ("GET", ["", ""]) => SendResource(context, "page/index.html"),
        _ => SendResource(context, context.Request.Path.Value?.TrimStart('/') ?? ""),
    };

    private static Task SendPicture(HttpContext context, string picture)
    {
        context.Response.ContentType = Resources.MediaTypeOf(".svg");
        return context.Response.WriteAsync(picture);
    }

    private static async Task SendResource(HttpContext context, string path)
    {
        await using var content = HttpMethods.IsGet(context.Request.Method) ? Resources.Open(path) : null;
        context.Response.ContentType = Resources.MediaTypeOf(path);
        await (content?.CopyToAsync(context.Response.Body)
            ?? Refuse(context, StatusCodes.Status404NotFound, "There is no such page."));
    }

    private static Task Compute<TRequest, TResult>(
        HttpContext context,
        JsonTypeInfo<TRequest> request,
        JsonTypeInfo<TResult> result,
        Func<TRequest, CancellationToken, TResult> work) =>
        Compute(context, result, (body, stop) =>
            work(JsonSerializer.Deserialize(body, request) ?? throw new JsonException("It is null."), stop));

    private static async Task Compute<TResult>(
        HttpContext context, JsonTypeInfo<TResult> result, Func<Stream, CancellationToken, TResult> work)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        deadline.CancelAfter(WorkLimits.Time);
        try
        {
            byte[] answer;
            await Workers.WaitAsync(deadline.Token);
            try
            {
                using var body = new MemoryStream();
                await context.Request.Body.CopyToAsync(body, deadline.Token);
                body.Position = 0;
                answer = JsonSerializer.SerializeToUtf8Bytes(work(body, deadline.Token), result);
            }
            finally
            {
                Workers.Release();
            }

            context.Response.ContentType = "application/json; charset=utf-8";
            await context.Response.Body.WriteAsync(answer);
        }
        catch (Exception failure) when (!context.Response.HasStarted)
        {
            var (status, message) = Describe(failure);
            await Refuse(context, status, message);
        }
    }

    // A bad file or an invalid edit is an ordinary answer to a sound request; a browser logs any other status as an error.
    private static (int Status, string Message) Describe(Exception failure) => failure switch
    {
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } =>
            (StatusCodes.Status413PayloadTooLarge, $"This passes the viewer's limit of {WorkLimits.BodyBytes >> 20} MiB."),
        OperationCanceledException => (
            StatusCodes.Status200OK,
            Invariant($"This takes longer than the viewer's limit of {WorkLimits.Time.TotalSeconds} seconds.")),
        JsonException or FormatException => (StatusCodes.Status400BadRequest, $"The request is malformed. {failure.Message}"),
        _ when failure is IOException || Failures.IsRefusal(failure) => (StatusCodes.Status200OK, Failures.Describe(failure)),
        _ => (StatusCodes.Status500InternalServerError, Failures.Describe(failure)),
    };

    private StartData Start() => new(
        document,
        Gallery.Examples,
        [.. Program.Formats.Where(format => format.CanWrite).Select(format => new FormatData(format.Name, format.Extensions[0]))],
        [.. Program.Formats.Select(format => format.Name)],
        Views.Named);
}
