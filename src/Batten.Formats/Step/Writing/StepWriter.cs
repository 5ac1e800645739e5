namespace Batten.Formats;

/// <summary>
/// Writes a drawing as AP214: one product of curves, surfaces and bodies, or an assembly if the bodies make one.
/// </summary>
internal sealed partial class StepWriter
{
    // The distance in millimeters within which the file tells readers to take points as one.
    private const double Uncertainty = 1e-7;

    // The file has no time, so that it is the same each time.
    private const string Header = """
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION(('NURBS geometry'),'2;1');
        FILE_NAME('','',(''),(''),'Batten','Batten','');
        FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
        ENDSEC;
        DATA;

        """;

    private readonly Utf8Output output;
    private readonly StepOutput step;
    private readonly WriteOptions options;
    private readonly EdgeCurves edgeCurves;

    // The entities that have been written, with the labels that are written last.
    private readonly List<(long Number, DrawingCurve Item)> stroked = [];
    private readonly List<(long Number, DrawingColor? Color, bool IsHidden)> fills = [], faceFills = [];
    private readonly List<(long Number, string? Layer)> layered = [];
    private long context;

    private StepWriter(Drawing drawing, Stream stream, WriteOptions options)
    {
        output = new(stream, options.CancellationToken);
        this.options = options;
        step = new(output);
        edgeCurves = new(drawing, options.CancellationToken);
    }

    public static void Write(Drawing drawing, Stream stream, WriteOptions options)
    {
        if (drawing.Units is null)
            options.Warn("The drawing has no unit and STEP needs one, so it is taken to be in mm.");

        drawing = drawing.WithPatterns(options);
        new StepWriter(drawing, stream, options).Write(drawing);
    }

    private void Write(Drawing drawing)
    {
        output.Write(Header.ReplaceLineEndings("\n"));
        AddProducts(drawing);
        layered.RemoveAll(item => string.IsNullOrEmpty(item.Layer));
        foreach (var layer in layered.GroupBy(item => item.Layer, item => item.Number))
            step.AddList($"PRESENTATION_LAYER_ASSIGNMENT({StepText.Encode(layer.Key)},'',", layer);

        new StepStyleWriter(step, drawing.Units ?? LengthUnit.Millimeter).Write(stroked, [.. fills, .. faceFills], context);
        output.Write("ENDSEC;\nEND-ISO-10303-21;\n"u8);
        output.Flush();
    }

    private long AddContext(LengthUnit unit)
    {
        long length = AddUnit(unit);
        long angle = step.Add($"(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
        long solidAngle = step.Add($"(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())");
        long uncertainty = step.Begin("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(");
        step.WriteReal(LengthUnit.Millimeter.Convert(Uncertainty, unit));
        step.End(Invariant($"),#{length},'distance_accuracy_value','')"));
        string accuracy = Invariant($"GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#{uncertainty}))");
        string units = Invariant($"GLOBAL_UNIT_ASSIGNED_CONTEXT((#{length},#{angle},#{solidAngle}))");
        return step.Add($"(GEOMETRIC_REPRESENTATION_CONTEXT(3){accuracy}\n  {units}REPRESENTATION_CONTEXT('',''))");
    }

    private long AddUnit(LengthUnit unit)
    {
        foreach (var (prefix, factor) in StepUnits.Prefixes)
        {
            if (LengthUnit.FromMeters(factor) == unit)
                return step.Add($"(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT({(prefix is null ? "$" : $".{prefix}.")},.METRE.))");
        }

        long millimeter = AddUnit(LengthUnit.Millimeter), measure = step.Begin("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(");
        step.WriteReal(unit.Convert(1, LengthUnit.Millimeter));
        step.End(Invariant($"),#{millimeter})"));
        long dimensions = step.Add($"DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)");
        string name = StepText.Encode(unit.Name.ToUpperInvariant());
        return step.Add($"(CONVERSION_BASED_UNIT({name},#{measure})LENGTH_UNIT()NAMED_UNIT(#{dimensions}))");
    }

    private List<long> AddCurves(Drawing drawing)
    {
        List<long> written = [];
        foreach (var (item, index) in drawing.Curves.Select((item, index) => (item, index)))
        {
            PortableDegree.Check(item.Curve, index, options);
            if (edgeCurves.IsEdge(index))
                continue;

            var parts = ContinuousParts.Of(item.Curve);
            if (parts.Count > 1)
                options.Warn(Invariant($"Curve {index} has a discontinuity, so it is written as {parts.Count} curves."));
            foreach (var part in parts)
            {
                written.Add(AddSpline(part, StepText.Encode(item.Name)));
                stroked.Add((written[^1], item));
                layered.Add((written[^1], item.Layer));
            }
        }

        return written;
    }

    private long AddSpline(NurbsCurve curve, string name)
    {
        var points = new long[curve.Points.Length];
        for (int i = 0; i < points.Length; i++)
            points[i] = AddPoint(curve.Points[i]);

        // Readers drop the last point of a curve that is flagged as closed, so it must be the same as the first, weight and all.
        bool closed = curve.Knots.IsClamped && curve.Points[0] == curve.Points[^1] && curve.Weights[0] == curve.Weights[^1];
        bool weighted = curve.Weights.ContainsAnyExcept(1.0);
        long number = step.Begin(weighted ? "(BOUNDED_CURVE()B_SPLINE_CURVE(" : $"B_SPLINE_CURVE_WITH_KNOTS({name},");
        output.Write(curve.Degree);
        output.Write(","u8);
        step.WriteReferences(points);
        output.Write(closed ? ",.UNSPECIFIED.,.T.,.U."u8 : ",.UNSPECIFIED.,.F.,.U."u8);
        output.Write(weighted ? ")\n  B_SPLINE_CURVE_WITH_KNOTS("u8 : ",\n  "u8);
        WriteKnots(curve.Knots);
        if (weighted)
        {
            output.Write("\n  CURVE()GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE("u8);
            step.WriteReals(curve.Weights);
        }

        step.End(weighted ? $")REPRESENTATION_ITEM({name}))" : "");
        return number;
    }

    /// <summary>Writes the multiplicities of each direction, and then the distinct knots of each.</summary>
    private void WriteKnots(params KnotVector[] directions)
    {
        var distinct = Array.ConvertAll(directions, knots => knots.Distinct().ToArray());
        foreach (var (knots, values) in directions.Zip(distinct))
        {
            step.WriteIntegers(Array.ConvertAll(values, knots.MultiplicityOf));
            output.Write(","u8);
        }

        foreach (double[] values in distinct)
        {
            step.WriteReals(values);
            output.Write(","u8);
        }

        output.Write(".UNSPECIFIED.)"u8);
    }

    private long AddPoint(Point3 point)
    {
        long number = step.Begin("CARTESIAN_POINT('',");
        step.WriteReals([point.X, point.Y, point.Z]);
        step.End(")");
        return number;
    }
}
