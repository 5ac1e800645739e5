namespace Batten.Cli;

/// <summary>The placed bodies that a command works on.</summary>
internal sealed class BodySelection(string file, Drawing drawing, List<int> eligible, int? only, Invocation run)
    : Selection<SelectedBody>("body", file, drawing, drawing.Bodies.Count, eligible, only, run)
{
    /// <inheritdoc cref="Selection.Compute"/>
    public List<(SelectedBody Item, T Result)> Compute<T>(Func<DrawingBody, T> compute)
    {
        List<(SelectedBody, T)> results = new(Count);
        ForEachWithProgress(item => results.Add((item, compute(item.Source))));
        return results;
    }

    protected override SelectedBody ItemAt(int number) => new(number, Drawing.Bodies[number]);
}
