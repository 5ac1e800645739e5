namespace Batten.Formats;

/// <summary>The matrices of a file and the placements of its instances, each read once.</summary>
internal sealed class IgesTransforms(IgesFile file, DrawingBuilder drawing)
{
    // A matrix whose chain is still being followed has no value yet.
    private readonly Dictionary<IgesEntity, Transform3?> matrices = [];
    private readonly Dictionary<IgesEntity, (Vec3 Shift, Vec3 Scale)> placements = [];

    /// <summary>The map of a pointer to a matrix: that matrix first, and then the one that it points to.</summary>
    public Transform3 MatrixOf(IgesEntity entity, int pointer, int depth = 1)
    {
        if (pointer == 0)
            return Transform3.Identity;

        var matrix = file.Follow(entity, pointer, IgesType.Matrix);
        if (matrices.TryGetValue(matrix, out var known))
            return known ?? throw file.Error(matrix, "The chain of matrices leads back to this one.");
        if (depth > Limits.MaxNesting)
            drawing.CheckNesting(matrix.ToString(), depth);

        matrices[matrix] = null;
        try
        {
            return (matrices[matrix] = ReadMatrix(matrix).Then(MatrixOf(matrix, matrix.Matrix, depth + 1))).Value;
        }
        catch (DrawingFileException)
        {
            // The fault may cost only one face, and the next should hear the same cause.
            matrices.Remove(matrix);
            throw;
        }
    }

    /// <summary>Reads the shift and the scale of an instance.</summary>
    public void ReadPlacement(IgesEntity instance, IgesParameters parameters)
    {
        var shift = parameters.Point() - Point3.Origin;
        double scale = Factor(1);
        placements[instance] = (shift, instance.Type == IgesType.NetworkInstance
            ? new(scale, Factor(scale), Factor(scale))
            : new(scale, scale, scale));

        // Some programs write 0 for a value that they leave at its default.
        double Factor(double otherwise) => parameters.Real() is not 0 and var given ? given : otherwise;
    }

    /// <summary>The map from a subfigure to where an instance puts it. Its matrix does not turn its shift.</summary>
    public Transform3 PlacementOf(IgesEntity instance, IgesEntity subfigure)
    {
        var (shift, scale) = placements[instance];
        return MatrixOf(subfigure, subfigure.Matrix)
            .Then(Transform3.Scaling(scale.X, scale.Y, scale.Z))
            .Then(MatrixOf(instance, instance.Matrix))
            .Then(Transform3.Translation(shift));
    }

    private Transform3 ReadMatrix(IgesEntity matrix)
    {
        var rows = new double[12];
        try
        {
            var parameters = file.Open(matrix);
            foreach (ref double value in rows.AsSpan())
                value = parameters.Real();
        }
        catch (InvalidDataException fault)
        {
            throw file.Error(matrix, fault.Message);
        }

        return new(Column(0), Column(1), Column(2), Point3.Origin + Column(3));

        Vec3 Column(int index) => new(rows[index], rows[4 + index], rows[8 + index]);
    }
}
