using System.Text;
using static Batten.Formats.GroupWriter;

namespace Batten.Formats;

/// <summary>Writes an ASCII file with an entity for each curve, and the tables, blocks and objects that DXF requires.</summary>
internal sealed class DxfWriter
{
    private const string ModelSpace = "*Model_Space", PaperSpace = "*Paper_Space";

    // More handles than the tables, blocks and objects take, layers and line types aside.
    private const int FixedHandles = 64;

    // LibreCAD draws a spline as so many chords for each control point. Its default of 8 visibly cuts corners.
    private const int ChordsPerPoint = 32;

    private readonly Drawing drawing;
    private readonly GroupWriter groups;
    private readonly DxfSymbols symbols;
    private readonly DxfEntityWriter entities;
    private readonly Box3 extents;
    private readonly long model, paper, plotStyle;

    private DxfWriter(Drawing drawing, GroupWriter groups, WriteOptions options)
    {
        this.drawing = drawing;
        this.groups = groups;
        model = groups.Reserve();
        paper = groups.Reserve();
        plotStyle = groups.Reserve();
        symbols = new(drawing, groups.Version);
        entities = new(groups, symbols, model, options);
        extents = ControlPointBounds.Of(drawing.Curves.Select(item => item.Curve));
    }

    private bool IsR12 => groups.Version == DxfVersion.R12;

    public static void Write(Drawing drawing, Stream stream, WriteOptions options)
    {
        var output = new Utf8Output(stream, options.CancellationToken);
        var groups = new GroupWriter(output, options.DxfVersion ?? OldestVersionFor(drawing));
        new DxfWriter(drawing.InUnitOf("DXF", DxfHeader.Units.Contains, options), groups, options).WriteSections();
        output.Flush();
    }

    // R2000 is the oldest with splines, light polylines and units. The older a version, the more programs read it.
    private static DxfVersion OldestVersionFor(Drawing drawing)
    {
        return !drawing.Curves.All(item => IsAscii(item.Name) && IsAscii(item.Layer) && IsAscii(item.LineType?.Name))
            ? DxfVersion.R2007
            : drawing.Curves.Select(item => item.Color).Distinct().All(DxfPalette.Holds) ? DxfVersion.R2000 : DxfVersion.R2004;

        static bool IsAscii(string? name) => Ascii.IsValid(name.AsSpan());
    }

    private void WriteSections()
    {
        Section("HEADER", WriteHeader);
        if (!IsR12)
            Section("CLASSES", WriteClasses);
        Section("TABLES", WriteTables);
        Section("BLOCKS", WriteBlocks);
        Section("ENTITIES", () => entities.Write(drawing.Curves));
        if (!IsR12)
            Section("OBJECTS", WriteObjects);
        groups.Text(0, "EOF");

        void Section(string name, Action writeContent)
        {
            groups.Text(0, "SECTION").Text(2, name);
            writeContent();
            groups.Text(0, "ENDSEC");
        }
    }

    // R12 has no variables for the unit, but its readers pass over those that they do not know, and later ones use them.
    private void WriteHeader()
    {
        groups.Text(9, "$ACADVER").Text(1, DxfHeader.CodeOf(groups.Version));
        groups.Text(9, "$DWGCODEPAGE").Text(3, "ANSI_1252");
        groups.Text(9, "$EXTMIN").Point(10, extents.Min).Text(9, "$EXTMAX").Point(10, extents.Max);
        groups.Text(9, "$LTSCALE").Number(40, 1).Text(9, "$TILEMODE").Integer(70, 1);
        groups.Text(9, "$SPLINESEGS").Integer(70, ChordsPerPoint);
        long handles = FixedHandles + symbols.Layers.Count + symbols.LineTypes.Count
            + drawing.Curves.Sum(item => DxfEntityWriter.MostHandles(item.Curve));
        if (!IsR12)
            groups.Text(9, "$HANDSEED").Handle(5, groups.NextHandle + handles);

        // A unit outweighs the hint, since Inkscape scales by the hint alone.
        bool isImperial = drawing.Units is null
            ? drawing.Measurement == MeasurementSystem.Imperial
            : drawing.Units.Symbol is "in" or "ft" or "yd" or "mi" or "mil" or "uin" or ['u', 's', '-', ..];
        groups.Text(9, "$MEASUREMENT").Integer(70, isImperial ? 0 : 1);
        groups.Text(9, "$INSUNITS").Integer(70, DxfHeader.Units.TakeWhile(unit => unit != drawing.Units).Count());
    }

    private void WriteClasses()
    {
        Class("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault");
        Class("ACDBPLACEHOLDER", "AcDbPlaceHolder");

        // Each class has one instance, and files count them from R2004 on.
        void Class(string type, string name)
        {
            groups.Text(0, "CLASS").Text(1, type).Text(2, name).Text(3, "ObjectDBX Classes").Integer(90, 0);
            if (groups.Version >= DxfVersion.R2004)
                groups.Integer(91, 1);
            groups.Integer(280, 0).Integer(281, 0);
        }
    }

    private void WriteTables()
    {
        var layers = symbols.Layers.ToDictionary(layer => layer.Alias);
        var lineTypes = symbols.LineTypes.ToDictionary(pair => pair.Value, pair => pair.Key);
        string[] inherited = IsR12 ? [] : ["ByBlock", "ByLayer"];
        Table("VPORT", "Viewport", ["*Active"], _ => WriteView());
        Table("LTYPE", "Linetype", [.. inherited, DxfSymbols.Continuous, .. lineTypes.Keys], alias =>
            WriteLineType(alias, lineTypes.GetValueOrDefault(alias)));
        Table("LAYER", "Layer", [.. layers.Keys], alias => WriteLayer(layers[alias]));
        Table("STYLE", "TextStyle", ["Standard"], _ =>
            groups.Number(40, 0).Number(41, 1).Number(50, 0).Integer(71, 0).Number(42, 2.5).Text(3, "txt").Text(4, ""));
        Table("VIEW", "View", []);
        Table("UCS", "UCS", []);
        Table("APPID", "RegApp", ["ACAD", DxfLabels.Application, DxfSource.Application]);
        if (IsR12)
            return;

        Table("DIMSTYLE", "DimStyle", ["Standard"]);
        Table("BLOCK_RECORD", "Block", [ModelSpace, PaperSpace]);
    }

    private void WriteLayer(DxfLayer layer)
    {
        groups.Integer(70, layer.IsHidden ? DxfTables.FrozenFlag : 0).Color(layer.Color, isOff: layer.IsHidden);
        groups.Text(6, symbols.AliasOf(layer.LineType));
        if (!IsR12)
            groups.Integer(370, -3).Handle(390, plotStyle);
        DxfLabels.Write(groups, layer.Name == layer.Alias ? null : layer.Name, layer.Color);
    }

    // Gaps are negative. One of no length would be read as a dot.
    private void WriteLineType(string alias, LineType? type)
    {
        var pattern = type?.Pattern ?? [];
        double[] elements = [.. pattern.Chunk(2).SelectMany(pair => pair[1] > 0 ? [pair[0], -pair[1]] : pair[..1])];
        groups.Text(3, "").Integer(72, 'A').Integer(73, elements.Length).Number(40, pattern.Sum());
        foreach (double element in elements)
        {
            groups.Number(49, element);
            if (!IsR12)
                groups.Integer(74, 0);
        }

        bool hasGap = elements.Any(element => element < 0);
        DxfLabels.Write(groups, type?.Name == alias && hasGap ? null : type?.Name);
    }

    private void Table(string type, string kind, string[] names, Action<string>? writeRest = null)
    {
        long table = groups.Reserve();
        groups.Text(0, "TABLE").Text(2, type).Handle(5, table).Handle(330, NoOwner);
        groups.Subclass("AcDbSymbolTable").Integer(70, Math.Min(names.Length, short.MaxValue));
        if (type == "DIMSTYLE")
            groups.Subclass("AcDbDimStyleTable");
        foreach (string name in names)
        {
            groups.Record(type, table, name switch { ModelSpace => model, PaperSpace => paper, _ => null });
            groups.Subclass("AcDbSymbolTableRecord").Subclass($"AcDb{kind}TableRecord").Text(2, name);
            if (type is not ("BLOCK_RECORD" or "LAYER"))
                groups.Integer(70, 0);
            writeRest?.Invoke(name);
        }

        groups.Text(0, "ENDTAB");
    }

    // From above, with the whole drawing in sight.
    private void WriteView()
    {
        // A tenth more than the extents keeps the curves off the edge of the window.
        const double Margin = 1.1;
        double height = Margin * Math.Max(extents.Size.X, extents.Size.Y);
        groups.Point(10, 0, 0).Point(11, 1, 1).Point(12, extents.Center.X, extents.Center.Y);
        groups.Point(13, 0, 0).Point(14, 1, 1).Point(15, 1, 1).Point(16, new(0, 0, 1)).Point(17, Point3.Origin);
        groups.Number(40, double.IsNormal(height) ? height : 1).Number(41, 1).Number(42, 50).Integer(71, 0).Integer(72, 1000);
    }

    private void WriteBlocks()
    {
        if (IsR12)
            return;

        foreach (var (name, owner) in (ReadOnlySpan<(string, long)>)[(ModelSpace, model), (PaperSpace, paper)])
        {
            Begin("BLOCK", owner).Subclass("AcDbBlockBegin").Text(2, name).Integer(70, 0).Point(10, Point3.Origin);
            groups.Text(3, name).Text(1, "");
            Begin("ENDBLK", owner).Subclass("AcDbBlockEnd");
        }

        GroupWriter Begin(string type, long owner)
        {
            groups.Record(type, owner).Subclass("AcDbEntity");
            return (owner == paper ? groups.Integer(67, 1) : groups).Text(8, DxfPen.DefaultLayer);
        }
    }

    // The root dictionary, an empty one of groups, the plot style that each layer must name, and the long sources.
    private void WriteObjects()
    {
        long root = groups.Reserve();
        long noGroups = groups.Reserve();
        long plotStyles = groups.Reserve();
        Dictionary("DICTIONARY", root, NoOwner);
        groups.Text(3, "ACAD_GROUP").Handle(350, noGroups).Text(3, "ACAD_PLOTSTYLENAME").Handle(350, plotStyles);
        var records = entities.LongSources.Values.Select(source => (Source: source, Handle: groups.Reserve())).ToList();
        if (records.Count > 0)
        {
            long sources = groups.Reserve();
            groups.Text(3, DxfSource.Application).Handle(350, sources);
            Dictionary("DICTIONARY", sources, root);
            records.ForEach(record => groups.Text(3, record.Source.Fingerprint).Handle(350, record.Handle));
            foreach (var (source, handle) in records)
            {
                groups.Record("XRECORD", sources, handle).Subclass("AcDbXrecord").Integer(280, 1).Text(2, source.Fingerprint);
                source.Numbers.ForEach(number => groups.Number(40, number));
            }
        }

        Dictionary("DICTIONARY", noGroups, root);
        Dictionary("ACDBDICTIONARYWDFLT", plotStyles, root);
        groups.Text(3, "Normal").Handle(350, plotStyle).Subclass("AcDbDictionaryWithDefault").Handle(340, plotStyle);
        groups.Record("ACDBPLACEHOLDER", plotStyles, plotStyle);

        void Dictionary(string type, long handle, long owner) =>
            groups.Record(type, owner, handle).Subclass("AcDbDictionary").Integer(281, 1);
    }
}
