using System.Collections;

namespace Batten.Cli;

/// <summary>
/// The curves that a command works on. Work done through its methods fails with the name of the file and the curve.
/// </summary>
internal sealed class Selection : IReadOnlyList<SelectedCurve>
{
    private const int MostNamed = 5, MostCauses = 10;

    private readonly List<int> eligible, numbers;
    private readonly Invocation run;

    /// <param name="file">What messages call the file.</param>
    /// <param name="drawing">All that was read.</param>
    /// <param name="eligible">The numbers of the curves that are not left out by layer or as hidden, in order.</param>
    /// <param name="only">The one of them to work on, or null for all.</param>
    /// <param name="run">The command line.</param>
    public Selection(string file, Drawing drawing, List<int> eligible, int? only, Invocation run)
    {
        int count = drawing.Curves.Count;
        if (only >= count)
            throw new InputException(file, Invariant($"There is no curve {only}; the file holds {count}, numbered from 0."));
        if (only is { } number && !eligible.Contains(number))
            throw new InputException(file, Invariant($"Curve {number} is left out by --layer or --skip-hidden."));

        File = file;
        Drawing = drawing;
        this.run = run;
        this.eligible = eligible;
        numbers = only is null ? eligible : [only.Value];
    }

    /// <summary>What messages call the file.</summary>
    public string File { get; }

    /// <summary>The whole drawing, with the curves that are not selected.</summary>
    public Drawing Drawing { get; }

    /// <summary>The curves that would be selected without <c>--curve</c>.</summary>
    public Selection Eligible => new(File, Drawing, eligible, null, run) { IsStrict = IsStrict };

    public int Count => numbers.Count;

    /// <summary>Whether a curve that the command does not apply to is an error even among others.</summary>
    public bool IsStrict { get; init; }

    public SelectedCurve this[int position] => new(numbers[position], Drawing.Curves[numbers[position]]);

    /// <summary>
    /// Computes something of each curve. Doing so before a report starts keeps a failure from cutting the report short.
    /// </summary>
    public List<(SelectedCurve Item, T Result)> Compute<T>(Func<NurbsCurve, T> compute)
    {
        List<(SelectedCurve, T)> results = new(Count);
        ForEachWithProgress(item => results.Add((item, compute(item.Curve))));
        return results;
    }

    /// <summary>
    /// Finds the curves that a command does not apply to, and warns once of what becomes of them, so that a line does not cost
    /// the user a whole drawing. If that is every curve, or the run is strict, none is set aside and the work fails on the first.
    /// </summary>
    public HashSet<NurbsCurve> FindUnsupported(Func<NurbsCurve, bool> isUnsupported, string outcome)
    {
        var unsupported = Compute(isUnsupported).Where(pair => pair.Result).Select(pair => pair.Item).ToList();
        if (unsupported.Count == 0 || unsupported.Count == Count || IsStrict)
            return [];

        Warn(unsupported.ConvertAll(item => (item, outcome)));
        return [.. unsupported.Select(item => item.Curve)];
    }

    /// <summary>Warns of curves, once for each cause and naming only the first few.</summary>
    public void Warn(List<(SelectedCurve Item, string Cause)> warnings)
    {
        // Even grouping no warnings has a dozen methods compiled, which a short run would feel.
        if (warnings.Count == 0)
            return;

        var limiter = new WarningLimiter(warning => run.Warn(File, warning), MostCauses);
        foreach (var same in warnings.GroupBy(pair => pair.Cause, pair => pair.Item))
            limiter.Add(Message.Join(Names([.. same]), same.Key));
        limiter.Finish();
    }

    /// <summary>What messages call some curves.</summary>
    public static string Names(IReadOnlyList<SelectedCurve> items) => Listing.FirstFew(items, MostNamed);

    /// <summary>The selected curves as a drawing, which is not copied if they are all of it.</summary>
    public Drawing Unchanged() => Count == Drawing.Curves.Count ? Drawing : Map(curve => curve);

    /// <summary>Replaces each curve by another of the same shape, keeping its labels, its look and the unit.</summary>
    public Drawing Map(Func<NurbsCurve, NurbsCurve> change) => Collect(item => [item.Source with { Curve = change(item.Curve) }]);

    /// <summary>Replaces each curve by any number of others, which take its labels and look but bound no fill.</summary>
    public Drawing MapMany(Func<NurbsCurve, IEnumerable<NurbsCurve>> change) => MapItems(item => change(item.Curve));

    /// <summary>Like <see cref="MapMany"/>, for a change that names its curve in a message.</summary>
    public Drawing MapItems(Func<SelectedCurve, IEnumerable<NurbsCurve>> change) =>
        Collect(item => change(item).Select(curve => item.Source with { Curve = curve, Fill = null }));

    public void ForEach(Action<SelectedCurve> work)
    {
        foreach (var item in this)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            try
            {
                work(item);
            }
            catch (Exception refusal) when (Failures.IsRefusal(refusal))
            {
                string hint = item.Index > numbers[0] ? " Use --curve to work on one curve only." : "";
                throw new InputException(File, item.ToString(), Refusal.CauseOf(refusal) + hint);
            }
        }
    }

    /// <summary>Does work that concerns several curves at once, so that a failure names the file alone.</summary>
    public T ComputeForAll<T>(Func<T> work)
    {
        try
        {
            return run.Terminal.WithStatus(() => Invariant($"working on {Count:N0} curves"), work);
        }
        catch (Exception refusal) when (Failures.IsRefusal(refusal))
        {
            throw new InputException(File, Refusal.CauseOf(refusal));
        }
    }

    public IEnumerator<SelectedCurve> GetEnumerator()
    {
        for (int position = 0; position < Count; position++)
            yield return this[position];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Drawing Collect(Func<SelectedCurve, IEnumerable<DrawingCurve>> change)
    {
        var options = new ReadOptions { CancellationToken = run.Cancellation };
        var result = new DrawingBuilder(File, options) { Units = Drawing.Units, Measurement = Drawing.Measurement };
        ForEachWithProgress(item =>
        {
            foreach (var curve in change(item))
                result.Add(curve);
        });
        return result.Build();
    }

    private void ForEachWithProgress(Action<SelectedCurve> work)
    {
        int started = 0;
        run.Terminal.WithStatus(() => Invariant($"working on curve {started:N0} of {Count:N0}"), () =>
        {
            ForEach(item =>
            {
                started++;
                work(item);
            });
            return started;
        });
    }
}
