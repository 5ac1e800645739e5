using Rhino.FileIO;
using Rhino.Geometry;

namespace Batten.Formats;

/// <summary>The Breps, extrusions and surfaces of a file, as sources of bodies.</summary>
/// <remarks>No native memory is held for bodies that are never asked for: the file is parsed again when one is.</remarks>
/// <param name="bytes">The file, which Rhino3dm has read once.</param>
internal sealed class RhinoBodies(byte[] bytes)
{
    private readonly Dictionary<IPlace, List<DrawingBody>> built = [];
    private readonly List<GeometryBase> objects = [];
    private File3dm? file;
    private int unbuilt;

    /// <summary>The source for an object, or null if it gives no body.</summary>
    /// <param name="geometry">The object's geometry.</param>
    /// <param name="place">The object, whose position is its index in the file.</param>
    /// <param name="look">Its labels.</param>
    public BodySource? SourceOf(GeometryBase? geometry, IPlace place, Look look)
    {
        BodyTally? tally = geometry switch
        {
            Brep { Faces.Count: > 0 and int faces } brep => BodyTally.One(brep.IsSolid, faces),
            Extrusion extrusion => BodyTally.One(extrusion.IsSolid, extrusion.ProfileCount + extrusion.CapCount),
            Surface => BodyTally.One(isSolid: false, 1),
            _ => null,
        };
        if (tally is null)
            return null;

        unbuilt++;
        return new(place, tally.Value, drawing => Build(place, drawing).Select(look.On));
    }

    private static List<DrawingBody> Convert(GeometryBase geometry, IPlace place, DrawingBuilder drawing)
    {
        using var solid = (geometry as Extrusion)?.ToBrep(splitKinkyFaces: true);
        if ((solid ?? geometry) is not Brep brep)
        {
            var surface = RhinoGeometry.Import((Surface)geometry);
            return [new(surface.ToBody()) { WholeSurfaces = [surface] }];
        }

        // Rhino itself saves a surface as a Brep of one face.
        return RhinoBrep.Read(brep, place, drawing).ConvertAll(item =>
            brep.IsSurface ? item with { WholeSurfaces = [RhinoGeometry.Import(brep.Faces[0].UnderlyingSurface())] } : item);
    }

    private List<DrawingBody> Build(IPlace place, DrawingBuilder drawing)
    {
        lock (RhinoFormat.Gate)
        {
            if (file is null)
            {
                file = File3dm.FromByteArray(bytes) ?? throw drawing.Error(null, "Rhino3dm cannot read the file a second time.");

                // The table claims to be a list, but only its enumerator works.
                foreach (var item in file.Objects)
                    objects.Add(item.Geometry);
            }

            try
            {
                return built.GetValueOrDefault(place) ?? (built[place] = Convert(objects[(int)place.Position], place, drawing));
            }
            finally
            {
                if (--unbuilt == 0)
                    file.Dispose();
            }
        }
    }
}
