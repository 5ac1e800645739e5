namespace Batten.Formats;

/// <summary>Fits an offset surface over just the part that a face uses, since elsewhere it may fold.</summary>
internal static class OffsetPatch
{
    // Of the fit, as a share of the part's size.
    private const double Accuracy = 2e-7;

    // What is added to each side of the part, as shares of its range, in the order in which they are tried.
    private static readonly double[] Margins = [0.05, 0.002];

    /// <exception cref="InvalidOperationException">The offset folds or tears within the face.</exception>
    public static NurbsSurface Under(FaceOutline outline, NurbsSurface basis, double distance)
    {
        if (outline.IsEmpty)
            return Fit(basis, distance);

        var feet = Array.ConvertAll(outline.Samples, basis.ClosestPoint);
        Interval rangeU = new(feet.Min(foot => foot.U), feet.Max(foot => foot.U));
        Interval rangeV = new(feet.Min(foot => foot.V), feet.Max(foot => foot.V));
        bool wrapsU = basis.IsClosedU && rangeU.Length > 0.75 * basis.DomainU.Length;
        bool wrapsV = basis.IsClosedV && rangeV.Length > 0.75 * basis.DomainV.Length;

        // A face that goes round the surface may reach a pole or cross the other seam, and its edges would not show it.
        List<(Interval U, Interval V)> parts = wrapsU || wrapsV ? [(basis.DomainU, basis.DomainV)] : [];
        parts.AddRange(Margins.Select(margin =>
            (wrapsU ? basis.DomainU : Widen(rangeU, margin, basis.DomainU),
                wrapsV ? basis.DomainV : Widen(rangeV, margin, basis.DomainV))));
        for (int i = 0; ; i++)
        {
            try
            {
                return Fit(basis.Trim(parts[i].U, parts[i].V), distance);
            }
            catch (InvalidOperationException) when (i + 1 < parts.Count)
            {
                // The next part is smaller, and may be clear of the fold.
            }
        }
    }

    public static NurbsSurface Fit(NurbsSurface basis, double distance) =>
        basis.Offset(distance, Accuracy * (Box3.Around(basis.Points).Size.Length + Math.Abs(distance)));

    private static Interval Widen(Interval range, double share, Interval domain) =>
        new(Math.Max(domain.Start, range.Start - share * range.Length), Math.Min(domain.End, range.End + share * range.Length));
}
