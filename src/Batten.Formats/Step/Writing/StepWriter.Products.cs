namespace Batten.Formats;

// A part that is placed many times is one product, if it looks the same each time.
internal sealed partial class StepWriter
{
    private readonly Dictionary<string, Product> parts = [];
    private readonly Dictionary<Body, int> bodyNumbers = [];
    private long application, productContext, stage;
    private int usages;

    /// <summary>Writes the outermost product, and with it all the rest.</summary>
    private void AddProducts(Drawing drawing)
    {
        var root = AssemblyNode.Of(drawing.Bodies);
        bool hasLoose = !edgeCurves.AreAll || drawing.Surfaces.Count > 0 || drawing.Bodies.Count == 0;

        // An assembly can hold curves and surfaces only in a part, and their product has no name for them to inherit.
        if (root.Children is [var only] && only.Placement == Transform3.Identity && (only.IsPart || !hasLoose))
            root = only;

        var product = AddProduct(root.Name ?? root.ProductName);
        context = AddContext(drawing.Units ?? LengthUnit.Millimeter);
        if (root.IsPart)
            AddShape(product, root.Bodies, hasLoose ? drawing : null);
        else
            AddAssembly(product, root, hasLoose ? AddShape(AddProduct(null), [], drawing) : null);
    }

    private Product AddProduct(string? name)
    {
        if (application == 0)
        {
            application = step.Add($"APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
            step.Add($"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,#{application})");
            productContext = step.Add($"PRODUCT_CONTEXT('',#{application},'mechanical')");
            stage = step.Add($"PRODUCT_DEFINITION_CONTEXT('part definition',#{application},'design')");
        }

        string text = StepText.Encode(name);
        long product = step.Add($"PRODUCT({text},{text},'',(#{productContext}))");
        step.Add($"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#{product}))");
        long formation = step.Add($"PRODUCT_DEFINITION_FORMATION('','',#{product})");
        long definition = step.Add($"PRODUCT_DEFINITION('design','',#{formation},#{stage})");
        long shape = step.Add($"PRODUCT_DEFINITION_SHAPE('','',#{definition})");
        return new(definition, shape, step.Add($"AXIS2_PLACEMENT_3D('',#{AddPoint(Point3.Origin)},$,$)"));
    }

    /// <summary>
    /// Gives a part a representation for each kind of geometry. The first is its own, and the others are linked to it.
    /// </summary>
    /// <param name="product">The part.</param>
    /// <param name="bodies">Its bodies.</param>
    /// <param name="loose">The drawing, if its free curves and its surfaces go into this part.</param>
    private Product AddShape(Product product, List<DrawingBody> bodies, Drawing? loose)
    {
        List<long> representations = [];
        var items = bodies.ConvertAll(AddBody).ToLookup(item => item.IsSolid, item => item.Number);
        Represent("ADVANCED_BREP_SHAPE_REPRESENTATION(''", [.. items[true]]);
        Represent("MANIFOLD_SURFACE_SHAPE_REPRESENTATION(''", [.. items[false]]);
        if (loose is not null)
        {
            var curves = AddCurves(loose);
            Represent(
                "GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION(''",
                curves.Count > 0 ? [step.AddList("GEOMETRIC_CURVE_SET('',", curves)] : []);
            if (representations.Count == 0)
                representations.Add(AddRepresentation("SHAPE_REPRESENTATION(''", [product.Origin]));
            Represent($"MANIFOLD_SURFACE_SHAPE_REPRESENTATION('{StepWholeSurfaces.Name}'", AddSurfaces(loose));
        }

        step.Add($"SHAPE_DEFINITION_REPRESENTATION(#{product.Shape},#{representations[0]})");
        foreach (long other in representations.Skip(1))
            step.Add($"SHAPE_REPRESENTATION_RELATIONSHIP('','',#{representations[0]},#{other})");
        return product with { Representation = representations[0] };

        void Represent(string start, List<long> members)
        {
            if (members.Count > 0)
                representations.Add(AddRepresentation(start, [product.Origin, .. members]));
        }
    }

    private Product AddAssembly(Product assembly, AssemblyNode node, Product? loose)
    {
        var members =
            node.Children.ConvertAll(child => (Product: AddNode(child), child.Name, Frame: AddPlacement(child.Placement)));
        if (loose is not null)
            members.Add((loose, null, AddPlacement(Transform3.Identity)));

        long representation =
            AddRepresentation("SHAPE_REPRESENTATION(''", [assembly.Origin, .. members.Select(member => member.Frame)]);
        step.Add($"SHAPE_DEFINITION_REPRESENTATION(#{assembly.Shape},#{representation})");
        foreach (var (part, name, frame) in members)
        {
            string products = Invariant($"#{assembly.Definition},#{part.Definition}");
            long usage = step.Add($"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{++usages}',{StepText.Encode(name)},'',{products},$)");
            long move = step.Add($"ITEM_DEFINED_TRANSFORMATION('','',#{part.Origin},#{frame})");
            string ends = Invariant($"REPRESENTATION_RELATIONSHIP('','',#{part.Representation},#{representation})");
            long relationship = step.Add(
                $"({ends}\n  REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#{move})SHAPE_REPRESENTATION_RELATIONSHIP())");
            long shape = step.Add($"PRODUCT_DEFINITION_SHAPE('','',#{usage})");
            step.Add($"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#{relationship},#{shape})");
        }

        return assembly with { Representation = representation };

        long AddPlacement(Transform3 rigid) => AddFrame(rigid.Origin, rigid.ZAxis, rigid.XAxis);
    }

    private Product AddNode(AssemblyNode node)
    {
        if (!node.IsPart)
            return AddAssembly(AddProduct(node.ProductName), node, null);

        string key = string.Join('\n', node.Bodies.Select(Describe));
        return parts.TryGetValue(key, out var known)
            ? known
            : parts[key] = AddShape(AddProduct(node.ProductName), node.Bodies, null);

        string Describe(DrawingBody item)
        {
            bodyNumbers.TryAdd(item.Body, bodyNumbers.Count);
            string labels = $"{StepText.Encode(item.Name)} {StepText.Encode(item.Layer)} {item.IsHidden} {item.Color}";
            return Invariant($"{bodyNumbers[item.Body]} {item.Placement.XAxis.X} {labels} {string.Join(',', item.FaceColors)}");
        }
    }

    private long AddRepresentation(string start, List<long> items) =>
        step.AddList($"{start},", items, Invariant($",#{context})"));

    /// <summary>The entities by which a product is placed in another.</summary>
    private sealed record Product(long Definition, long Shape, long Origin)
    {
        public long Representation { get; init; }
    }
}
