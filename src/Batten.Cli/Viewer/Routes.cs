using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http;

namespace Batten.Cli.Viewer;

/// <summary>What the server answers. Each request carries its whole input, but for bodies, which it names.</summary>
/// <remarks>A route is one line of <see cref="Answer"/>. <c>Compute</c> gives it the limits and the error messages.</remarks>
internal sealed class Routes(DocumentData? document)
{
    private static readonly SemaphoreSlim Workers = new(WorkLimits.Concurrent);

    private readonly OpenModels models = new(document?.Model);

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
            models.Keep(Documents.Open(context.Request.Query["name"].FirstOrDefault() ?? "drawing", body, stop))),
        ("POST", ["", "api", "outlines"]) =>
            Compute(context, ViewerJson.Default.OutlineRequest, ViewerJson.Default.OutlineDataArray, Documents.Outlines),
        ("POST", ["", "api", "scene"]) =>
            Compute(context, ViewerJson.Default.SceneRequest, ViewerJson.Default.SceneData, Scenes.Of),
        ("POST", ["", "api", "save"]) => Compute(
            context, ViewerJson.Default.SaveRequest, ViewerJson.Default.SavedData,
                (request, stop) => Documents.Save(request, models, stop)),
        ("POST", ["", "api", "figure"]) =>
            Compute(context, ViewerJson.Default.FigureRequest, ViewerJson.Default.SavedData, Documents.Export),
        ("POST", ["", "api", "meshes"]) => Compute(context, "application/octet-stream", (body, stop) =>
            ModelMeshes.Of(models.Find(Parse(body, ModelJson.Default.ItemsData)), stop)),
        ("POST", ["", "api", "measure"]) => Compute(context, ModelJson.Default.MeasuresData, (body, stop) =>
            ModelWork.Measure(models.FindAsBodies(Parse(body, ModelJson.Default.ItemsData)), stop)),
        ("POST", ["", "api", "pick"]) => Compute(context, ModelJson.Default.PickedData, (body, _) =>
            Feature.Describe(Parse(body, ModelJson.Default.PickRequest), models)),
        ("POST", ["", "api", "section"]) => Compute(context, ModelJson.Default.SectionData, (body, stop) =>
            ModelWork.Section(Parse(body, ModelJson.Default.SectionRequest), models, stop)),
        ("POST", ["", "api", "export"]) => Compute(context, ModelJson.Default.SavedData, (body, stop) =>
            ModelWork.Export(Parse(body, ModelJson.Default.ExportRequest), models, stop)),
        ("POST", ["", "api", "contours"]) =>
            Compute(context, DraftingJson.Default.ContoursRequest, DraftingJson.Default.ContoursData, ContourCheck.Of),
        ("POST", ["", "api", "cut"]) =>
            Compute(context, DraftingJson.Default.CutRequest, DraftingJson.Default.CutData, CutPreview.Of),
        ("POST", ["", "api", "gcode"]) =>
            Compute(context, DraftingJson.Default.CutRequest, ViewerJson.Default.SavedData, CutPreview.Gcode),
        ("POST", ["", "api", "fit"]) =>
            Compute(context, DraftingJson.Default.FitData, (body, stop) => TableFit.Of(context.Request.Query, body, stop)),
        ("POST", ["", "api", "sketch"]) =>
            Compute(context, DraftingJson.Default.SketchRequest, DraftingJson.Default.DrawnData, Sketches.Draw),
        ("POST", ["", "api", "ends"]) =>
            Compute(context, DraftingJson.Default.MoveEndsRequest, DraftingJson.Default.DrawnData, Sketches.MoveEnds),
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
        Compute(context, result, (body, stop) => work(Parse(body, request), stop));

    private static T Parse<T>(Stream body, JsonTypeInfo<T> type) =>
        JsonSerializer.Deserialize(body, type) ?? throw new JsonException("It is null.");

    private static Task Compute<TResult>(
        HttpContext context, JsonTypeInfo<TResult> result, Func<Stream, CancellationToken, TResult> work) =>
        Compute(context, "application/json; charset=utf-8", (body, stop) =>
            JsonSerializer.SerializeToUtf8Bytes(work(body, stop), result));

    private static async Task Compute(HttpContext context, string mediaType, Func<Stream, CancellationToken, byte[]> work)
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
                answer = work(body, deadline.Token);
            }
            finally
            {
                Workers.Release();
            }

            context.Response.ContentType = mediaType;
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
