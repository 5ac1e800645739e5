namespace Batten.Figures;

/// <summary>Shaded meshes and the marks of a figure, fitted into a picture with a transparent background and no text.</summary>
internal sealed class Picture
{
    public const int LeastSide = 16;

    // The margin is this share of the shorter side, within these numbers of pixels.
    private const double MarginShare = 0.03, LeastMargin = 2, MostMargin = 16;

    // Unless its height is given, a picture is at most this tall for its width, as a figure is.
    private const double TallestShare = 0.8;

    // A band holds about so many samples, and a row of pixels more on each side, from which outlines reach into it.
    private const int BandSamples = 1 << 20, Overlap = 1;

    // In samples.
    private const double StrokeTolerance = 0.15;

    private readonly IReadOnlyList<ShadedMesh> meshes;
    private readonly IReadOnlyList<MarkGroup> groups;
    private readonly Point3 anchor;
    private readonly Transform3 toSamples;
    private readonly Box3[] meshBoxes;

    // Pixels to the unit of length.
    private readonly double scale;

    /// <param name="meshes">What is shaded.</param>
    /// <param name="groups">What is drawn in lines and dots.</param>
    /// <param name="projection">The direction of view.</param>
    /// <param name="width">In pixels.</param>
    /// <param name="height">In pixels, or null to suit what is shown.</param>
    public Picture(
        IReadOnlyList<ShadedMesh> meshes, IReadOnlyList<MarkGroup> groups, Projection projection, int width, int? height)
    {
        this.meshes = [.. meshes.Where(item => item.Mesh.TriangleCount > 0)];
        this.groups = groups;

        // Measuring from a point of the picture keeps the digits of one that lies far from the origin.
        anchor = this.meshes.Select(item => item.Placement.Apply(item.Mesh.Vertices[0]))
            .Concat(groups.SelectMany(group => group.Traces.Select(trace => trace.Points[0]).Concat(group.Dots)))
            .FirstOrDefault();
        var view = Transform3.Translation(Point3.Origin - anchor).Then(projection.ToPage);
        Box3[] seen = [.. this.meshes.Select(item => BoundsUnder(item.Placement.Then(view), item.Mesh))];
        var box = Boxes.Union(seen.Concat(groups.SelectMany(group => group.BoundsUnder(view))));

        double tallest = height ?? TallestShare * width;
        double margin = Math.Clamp(MarginShare * Math.Min(width, tallest), LeastMargin, MostMargin);
        scale = Math.Min((width - 2 * margin) / box.Size.X, (tallest - 2 * margin) / box.Size.Y);
        scale = double.IsFinite(scale) ? scale : 1;
        Width = width;
        Height = height ?? (int)Math.Round(scale * box.Size.Y + 2 * margin);

        var middle = new Vec3(SampleBand.PerPixel * Width - 1, SampleBand.PerPixel * Height - 1, 0) / 2;
        var fit = Transform3.Translation(Point3.Origin - box.Center)
            .Then(Transform3.Scaling(SampleBand.PerPixel * scale))
            .Then(Transform3.Translation(middle));
        toSamples = projection.ToPage.Then(fit);
        meshBoxes = Array.ConvertAll(seen, each => new Box3(fit.Apply(each.Min), fit.Apply(each.Max)));
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>How near their surfaces the meshes must be, for a picture of a box.</summary>
    public static double ToleranceFor(Box3 bounds, int width, int? height) =>
        MeshRasterizer.Tolerance * (bounds.Size.Length > 0 ? bounds.Size.Length : 1) / Math.Max(width, height ?? 0);

    public void WritePng(Stream stream, CancellationToken cancellation) =>
        PngWriter.Write(stream, Width, Height, Rows(cancellation));

    private static Box3 BoundsUnder(Transform3 view, Mesh mesh) =>
        Box3.Around(Array.ConvertAll(mesh.Vertices.ToArray(), view.Apply));

    private IEnumerable<byte[]> Rows(CancellationToken cancellation)
    {
        const int Side = SampleBand.PerPixel;
        int rows = Math.Clamp(BandSamples / (Side * Side * Width), 1, Height);
        var band = new SampleBand(Side * Width, Side * (rows + 2 * Overlap));
        Stroke[] strokes = [.. groups.SelectMany(StrokesOf)];
        for (int first = 0; first < Height; first += rows)
        {
            band.Reset(Side * (first - Overlap));
            Paint(band, strokes, cancellation);
            for (int row = first; row < Math.Min(first + rows, Height); row++)
                yield return band.Resolve(row);
        }
    }

    private void Paint(SampleBand band, Stroke[] strokes, CancellationToken cancellation)
    {
        var faces = new MeshRasterizer(band);
        var fromAnchor = Transform3.Translation(Point3.Origin - anchor);
        for (int i = 0; i < meshes.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Reaches(meshBoxes[i]))
                faces.Draw(meshes[i], meshes[i].Placement.Then(fromAnchor).Then(toSamples));
        }

        Shading.Apply(band);
        var marks = new MarkRasterizer(band);
        foreach (var stroke in strokes.Where(stroke => Reaches(stroke.Bounds)))
        {
            cancellation.ThrowIfCancellationRequested();
            marks.Stroke(stroke.Points, stroke.Pen, stroke.Dashes);
        }

        foreach (var group in groups)
            group.Dots.ForEach(dot => marks.Dot(InSamples(dot), group.Pen));

        // No pen is wider than the margin.
        bool Reaches(Box3 box) => box.Max.Y > band.Top - MostMargin && box.Min.Y < band.Bottom + MostMargin;
    }

    private Point3 InSamples(Point3 point) => toSamples.Apply(Point3.Origin + (point - anchor));

    private IEnumerable<Stroke> StrokesOf(MarkGroup group)
    {
        double[]? dashes = group.Pen.DashesAt(scale)?.Select(length => SampleBand.PerPixel * length).ToArray();
        return group.Traces
            .Select(trace => (trace with { Points = Array.ConvertAll(trace.Points, InSamples) }).Flatten(StrokeTolerance))
            .Concat(group.Lines.Select(Across))
            .Select(points => new Stroke(points, Box3.Around(points), group.Pen, dashes));
    }

    // An unbounded line, from one side of the picture to the other.
    private Point3[] Across(Line3 line)
    {
        var from = InSamples(line.From) with { Z = 0 };
        var along = (toSamples.Apply(line.Direction) with { Z = 0 }).Normalized();
        var half = SampleBand.PerPixel / 2.0 * new Vec3(Width, Height, 0);
        var nearest = from + (Point3.Origin + half - from).Dot(along) * along;
        return [nearest - half.Length * along, nearest + half.Length * along];
    }

    private sealed record Stroke(Point3[] Points, Box3 Bounds, Pen Pen, double[]? Dashes);
}
