using System.Text;
using static Batten.Formats.GroupWriter;

namespace Batten.Formats;

/// <summary>Writes an ASCII file with an entity for each curve, and the tables, blocks and objects that DXF requires.</summary>
internal sealed class DxfWriter
{
    // The oldest version with splines, light polylines and units, which the most programs read.
    private const string AutoCad2000 = "AC1015";
    private const string ModelSpace = "*Model_Space", PaperSpace = "*Paper_Space", SolidLine = "Continuous";

    // More handles than the tables, blocks and objects take, layers aside.
    private const int FixedHandles = 64;

    private readonly Drawing drawing;
    private readonly GroupWriter groups;
    private readonly Dictionary<string, string> layers;
    private readonly Box3 extents;
    private readonly long model, paper, plotStyle;

    private DxfWriter(Drawing drawing, GroupWriter groups)
    {
        this.drawing = drawing;
        this.groups = groups;
        model = groups.Reserve();
        paper = groups.Reserve();
        plotStyle = groups.Reserve();
        layers = LayerNames.Assign(drawing.Curves.Select(LayerOf).Prepend(DxfRecord.DefaultLayer), DxfLabels.AllowedLayer);
        extents = ControlPointBounds.Of(drawing.Curves.Select(item => item.Curve));
    }

    public static void Write(Drawing drawing, Stream stream, WriteOptions options)
    {
        var output = new Utf8Output(stream, options.CancellationToken);
        new DxfWriter(drawing.InUnitOf("DXF", DxfHeader.Units.Contains, options), new GroupWriter(output)).WriteSections(options);
        output.Flush();
    }

    private static string LayerOf(DrawingCurve item) => item.Layer ?? DxfRecord.DefaultLayer;

    private void WriteSections(WriteOptions options)
    {
        Section("HEADER", WriteHeader);
        Section("CLASSES", WriteClasses);
        Section("TABLES", WriteTables);
        Section("BLOCKS", WriteBlocks);
        Section("ENTITIES", () => WriteEntities(options));
        Section("OBJECTS", WriteObjects);
        groups.Text(0, "EOF");

        void Section(string name, Action writeContent)
        {
            groups.Text(0, "SECTION").Text(2, name);
            writeContent();
            groups.Text(0, "ENDSEC");
        }
    }

    private void WriteHeader()
    {
        bool isAscii = layers.Keys.Concat(drawing.Curves.Select(item => item.Name)).All(name => Ascii.IsValid(name.AsSpan()));
        bool isImperial = drawing.Units?.Symbol is "in" or "ft" or "yd" or "mi" or "mil" or "uin" or ['u', 's', '-', ..];
        groups.Text(9, "$ACADVER").Text(1, isAscii ? AutoCad2000 : DxfHeader.FirstUnicodeVersion);
        groups.Text(9, "$DWGCODEPAGE").Text(3, "ANSI_1252");
        groups.Text(9, "$EXTMIN").Point(10, extents.Min).Text(9, "$EXTMAX").Point(10, extents.Max);
        groups.Text(9, "$HANDSEED").Handle(5, groups.NextHandle + FixedHandles + layers.Count + drawing.Curves.Count);
        groups.Text(9, "$MEASUREMENT").Integer(70, isImperial ? 0 : 1);
        groups.Text(9, "$INSUNITS").Integer(70, DxfHeader.Units.TakeWhile(unit => unit != drawing.Units).Count());
    }

    private void WriteClasses()
    {
        Class("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault");
        Class("ACDBPLACEHOLDER", "AcDbPlaceHolder");

        void Class(string type, string name) => groups.Text(0, "CLASS")
            .Text(1, type).Text(2, name).Text(3, "ObjectDBX Classes").Integer(90, 0).Integer(280, 0).Integer(281, 0);
    }

    private void WriteTables()
    {
        var wholeNames = layers.ToDictionary(pair => pair.Value, pair => pair.Key == pair.Value ? null : pair.Key);
        Table("VPORT", "Viewport", ["*Active"], _ => WriteView());
        Table("LTYPE", "Linetype", ["ByBlock", "ByLayer", SolidLine], _ =>
            groups.Text(3, "").Integer(72, 'A').Integer(73, 0).Number(40, 0));
        Table("LAYER", "Layer", [.. layers.Values], name =>
            DxfLabels.Write(groups.Integer(62, 7).Text(6, SolidLine).Integer(370, -3).Handle(390, plotStyle), wholeNames[name]));
        Table("STYLE", "TextStyle", ["Standard"], _ =>
            groups.Number(40, 0).Number(41, 1).Number(50, 0).Integer(71, 0).Number(42, 2.5).Text(3, "txt").Text(4, ""));
        Table("VIEW", "View", []);
        Table("UCS", "UCS", []);
        Table("APPID", "RegApp", ["ACAD", DxfLabels.Application]);
        Table("DIMSTYLE", "DimStyle", ["Standard"]);
        Table("BLOCK_RECORD", "Block", [ModelSpace, PaperSpace]);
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
            if (type != "BLOCK_RECORD")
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
        foreach (var (name, owner) in (ReadOnlySpan<(string, long)>)[(ModelSpace, model), (PaperSpace, paper)])
        {
            Begin("BLOCK", owner).Subclass("AcDbBlockBegin").Text(2, name).Integer(70, 0).Point(10, Point3.Origin);
            groups.Text(3, name).Text(1, "");
            Begin("ENDBLK", owner).Subclass("AcDbBlockEnd");
        }

        GroupWriter Begin(string type, long owner)
        {
            groups.Record(type, owner).Subclass("AcDbEntity");
            return (owner == paper ? groups.Integer(67, 1) : groups).Text(8, DxfRecord.DefaultLayer);
        }
    }

    private void WriteEntities(WriteOptions options)
    {
        var entities = new DxfEntityWriter(groups, model);
        for (int i = 0; i < drawing.Curves.Count; i++)
        {
            var item = drawing.Curves[i];
            if (entities.Write(item.Curve, layers[LayerOf(item)], item.Name) is { } caveat)
                options.Warn(Invariant($"Curve {i} {caveat}, which not every program accepts in a spline."));
            if (item.Name?.Length > DxfLabels.LongestName || item.Layer?.Length > DxfLabels.LongestName)
                options.Warn(Invariant($"The name or layer of curve {i} is cut to {DxfLabels.LongestName} characters."));
        }
    }

    // The root dictionary, an empty one of groups, and the plot style that each layer must name.
    private void WriteObjects()
    {
        long root = groups.Reserve();
        long noGroups = groups.Reserve();
        long plotStyles = groups.Reserve();
        Dictionary("DICTIONARY", root, NoOwner);
        groups.Text(3, "ACAD_GROUP").Handle(350, noGroups).Text(3, "ACAD_PLOTSTYLENAME").Handle(350, plotStyles);
        Dictionary("DICTIONARY", noGroups, root);
        Dictionary("ACDBDICTIONARYWDFLT", plotStyles, root);
        groups.Text(3, "Normal").Handle(350, plotStyle).Subclass("AcDbDictionaryWithDefault").Handle(340, plotStyle);
        groups.Record("ACDBPLACEHOLDER", plotStyles, plotStyle);

        void Dictionary(string type, long handle, long owner) =>
            groups.Record(type, owner, handle).Subclass("AcDbDictionary").Integer(281, 1);
    }
}
