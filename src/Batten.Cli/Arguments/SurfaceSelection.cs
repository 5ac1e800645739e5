namespace Batten.Cli;

/// <summary>The surfaces that a command works on.</summary>
internal sealed class SurfaceSelection(string file, Drawing drawing, List<int> eligible, int? only, Invocation run)
    : Selection<SelectedSurface>("surface", file, drawing, drawing.Surfaces.Count, eligible, only, run)
{
    /// <summary>The surfaces that would be selected without <c>--surface</c>.</summary>
    public SurfaceSelection Eligible => new(File, Drawing, EligibleNumbers, null, Run);

    /// <inheritdoc cref="Selection.Compute"/>
    public List<(SelectedSurface Item, T Result)> Compute<T>(Func<NurbsSurface, T> compute)
    {
        List<(SelectedSurface, T)> results = new(Count);
        ForEachWithProgress(item => results.Add((item, compute(item.Surface))));
        return results;
    }

    /// <summary>Replaces each surface by another, keeping its labels and the unit.</summary>
    public Drawing Map(Func<NurbsSurface, NurbsSurface> change) => MapMany(surface => [change(surface)]);

    /// <summary>Replaces each surface by any number of others, which take its labels.</summary>
    public Drawing MapMany(Func<NurbsSurface, IEnumerable<NurbsSurface>> change) => Build((item, result) =>
    {
        foreach (var surface in change(item.Surface))
            result.AddSurface(item.Source with { Surface = surface });
    });

    /// <summary>Replaces each surface by curves, which take its labels.</summary>
    public Drawing MapToCurves(Func<NurbsSurface, IEnumerable<NurbsCurve>> change) => Build((item, result) =>
    {
        foreach (var curve in change(item.Surface))
            result.Add(item.Source.Label(curve));
    });

    protected override SelectedSurface ItemAt(int number) => new(number, Drawing.Surfaces[number]);
}
