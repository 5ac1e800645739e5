using Rhino;
using Rhino.DocObjects;
using Rhino.FileIO;
using static Rhino.DocObjects.ObjectColorSource;
using static Rhino.DocObjects.ObjectLinetypeSource;

namespace Batten.Formats;

/// <summary>Makes a model with a NURBS curve object for each curve, and a NURBS surface for each surface.</summary>
internal static class RhinoWriter
{
    // Every Rhino since 2012 opens it, and later versions add nothing for curves.
    private const int Version = 5;

    // About what an object takes without its points, and a point with its knot.
    private const long CurveBytes = 240, PointBytes = 32;

    public static byte[] Write(Drawing drawing, WriteOptions options)
    {
        // Rhino3dm hands over the file as one array, and counts its length in 32 bits.
        long bytes = drawing.Curves.Sum(item => CurveBytes + PointBytes * item.Curve.Points.Length)
            + drawing.Surfaces.Sum(item => CurveBytes + PointBytes * item.Surface.Points.Length);
        if (bytes > Array.MaxLength)
            throw new InvalidOperationException("The 3dm file would pass the limit of 2 GiB that Rhino3dm can write.");

        drawing = drawing.InUnitOf("3dm", unit => RhinoUnits.SystemOf(unit) != UnitSystem.None, options).WithPatterns(options);

        // With a revision of its own, the file is stamped with neither the time nor the user's name.
        using var file = new File3dm { ApplicationName = "Batten", Revision = 1 };
        file.Settings.ModelUnitSystem = RhinoUnits.SystemOf(drawing.Units);
        file.Settings.ModelAbsoluteTolerance = RhinoUnits.ToleranceIn(drawing.Units);
        var lineTypes = RhinoLineTypes.Write(file, drawing);
        var layers = RhinoLayers.Write(file, drawing);
        int objects = 0;
        for (int i = 0; i < drawing.Curves.Count; i++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            var item = drawing.Curves[i];
            using var attributes = AttributesOf(item, layers[item.Layer ?? RhinoLayers.Default]);
            if (item.LineType is { } lineType)
                (attributes.LinetypeSource, attributes.LinetypeIndex) = (LinetypeFromObject, lineTypes[lineType]);

            var parts = ContinuousParts.Of(item.Curve);
            if (parts.Count > 1)
                options.Warn(Invariant($"Curve {i} has a discontinuity, so it is written as {parts.Count} curves."));
            foreach (var part in parts)
            {
                using var curve = RhinoGeometry.Export(part);
                attributes.ObjectId = IdOf(ModelComponentType.ModelGeometry, objects++);
                if (!curve.IsValidWithLog(out string log) || file.Objects.AddCurve(curve, attributes) == Guid.Empty)
                    throw new InvalidOperationException(Invariant($"Curve {i} cannot be stored in 3dm: {log.Split('\n')[0]}"));
            }
        }

        foreach (var (item, i) in PortableSurfaces.Of(drawing, options))
        {
            using var attributes = AttributesOf(item, layers[item.Layer ?? RhinoLayers.Default]);
            using var surface = RhinoGeometry.Export(item.Surface);
            attributes.ObjectId = IdOf(ModelComponentType.ModelGeometry, objects++);
            if (!surface.IsValidWithLog(out string log) || file.Objects.AddSurface(surface, attributes) == Guid.Empty)
                throw new InvalidOperationException(Invariant($"Surface {i} cannot be stored in 3dm: {log.Split('\n')[0]}"));
        }

        return file.ToByteArray(new File3dmWriteOptions { Version = Version, SaveUserData = true })
            ?? throw new InvalidOperationException("Rhino3dm could not write the model.");
    }

    private static ObjectAttributes AttributesOf(IDrawingItem item, (int Index, Look Look) layer)
    {
        var attributes = new ObjectAttributes { LayerIndex = layer.Index };
        if (item.Name is { Length: > 0 } name)
            RhinoNames.SetName(attributes, name);
        if (item.Color != layer.Look.Color)
            (attributes.ColorSource, attributes.ObjectColor) = (ColorFromObject, RhinoLooks.Export(item.Color));
        if (item.IsHidden && !layer.Look.IsHidden)
            attributes.Visible = false;
        return attributes;
    }

    /// <summary>An id that is the same in every run, so that the file is too. Rhino renews those that clash on import.</summary>
    public static Guid IdOf(ModelComponentType type, int index) => new(index, (short)type, 0x4000, [0x80, 0, .. "Batten"u8]);
}
