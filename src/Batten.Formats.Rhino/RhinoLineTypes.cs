using Rhino.DocObjects;
using Rhino.FileIO;

namespace Batten.Formats;

/// <summary>Rhino's table of line types, whose lengths are in millimeters whatever the model's unit.</summary>
internal static class RhinoLineTypes
{
    /// <summary>Each line type in the drawing's unit, by its index.</summary>
    public static Dictionary<int, LineType?> Read(File3dm file, DrawingBuilder drawing)
    {
        Dictionary<int, LineType?> lineTypes = [];
        foreach (var source in file.AllLinetypes)
        {
            try
            {
                var segments = Enumerable.Range(0, source.SegmentCount).Select(index => Segment(source, index));
                lineTypes[source.Index] = StandardLineTypes.FromSegments(source.Name, segments);
            }
            catch (ArgumentException refusal)
            {
                drawing.Advise($"The line type {Message.Quote(source.Name)} is ignored. {Refusal.CauseOf(refusal)}");
            }
        }

        return lineTypes;

        (double, bool) Segment(Linetype source, int index)
        {
            source.GetSegment(index, out double length, out bool isSolid);
            return (LengthUnit.Millimeter.Convert(Math.Abs(length), drawing.Units ?? LengthUnit.Millimeter), isSolid);
        }
    }

    /// <summary>Adds the line types of a drawing, and returns the index of each.</summary>
    public static Dictionary<LineType, int> Write(File3dm file, Drawing drawing)
    {
        Dictionary<LineType, int> indices = [];
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase) { "Continuous", "By Layer", "By Parent" };
        foreach (var lineType in drawing.Curves.Select(item => item.LineType).OfType<LineType>().Distinct())
        {
            // Rhino's names are unique in any letter case.
            string allowed = RhinoNames.Allowed(lineType.Name), name = allowed;
            for (int number = indices.Count + 1; !names.Add(name); number++)
                name = Invariant($"{allowed}~{number}");

            using var target = new Linetype { Name = name, Id = RhinoWriter.IdOf(ModelComponentType.LinePattern, indices.Count) };
            var pattern = lineType.Scale(drawing.Units?.Convert(1, LengthUnit.Millimeter) ?? 1).Pattern;
            for (int i = 0; i < pattern.Count; i++)
                target.AppendSegment(pattern[i], isSolid: i % 2 == 0);
            file.AllLinetypes.Add(target);
            indices[lineType] = indices.Count;
        }

        return indices;
    }
}
