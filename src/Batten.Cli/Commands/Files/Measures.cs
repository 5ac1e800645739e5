namespace Batten.Cli;

/// <summary>What <c>info</c> measures of a curve. A value that the curve does not have is NaN or null.</summary>
internal readonly record struct Measures(double Length, Box3 Bounds, bool IsPlanar, double Area, int? Parametric, int? Geometric)
{
    public static Column[] Columns =>
    [
        "planar", Column.Group("continuity", "parametric", "geometric"), Column.Together("length", "area"),
        Column.Group("bounds", Column.NamedXyz("min"), Column.NamedXyz("max")),
    ];

    /// <summary>Only a tolerance that cannot be met is an error. A measure that is beyond doubles costs a warning.</summary>
    public static Measures Of(NurbsCurve curve, double? tolerance, Action<string> warn)
    {
        var nowhere = new Point3(double.NaN, double.NaN, double.NaN);
        var measures = new Measures(double.NaN, new(nowhere, nowhere), false, double.NaN, null, null);
        try
        {
            measures = measures with { IsPlanar = curve.IsPlanar() };
            measures = measures with { Bounds = curve.Bounds() };
            measures = measures with { Length = tolerance is { } allowed ? curve.Length(allowed) : curve.Length() };
            var knots = curve.ContinuityAtKnots();
            if (knots.Count > 0)
                measures = measures with { Parametric = knots.Min(k => k.Parametric), Geometric = knots.Min(k => k.Geometric) };
            bool encloses = measures is { IsPlanar: true, Parametric: >= 0 } && curve.IsClosed;
            return encloses ? measures with { Area = curve.SignedArea() } : measures;
        }
        catch (InvalidOperationException refusal)
        {
            warn(refusal.Message);
            return measures;
        }
    }

    public void AddTo(Report report) =>
        report.Add(IsPlanar).Add(Parametric).Add(Geometric).Add(Length).Add(Area).Add(Bounds.Min).Add(Bounds.Max);
}
