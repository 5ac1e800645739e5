namespace Batten.Cli;

/// <summary>The curves that a command works on.</summary>
internal sealed class Selection(string file, Drawing drawing, List<int> eligible, int? only, Invocation run)
    : Selection<SelectedCurve>("curve", file, drawing, drawing.Curves.Count, eligible, only, run)
{
    /// <summary>The curves that would be selected without <c>--curve</c>.</summary>
    public Selection Eligible => new(File, Drawing, EligibleNumbers, null, Run) { IsStrict = IsStrict };

    /// <summary>
    /// Computes something of each item. Doing so before a report starts keeps a failure from cutting the report short.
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

    /// <summary>The selected curves as a drawing.</summary>
    public Drawing Unchanged() =>
        Count == Drawing.Curves.Count ? Drawing with { Surfaces = [], Bodies = [] } : Map(curve => curve);

    /// <summary>Replaces each curve by another of the same shape, keeping its labels, its look and the unit.</summary>
    public Drawing Map(Func<NurbsCurve, NurbsCurve> change) => Collect(item => [item.Source with { Curve = change(item.Curve) }]);

    /// <summary>Replaces each curve by any number of others, which take its labels and look but bound no fill.</summary>
    public Drawing MapMany(Func<NurbsCurve, IEnumerable<NurbsCurve>> change) => MapItems(item => change(item.Curve));

    /// <summary>Like <see cref="MapMany"/>, for a change that names its curve in a message.</summary>
    public Drawing MapItems(Func<SelectedCurve, IEnumerable<NurbsCurve>> change) =>
        Collect(item => change(item).Select(curve => item.Source with { Curve = curve, Fill = null }));

    /// <summary>Replaces each curve by a surface, which takes its labels.</summary>
    public Drawing MapToSurfaces(Func<NurbsCurve, NurbsSurface> make) =>
        Build((item, result) => result.AddSurface(item.Source.Label(make(item.Curve))));

    protected override SelectedCurve ItemAt(int number) => new(number, Drawing.Curves[number]);

    private Drawing Collect(Func<SelectedCurve, IEnumerable<DrawingCurve>> change) => Build((item, result) =>
    {
        foreach (var curve in change(item))
            result.Add(curve);
    });
}
