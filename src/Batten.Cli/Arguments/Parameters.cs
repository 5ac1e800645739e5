namespace Batten.Cli;

/// <summary>
/// The parameters that <c>--at</c> lists, <c>--samples</c> spreads over a domain or <c>--spacing</c> along a curve.
/// </summary>
internal sealed class Parameters
{
    // A curve is refused if its parameters cannot place a point to within this share of the spacing.
    private const double SpacingTolerance = 1e-6;

    // As a share of a curve's length and size: some way above the rounding of that length.
    private const double FinestTolerance = 1e-13;

    private readonly Option<double[]?> at;
    private readonly Option<int?> samples;
    private readonly Option<double?>? spacing;
    private readonly Dictionary<NurbsCurve, IReadOnlyList<double>> spaced = [];

    public Parameters(ToolCommand command, string placeholder = "T", bool withSpacing = false)
    {
        at = command.With(Options.Numbers("--at", $"{placeholder},..", "The parameters, separated by commas."));
        samples = command.With(Options.Integer(
            "--samples", "N", "Take N evenly spaced parameters on each curve, including both ends.", 1, Limits.MaxPoints));
        if (withSpacing)
            spacing = command.With(
                Options.Positive("--spacing", "S", "Take points at equal arc lengths S along each curve, from its start."));
        command.OneOf(spacing is null ? [at, samples] : [at, samples, spacing]);
    }

    /// <summary>How many there are on each curve, for a command without <c>--spacing</c>.</summary>
    public int Count(Invocation run) => run.Get(at)?.Length ?? run.Get(samples)!.Value;

    /// <summary>How many there are on one curve, once <see cref="Check"/> has run.</summary>
    public int CountOn(Invocation run, NurbsCurve curve) => spaced.GetValueOrDefault(curve)?.Count ?? Count(run);

    /// <summary>Refuses, before any work is done, a parameter outside a curve's domain and a total past the limit.</summary>
    /// <returns>That total.</returns>
    public double Check(Invocation run, Selection curves, HashSet<NurbsCurve>? except = null)
    {
        double? step = spacing is null ? null : run.Get(spacing);
        double total = step is null
            ? (double)Count(run) * curves.Count
            : curves.Compute(curve => Math.Floor(curve.Length() / step.Value) + 1).Sum(count => count.Result);
        CheckTotal(curves.File, total);
        if (step is { } length)
            curves.ForEach(item => spaced[item.Curve] = item.Curve.DivideBySpacing(length, ToleranceFor(item.Curve, length)));
        if (run.Get(at) is { } listed)
            curves.ForEach(item =>
                Array.ForEach(except?.Contains(item.Curve) == true ? [] : listed, t => item.Curve.Knots.SpanAt(t)));
        return total;
    }

    /// <summary>All of them for one curve.</summary>
    public double[] On(Invocation run, NurbsCurve curve)
    {
        var all = new double[CountOn(run, curve)];
        Fill(run, curve, 0, all);
        return all;
    }

    /// <summary>Some of them for one curve, from an index on.</summary>
    public void Fill(Invocation run, NurbsCurve curve, int first, Span<double> destination)
    {
        if (run.Get(at) is { } listed)
        {
            listed.AsSpan(first, destination.Length).CopyTo(destination);
            return;
        }

        if (spaced.TryGetValue(curve, out var parameters))
        {
            for (int i = 0; i < destination.Length; i++)
                destination[i] = parameters[first + i];
            return;
        }

        int count = Count(run);
        for (int i = 0; i < destination.Length; i++)
            destination[i] = Evenly(curve.Domain, first + i, count);
    }

    /// <summary>One of so many evenly spaced parameters, which include both ends.</summary>
    public static double Evenly(Interval domain, int step, int count)
    {
        // Dividing last makes 3 steps of 10 on [0, 1] exactly 0.3, and lands on whole knots.
        int steps = count - 1;
        double offset = step * domain.Length / steps;
        return step == 0 ? domain.Start
            : step == steps ? domain.End
            : double.IsFinite(offset) ? domain.Start + offset
            : domain.At((double)step / steps);
    }

    public static void CheckTotal(string file, double total)
    {
        if (total > Limits.MaxPoints)
            throw new InputException(file, Invariant($"{total:N0} points in all pass the limit of {Limits.MaxPoints:N0}."));
    }

    private static double ToleranceFor(NurbsCurve curve, double spacing) =>
        Math.Max(SpacingTolerance * spacing, FinestTolerance * (curve.Length() + Box3.Around(curve.Points).Size.Length));
}
