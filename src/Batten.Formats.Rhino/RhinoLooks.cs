using System.Drawing;
using Rhino.DocObjects;
using Rhino.FileIO;

namespace Batten.Formats;

/// <summary>Resolves an object's color, line type and visibility from its own attributes and its layer's.</summary>
internal sealed class RhinoLooks
{
    private readonly Dictionary<int, LineType?> lineTypes;
    private readonly Dictionary<int, Look> layers;

    public RhinoLooks(File3dm file, DrawingBuilder drawing)
    {
        lineTypes = RhinoLineTypes.Read(file, drawing);
        layers = RhinoLayers.Read(file, lineTypes);
    }

    public static DrawingColor Import(Color color) => new(color.R, color.G, color.B);

    public static Color Export(DrawingColor? color) =>
        color is var (red, green, blue) ? Color.FromArgb(red, green, blue) : Color.Black;

    /// <param name="attributes">Those of the object.</param>
    /// <param name="isInBlock">Whether it has a parent, to which it may leave its color and line type.</param>
    public Look Of(ObjectAttributes attributes, bool isInBlock)
    {
        var layer = layers.GetValueOrDefault(attributes.LayerIndex);
        return layer with
        {
            Name = RhinoNames.NameOf(attributes),
            Color = attributes.ColorSource switch
            {
                ObjectColorSource.ColorFromObject => Import(attributes.ObjectColor),
                ObjectColorSource.ColorFromParent when isInBlock => null,
                _ => layer.Color,
            },
            LineType = attributes.LinetypeSource switch
            {
                ObjectLinetypeSource.LinetypeFromObject =>
                    lineTypes.GetValueOrDefault(attributes.LinetypeIndex) ?? Look.Continuous,
                ObjectLinetypeSource.LinetypeFromParent when isInBlock => null,
                _ => layer.LineType ?? Look.Continuous,
            },
            IsHidden = layer.IsHidden || !attributes.Visible || attributes.Mode == ObjectMode.Hidden,
        };
    }
}
