using Batten.Regions;

namespace Batten;

/// <summary>The choices of <see cref="Cutting.PlanCut"/>.</summary>
public sealed record CutOptions
{
    /// <summary>
    /// Whether an outline that almost closes is cut on the line, as one with holding tabs may be, and not refused. What lies
    /// inside it is then nested as if it were closed.
    /// </summary>
    public bool AllowGaps { get; init; }

    /// <summary>What the machine can read of arcs.</summary>
    public ArcOptions Arcs { get; init; } = new();
}

/// <summary>Plans the cutting of flat parts by laser, plasma, water jet or knife.</summary>
public static class Cutting
{
    // The offset and the arcs each take this share of the tolerance. The rest is for rounding coordinates in a file.
    private const double StepShare = 0.45;

    /// <summary>
    /// Nests contours, moves each by half the kerf to its waste side, fits lines and arcs, and orders the paths.
    /// </summary>
    /// <param name="contours">
    /// Horizontal curves of any direction, as <c>Chain</c> gives them. A closed one inside an even number of others is an
    /// outline, and any other a hole. Open ones are cut on the line.
    /// </param>
    /// <param name="kerf">The width of the cut, which may be 0.</param>
    /// <param name="tolerance">How far a path may be from the exact one, in model units.</param>
    /// <param name="options">The defaults suit most machines.</param>
    /// <exception cref="ArgumentException">The kerf is negative, or the tolerance is not positive or too fine.</exception>
    /// <exception cref="InvalidOperationException">A curve is not horizontal.</exception>
    /// <exception cref="OpenContourException">A contour almost closes but does not.</exception>
    public static CutPlan PlanCut(
        this IEnumerable<NurbsCurve> contours, double kerf, double tolerance, CutOptions? options = null)
    {
        if (!(kerf >= 0 && double.IsFinite(kerf)))
            throw Guard.OutOfRange(nameof(kerf), $"The kerf is {kerf}; it must be finite and not negative.");
        Guard.FiniteAndPositive(tolerance);
        options ??= new();

        List<CutWarning> warnings = [];
        var profiles = Profile.All(Joining.Listed(contours), tolerance, warnings);
        profiles = Nesting.Resolve(profiles, tolerance, warnings);
        profiles = OpenOutlines.Resolve(profiles, options.AllowGaps, tolerance, warnings);
        KerfCompensation.Apply(profiles, kerf, StepShare * tolerance, warnings);
        var paths = CutOrder.Of(profiles, curve => curve.FlattenToArcs(StepShare * tolerance, options.Arcs).Segments);
        return new CutPlan(paths, warnings, tolerance);
    }
}
