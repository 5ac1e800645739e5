namespace Batten.Formats;

/// <summary>Takes back as surfaces those that Batten wrote as faces. Any other file's faces are bodies.</summary>
internal static class StepWholeSurfaces
{
    /// <summary>That of the representation which holds them.</summary>
    public const string Name = "untrimmed surfaces";

    public static bool AreIn(StepEntity representation) => representation.File.IsFromBatten
        && representation is { Type: "MANIFOLD_SURFACE_SHAPE_REPRESENTATION", IsComplex: false, Name: Name };

    public static void Read(StepEntity representation, StepStructure structure)
    {
        var drawing = representation.File.Drawing;
        var styles = new StepBodyStyles(representation.File, structure);
        foreach (var model in StepStyles.Members(representation.All).Where(item => item.Type == "SHELL_BASED_SURFACE_MODEL"))
        {
            try
            {
                var face = StepBodyFinder.FacesOf(model.As(model.Type, 1)[0][0].Entity)[0].Entity;
                var look = structure.LookOf(model);
                drawing.AddSurface(new(StepBSplines.Surface(face.As("FACE_SURFACE", 2)[0].Entity))
                {
                    Name = model.Name,
                    Layer = look.Layer,
                    Color = styles.ColorOf(model),
                    IsHidden = look.IsHidden,
                });
            }
            catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
            {
                drawing.Reject(model.Type, model.ToString(), refusal);
            }
        }
    }
}
