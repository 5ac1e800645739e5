using System.Globalization;

namespace Batten.Formats;

/// <summary>Writes each curve and surface as a rational B-spline, with its style, its name and that of its level.</summary>
/// <remarks>The directory comes first and counts the parameters' lines, so these are laid out twice.</remarks>
internal sealed partial class IgesWriter
{
    private const string Product = "Batten", Independent = "00000000", Dependent = "00010000";
    private const string Blanked = "01000000", Definition = "00000200";

    // The same drawing gives the same file.
    private const string Date = "19700101.000000";

    private const int Version53 = 11, MaxLevel = 99_999_999;

    // Open CASCADE drops a curve with a weight below this.
    private const double LeastUsualWeight = 1e-9;

    // The resolution that is stated, as a share of the drawing's size.
    private const double ResolutionShare = 1e-9;

    private readonly WriteOptions options;
    private readonly LengthUnit units;
    private readonly List<DrawingCurve> curves = [];
    private readonly List<DrawingSurface> surfaces;
    private readonly Dictionary<string, int> levels = [];
    private readonly List<Entry> entries = [];
    private readonly Dictionary<DrawingColor, int> colors = [];
    private readonly Dictionary<LineType, int> fonts = [];

    public IgesWriter(Drawing drawing, WriteOptions options)
    {
        this.options = options;
        drawing = drawing.InUnitOf("IGES", unit => IgesGlobal.Units.Any(known => known.Unit == unit), options);
        drawing = drawing.WithPatterns(options);
        units = drawing.Units ?? LengthUnit.Millimeter;
        if (drawing.Units is null)
            options.Warn($"The drawing has no unit and IGES needs one, so it is taken to be in {units}.");

        for (int i = 0; i < drawing.Curves.Count; i++)
            Add(drawing.Curves[i], i);
        if (curves.Count(item => Box3.Around(item.Curve.Points).Size == Vec3.Zero) is > 0 and int dots)
            options.Warn(Invariant($"Curves that are a single point are written, but other programs may skip them: {dots}."));

        surfaces = Prepare(drawing);
        AddLevels();
        foreach (var item in curves)
            AddItem(IgesType.Spline, item, item.LineType, output => WriteSpline(output, item.Curve));
        foreach (var item in surfaces)
            AddItem(IgesType.SplineSurface, item, null, output => WriteSurface(output, item.Surface));
    }

    /// <summary>The negated pointer to the next entry.</summary>
    private int NextDefinition => -(2 * entries.Count + 1);

    public void Write(Stream stream)
    {
        int[] starts = WriteParameters(new IgesOutput(null));
        var bytes = new Utf8Output(stream, options.CancellationToken);
        var output = new IgesOutput(bytes);
        output.Verbatim($"NURBS curves{(surfaces.Count > 0 ? " and surfaces" : "")} written by {Product}");
        output.EndLine();
        WriteGlobal(output);
        WriteDirectory(output, starts);
        WriteParameters(output);

        output.Section = IgesSection.Terminate;
        for (var section = IgesSection.Start; section < IgesSection.Terminate; section++)
            output.Verbatim(Invariant($"{(char)IgesLayout.Letters[(int)section]}{output.LinesOf(section),7}"));
        output.EndLine();
        bytes.Flush();
    }

    private void Add(DrawingCurve item, int index)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        PortableDegree.Check(item.Curve, index, options);
        var parts = ContinuousParts.Of(WithUsualWeights(item.Curve, index));
        if (parts.Count > 1)
            options.Warn(Invariant($"Curve {index} has a discontinuity, so it is written as {parts.Count} curves."));
        curves.AddRange(parts.Select(part => part == item.Curve ? item : item with { Curve = part }));
    }

    private void AddItem(IgesType type, IDrawingItem item, LineType? lineType, Action<IgesOutput> write)
    {
        var entry = new Entry(type, 0, item.IsHidden ? Blanked : Independent, write)
        {
            Level = item.Layer is { Length: > 0 } layer ? levels[layer] : 0,
            Color = item.Color is { } color ? FieldOf(color) : 0,
            Font = lineType is null ? 0 : FieldOf(lineType),
        };
        AddNamed(entry, item.Name);
    }

    private void AddNamed(Entry entry, string? name)
    {
        entries.Add(entry with { Name = name });
        if (name is { Length: > 0 })
            entries.Add(new(IgesType.Property, IgesEntity.NameForm, Dependent, output => WriteProperty(output, [1], name)));
    }

    private int FieldOf(DrawingColor color)
    {
        if (Array.IndexOf(IgesStyles.NumberedColors, color) is >= 0 and int index)
            return index + 1;

        double[] percents = [color.Red / 2.55, color.Green / 2.55, color.Blue / 2.55];
        if (colors.TryAdd(color, NextDefinition))
            entries.Add(new(IgesType.ColorDefinition, 0, Definition, output => output.Reals(percents)));
        return colors[color];
    }

    private int FieldOf(LineType lineType)
    {
        int index = Array.FindIndex(
            IgesStyles.NumberedFonts, name => name is not null && StandardLineTypes.Named(name, units) == lineType);
        if (index >= 0)
            return index + 1;

        if (fonts.TryAdd(lineType, NextDefinition))
        {
            var pattern = lineType.Pattern;
            AddNamed(
                new(IgesType.LineFontDefinition, IgesStyles.PatternForm, Definition, output => WritePattern(output, pattern)),
                lineType.Name);
        }

        return fonts[lineType];
    }

    private NurbsCurve WithUsualWeights(NurbsCurve curve, int index) =>
        UsualWeights(curve.Weights, "Curve", index) is { } weights ? new(curve.Knots, curve.Points, weights) : curve;

    /// <summary>Null if the weights need no change. A power of two changes no digit, and no point.</summary>
    private double[]? UsualWeights(ReadOnlySpan<double> weights, string noun, int index)
    {
        double least = double.MaxValue, greatest = 0;
        foreach (double weight in weights)
        {
            least = Math.Min(least, weight);
            greatest = Math.Max(greatest, weight);
        }

        int shift = -Math.ILogB(least);
        if (least >= LeastUsualWeight || !double.IsFinite(Math.ScaleB(greatest, shift)))
            return null;

        options.Warn(Invariant($"{noun} {index} has a weight of {least}, too small for CAD; all are scaled by 2^{shift}."));
        return Array.ConvertAll(weights.ToArray(), weight => Math.ScaleB(weight, shift));
    }

    // A layer that is a number is that level. The others take the lowest that are free.
    private void AddLevels()
    {
        var items = curves.Concat<IDrawingItem>(surfaces);
        string[] layers = [.. items.Select(item => item.Layer).OfType<string>().Where(layer => layer != "").Distinct()];
        foreach (string layer in layers)
        {
            if (layer[0] != '0' && layer.All(char.IsAsciiDigit)
                && int.TryParse(layer, CultureInfo.InvariantCulture, out int number) && number <= MaxLevel)
                levels[layer] = number;
        }

        HashSet<int> taken = [.. levels.Values];
        int level = 0;
        foreach (string layer in layers.Where(layer => !levels.ContainsKey(layer)))
        {
            do
                level++;
            while (taken.Contains(level));

            levels[layer] = level;
            int[] values = [2, level];
            Action<IgesOutput> write = output => WriteProperty(output, values, layer);
            entries.Add(new(IgesType.Property, IgesEntity.LevelNameForm, Independent, write) { Level = level });
        }
    }

    private void WriteGlobal(IgesOutput output)
    {
        var box = Boxes.Union(curves.Select(item => Box3.Around(item.Curve.Points))
            .Concat(surfaces.Select(item => Box3.Around(item.Surface.Points))));
        double size = Largest(0.5 * (box.Max - Point3.Origin) - 0.5 * (box.Min - Point3.Origin));
        double largestCoordinate = Math.Max(Largest(box.Min - Point3.Origin), Largest(box.Max - Point3.Origin));
        var (flag, name, _) = IgesGlobal.Units.First(known => known.Unit == units);

        output.Section = IgesSection.Global;
        output.Texts(",", ";", "drawing", "drawing.igs", Product, Product);
        output.Integers(32, 38, 6, 308, 15); // The sizes of integers, singles and doubles.
        output.Texts("drawing");
        output.Reals(1); // The scale.
        output.Integers(flag);
        output.Texts(name);
        output.Integers(1); // One line weight, of this width.
        output.Reals(LengthUnit.Millimeter.Convert(1, units));
        output.Texts(Date);
        output.Reals(size > 0 ? Math.ScaleB(1, Math.ILogB(ResolutionShare * size)) : ResolutionShare, largestCoordinate);
        output.Texts("", ""); // The author and the organization.
        output.Integers(Version53, 0);
        output.EndRecord();

        static double Largest(Vec3 vector) => Math.Max(Math.Abs(vector.X), Math.Max(Math.Abs(vector.Y), Math.Abs(vector.Z)));
    }

    private void WriteDirectory(IgesOutput output, int[] starts)
    {
        output.Section = IgesSection.Directory;
        for (int i = 0; i < entries.Count; i++)
        {
            var entry = entries[i];
            output.Fields((int)entry.Type, starts[i], 0, entry.Font, entry.Level, 0, 0, 0);
            output.Verbatim(entry.Status);
            output.EndLine();

            // Some programs show only the label, so a name that fits is there too.
            string? name = entry.Name;
            bool fits = name is { Length: <= IgesLayout.FieldWidth } && IgesText.Encode(name) == name;
            output.Fields((int)entry.Type, 0, entry.Color, starts[i + 1] - starts[i], entry.Form);
            output.Verbatim((fits ? name! : "").PadLeft(3 * IgesLayout.FieldWidth));
            output.Fields(0);
            output.EndLine();
        }
    }

    /// <summary>Returns the line on which each entity's parameters start, and the one after the last.</summary>
    private int[] WriteParameters(IgesOutput output)
    {
        output.Section = IgesSection.Parameters;
        var starts = new int[entries.Count + 1];
        starts[0] = 1;
        for (int i = 0; i < entries.Count; i++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            var entry = entries[i];
            output.Owner = 2 * i + 1;
            output.Integers((int)entry.Type);
            entry.WriteParameters(output);

            // No associativities, and one property: the next entity.
            output.Integers(entry.Name is { Length: > 0 } ? [0, 1, output.Owner + 2] : []);
            output.EndRecord();
            starts[i + 1] = output.LinesOf(IgesSection.Parameters) + 1;
        }

        return starts;
    }

    private static void WriteProperty(IgesOutput output, int[] values, string text)
    {
        output.Integers(values);
        output.Texts(text);
    }

    // A bit for each length tells whether it is drawn, so a dash and its gap are 10 in binary, and two pairs are A.
    private static void WritePattern(IgesOutput output, IReadOnlyList<double> pattern)
    {
        output.Integers(pattern.Count);
        output.Reals([.. pattern]);
        output.Texts((pattern.Count % 4 == 0 ? "" : "2") + new string('A', pattern.Count / 4));
    }

    private static void WriteSpline(IgesOutput output, NurbsCurve curve)
    {
        bool planar = curve.TryGetPlane(out var plane), closed = curve.IsClosed;
        bool periodic = closed && !curve.Knots.IsClamped && curve.IsPeriodic;
        output.Integers(curve.Points.Length - 1, curve.Degree);
        output.Integers(Flag(planar), Flag(closed), Flag(!curve.IsRational), Flag(periodic));
        output.Reals(curve.Knots.AsSpan());
        output.Reals(curve.Weights);
        foreach (var point in curve.Points)
            output.Reals(point.X, point.Y, point.Z);

        var normal = planar ? plane.Normal : Vec3.Zero;
        output.Reals(curve.Domain.Start, curve.Domain.End, normal.X, normal.Y, normal.Z);

        static int Flag(bool value) => value ? 1 : 0;
    }

    private readonly record struct Entry(IgesType Type, int Form, string Status, Action<IgesOutput> WriteParameters)
    {
        public int Level { get; init; }

        public int Color { get; init; }

        public int Font { get; init; }

        public string? Name { get; init; }
    }
}
