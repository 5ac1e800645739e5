using System.Runtime.CompilerServices;
using Batten.Figures;

namespace Batten.Cli.Viewer;

/// <summary>What the commands <c>measure</c>, <c>section</c> and <c>mesh</c> do, for the items that the page shows.</summary>
internal static class ModelWork
{
    // Contours are drawn within this many times their own tolerance.
    private const double DrawingSlack = 2;

    private static readonly ConditionalWeakTable<Body, StrongBox<MassProperties>> Masses = [];

    /// <summary>The totals of some bodies. The volume is that of the closed ones.</summary>
    public static MeasuresData Measure(List<DrawingBody> items, CancellationToken cancellation)
    {
        var bounds = new PlacedBounds();
        List<Box3> boxes = [];
        List<MassProperties> masses = [];
        foreach (var item in items)
        {
            cancellation.ThrowIfCancellationRequested();
            boxes.Add(bounds.Tight(item));
            masses.Add(Masses.GetValue(item.Body, body => new(body.Measure())).Value.Transform(item.Placement));
        }

        List<QuantityData> quantities =
            [new("Size", ModelJson.Of(Boxes.Union(boxes).Size), 1), new("Area", [masses.Sum(mass => mass.Area)], 2)];
        int closed = items.Count(item => item.Body.IsClosed);
        if (closed > 0)
            quantities.Add(new("Volume", [masses.Sum(mass => mass.Volume ?? 0)], 3));
        if (masses is [var only])
            quantities.Add(QuantityData.Position("Centroid", only.Centroid));
        return new(closed, items.Sum(item => item.Body.Faces.Count), [.. quantities]);
    }

    public static SectionData Section(SectionRequest request, OpenModels models, CancellationToken cancellation)
    {
        var items = models.FindAsBodies(request.Items);
        var plane = new Plane3(ViewerJson.ToPoint(request.Origin), ViewerJson.ToPoint(request.Normal) - Point3.Origin);
        if (plane.Normal == Vec3.Zero)
            throw new ArgumentException("The plane has no normal.");

        double size = Boxes.Union(items.Select(new PlacedBounds().Loose)).Size.Length;
        var stack = new PlaneStack(plane, null, PlaneStack.ShareOfSize * size);
        List<string> warnings = [];
        var limiter = new WarningLimiter(warnings.Add);
        List<(DrawingBody Item, NurbsCurve Contour)> found = [];
        foreach (var item in items)
        {
            foreach (var (_, section) in stack.Cut(item, cancellation))
            {
                found.AddRange(section.Contours.Select(contour => (item, contour)));
                foreach (string warning in section.Warnings)
                    limiter.Add(item.Name is null ? warning : Message.Join(Message.Quote(item.Name), warning));
            }
        }

        limiter.Finish();
        var curves = found.ConvertAll(cut => stack.Place(cut.Item, cut.Contour, flat: false).Curve);
        WorkLimits.CheckDrawing(curves);
        TraceData[] traces =
            [.. curves.SelectMany(curve => Trace.Of(curve, DrawingSlack * stack.Tolerance)).Select(TraceData.Of)];
        return new(traces, curves.Count, curves.Sum(curve => curve.Length()), [.. warnings], Saved());

        SavedData? Saved()
        {
            if (request.Extension is null)
                return null;
            if (found.Count == 0)
                throw new ArgumentException("The plane cuts no body.");

            var flat = found.Select(cut => stack.Place(cut.Item, cut.Contour, flat: true));
            return Documents.Write(new(flat) { Units = request.Items.Unit }, request.Extension, [.. warnings], cancellation);
        }
    }

    public static SavedData Export(ExportRequest request, OpenModels models, CancellationToken cancellation)
    {
        var format = MeshFile.FormatOf("mesh" + request.Extension);
        var drawing = models.Find(request.Items);
        var made = drawing.Tessellate(request.Tolerance, new() { InParallel = true, CancellationToken = cancellation });
        var meshes = made.Select(item => item.Mesh);
        var written = format is MeshFormat.Glb or MeshFormat.ThreeMF ? meshes.Distinct() : meshes;
        WorkLimits.CheckTriangles(written.Sum(mesh => (long)mesh.TriangleCount));

        List<string> warnings = [.. made.Warnings];
        var options = new MeshWriteOptions
        {
            Format = format,
            Units = drawing.Units,
            Tolerance = request.Tolerance,
            OnWarning = warnings.Add,
            CancellationToken = cancellation,
        };
        using var file = new MemoryStream();
        MeshFile.Write(made, file, options);
        return new SavedData(file.ToArray(), [.. warnings]);
    }
}
