using System.Collections;

namespace Batten.Cli;

/// <summary>
/// The curves, surfaces or bodies that a command works on. Work done through its methods fails with the name of the file and the
/// item.
/// </summary>
internal abstract class Selection<TItem> : IReadOnlyList<TItem>
    where TItem : struct
{
    private const int MostNamed = 5, MostCauses = 10;

    private readonly string noun;
    private readonly List<int> numbers;

    /// <param name="noun"><c>curve</c>, <c>surface</c> or <c>body</c>, which is also the option that picks one.</param>
    /// <param name="file">What messages call the file.</param>
    /// <param name="drawing">All that was read.</param>
    /// <param name="count">How many items of this kind it has.</param>
    /// <param name="eligible">The numbers of those that are not left out by layer or as hidden, in order.</param>
    /// <param name="only">The one of them to work on, or null for all.</param>
    /// <param name="run">The command line.</param>
    protected Selection(string noun, string file, Drawing drawing, int count, List<int> eligible, int? only, Invocation run)
    {
        if (only >= count)
            throw new InputException(file, Invariant($"There is no {noun} {only}; the file holds {count}, numbered from 0."));
        if (only is { } number && !eligible.Contains(number))
        {
            string item = Invariant($"{char.ToUpperInvariant(noun[0])}{noun[1..]} {number}");
            throw new InputException(file, $"{item} is left out by --layer or --skip-hidden.");
        }

        File = file;
        Drawing = drawing;
        Run = run;
        EligibleNumbers = eligible;
        this.noun = noun;
        numbers = only is null ? eligible : [only.Value];
    }

    /// <summary>What messages call the file.</summary>
    public string File { get; }

    /// <summary>The whole drawing, with what is not selected.</summary>
    public Drawing Drawing { get; }

    public int Count => numbers.Count;

    /// <summary>Whether an item that the command does not apply to is an error even among others.</summary>
    public bool IsStrict { get; init; }

    protected Invocation Run { get; }

    protected List<int> EligibleNumbers { get; }

    public TItem this[int position] => ItemAt(numbers[position]);

    /// <summary>Warns of items, once for each cause and naming only the first few.</summary>
    public void Warn(List<(TItem Item, string Cause)> warnings)
    {
        // Even grouping no warnings has a dozen methods compiled, which a short run would feel.
        if (warnings.Count == 0)
            return;

        var limiter = new WarningLimiter(warning => Run.Warn(File, warning), MostCauses);
        foreach (var same in warnings.GroupBy(pair => pair.Cause, pair => pair.Item))
            limiter.Add(Message.Join(Names([.. same]), same.Key));
        limiter.Finish();
    }

    /// <summary>What messages call some items.</summary>
    public static string Names(IReadOnlyList<TItem> items) => Listing.FirstFew(items, MostNamed);

    public void ForEach(Action<TItem> work)
    {
        for (int position = 0; position < Count; position++)
        {
            Run.Cancellation.ThrowIfCancellationRequested();
            var item = this[position];
            try
            {
                work(item);
            }
            catch (Exception refusal) when (Failures.IsRefusal(refusal))
            {
                string hint = position > 0 ? $" Use --{noun} to work on one {noun} only." : "";
                throw new InputException(File, item.ToString(), Refusal.CauseOf(refusal) + hint);
            }
        }
    }

    /// <summary>Does work that concerns several items at once, so that a failure names the file alone.</summary>
    public T ComputeForAll<T>(Func<T> work, Func<string>? status = null)
    {
        try
        {
            return Run.Terminal.WithStatus(status ?? (() => Invariant($"working on {Count:N0} {Message.Plural(noun)}")), work);
        }
        catch (Exception refusal) when (Failures.IsRefusal(refusal))
        {
            throw new InputException(File, Refusal.CauseOf(refusal));
        }
    }

    /// <summary>A drawing, in the file's unit and within the limits, of all that is added for each item.</summary>
    public Drawing Build(Action<TItem, DrawingBuilder> add)
    {
        var options = new ReadOptions { CancellationToken = Run.Cancellation };
        var result = new DrawingBuilder(File, options) { Units = Drawing.Units, Measurement = Drawing.Measurement };
        ForEachWithProgress(item => add(item, result));
        return result.Build();
    }

    /// <summary>A drawing of some surfaces in the file's unit.</summary>
    public Drawing DrawingOf(params IEnumerable<DrawingSurface> surfaces) =>
        new([]) { Surfaces = [.. surfaces], Units = Drawing.Units, Measurement = Drawing.Measurement };

    public IEnumerator<TItem> GetEnumerator()
    {
        for (int position = 0; position < Count; position++)
            yield return this[position];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    protected abstract TItem ItemAt(int number);

    protected void ForEachWithProgress(Action<TItem> work)
    {
        int started = 0;
        Run.Terminal.WithStatus(() => Invariant($"working on {noun} {started:N0} of {Count:N0}"), () =>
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
