using System.Runtime.InteropServices;

namespace Batten.Formats;

/// <summary>Puts each <see cref="DxfSource"/> in the place of its entities, unless another program has changed them.</summary>
internal sealed class DxfSources
{
    private readonly Dictionary<string, List<double>> stored = [];
    private readonly List<(Run Run, ulong Found)> waiting = [];
    private (Run Run, DxfFingerprint Found)? open;
    private int partsToCome;

    /// <summary>Whether some curve's numbers are to be looked for in an XRECORD.</summary>
    public bool IsWaiting => waiting.Count > 0;

    /// <summary>Takes an entity, after the curves of all before it have been added to its block and before its own.</summary>
    public void TakeEntity(DxfRecord record, DxfBlock block)
    {
        if (partsToCome == 0 || record.Labels.Source is not null)
            EndRun();
        if (record.Labels.Source is { Parts: > 0 } source)
            (open, partsToCome) = ((new(source, block, block.Curves.Count), new()), source.Parts);
        if (open is not var (_, found))
            return;

        partsToCome--;
        found.Add(record.Type);
        found.Add(record.Numbers);
    }

    public void TakeVertex(DxfRecord record) => open?.Found.Add(record.Numbers);

    public void TakeXRecord(DxfRecord record) => record.Numbers.Collect(40, stored[record.Name ?? ""] = []);

    /// <summary>Ends the entities of one curve.</summary>
    public void EndRun()
    {
        if (open is var (run, found) && partsToCome == 0 && run.Block.Curves.Count - run.First == run.Source.Parts)
        {
            if (run.Source.Numbers.Count > 0)
                Restore(run, found.Sum, run.Source.Numbers);
            else
                waiting.Add((run, found.Sum));
        }

        (open, partsToCome) = (null, 0);
    }

    public void Finish()
    {
        foreach (var (run, found) in waiting)
        {
            if (stored.TryGetValue(run.Source.Fingerprint, out var numbers))
                Restore(run, found, numbers);
        }
    }

    private static void Restore(Run run, ulong found, List<double> numbers)
    {
        var (source, block, first) = run;
        var others = Enumerable.Range(first + 1, source.Parts - 1);
        if (DxfFingerprint.Of(found, numbers) != source.Fingerprint
            || others.Any(i => block.Styles[i] != block.Styles[first])
            || DxfSource.CurveOf(CollectionsMarshal.AsSpan(numbers)) is not { } curve)
            return;

        block.Curves[first] = block.Curves[first] with { Curve = curve };
        var merged = block.Styles[first] with { Order = DxfOrder.Merged };
        foreach (int i in others)
            block.Styles[i] = merged;
    }

    private sealed record Run(DxfSource Source, DxfBlock Block, int First);
}
