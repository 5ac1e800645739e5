namespace Batten.Cli.Viewer;

internal enum EditKind
{
    MovePoint,
    SetWeight,
    MoveKnots,
    InsertKnot,
    ElevateDegree,
}

/// <summary>The changes that the page can ask for. A closed curve stays closed, and a periodic one periodic.</summary>
internal static class CurveEdits
{
    public static NurbsCurve Apply(NurbsCurve curve, EditData edit) => edit.Kind switch
    {
        EditKind.MovePoint =>
            new NurbsCurve(curve.Knots, Replaced(curve, curve.Points, edit.Index, ViewerJson.ToPoint(edit.Point)), curve.Weights),
        EditKind.SetWeight => new NurbsCurve(curve.Knots, curve.Points, Replaced(curve, curve.Weights, edit.Index, edit.Value)),
        EditKind.MoveKnots => MoveKnots(curve, edit.Index, edit.Count, edit.Value),
        EditKind.InsertKnot => curve.InsertKnot(edit.Value),
        EditKind.ElevateDegree => curve.ElevateDegree(),
        _ => throw new ArgumentException("There is no such edit."),
    };

    // Replaces the value of a control point, and that of its repeat at the seam.
    private static T[] Replaced<T>(NurbsCurve curve, ReadOnlySpan<T> values, int index, T value)
    {
        if (index < 0 || index >= values.Length)
            throw new ArgumentException(Invariant($"There is no control point {index}."));

        int count = values.Length;
        int period = curve.IsPeriodic ? count - curve.Degree
            : curve.IsClosed && curve.Points[0] == curve.Points[^1] ? count - 1
            : count;
        T[] result = [.. values];
        for (int i = index % period; i < count; i += period)
            result[i] = value;
        return result;
    }

    private static NurbsCurve MoveKnots(NurbsCurve curve, int first, int count, double value)
    {
        double[] knots = [.. curve.Knots];
        if (first < 0 || count < 1 || count > knots.Length - first)
            throw new ArgumentException(Invariant($"There are no {count} knots from number {first}."));

        int period = curve.Degree > 1 && curve.IsPeriodic ? curve.Points.Length - curve.Degree : knots.Length;
        for (int moved = first; moved < first + count; moved++)
        {
            for (int i = moved % period; i < knots.Length; i += period)
                knots[i] = value + (i - moved) / period * curve.Domain.Length;
        }

        return new NurbsCurve(curve.Degree, knots, curve.Points, curve.Weights);
    }
}
