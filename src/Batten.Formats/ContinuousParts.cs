namespace Batten.Formats;

/// <summary>Prepares curves for formats in which no inner knot may be repeated more than degree times.</summary>
internal static class ContinuousParts
{
    /// <summary>
    /// The curve itself if it keeps that rule and has no empty span at an end. Otherwise the same shape on the same parameters,
    /// clamped, as one curve for each stretch between discontinuities.
    /// </summary>
    public static List<NurbsCurve> Of(NurbsCurve curve)
    {
        var knots = curve.Knots;
        int degree = curve.Degree;
        var cuts = FullKnots(knots);
        if (cuts.Count == 0)
            return [knots[degree] == knots[degree + 1] || knots[^(degree + 2)] == knots[^(degree + 1)] ? curve.Clamp() : curve];

        List<List<NurbsCurve>> stretches = [];
        foreach (var piece in curve.Split([.. cuts]))
        {
            if (stretches is [.., var last] && last[^1].Points[^1] == piece.Points[0])
                last.Add(piece);
            else
                stretches.Add([piece]);
        }

        return stretches.ConvertAll(pieces => pieces.Join());
    }

    /// <summary>The inner knots that are repeated more than degree times.</summary>
    public static List<double> FullKnots(KnotVector knots)
    {
        List<double> full = [];
        for (int i = knots.Degree + 1; i + knots.Degree < knots.BasisCount; i++)
        {
            if (knots[i] == knots[i + knots.Degree])
                full.Add(knots[i]);
        }

        return full;
    }
}
