namespace Batten.Cli;

/// <summary>What <c>surface info</c> measures. A value that is beyond doubles is NaN, and costs a warning.</summary>
internal readonly record struct SurfaceMeasures(bool IsPlanar, double Area, Box3 Bounds)
{
    public static Column[] Columns =>
        [Column.Together("planar", "area"), Column.Group("bounds", Column.NamedXyz("min"), Column.NamedXyz("max"))];

    /// <summary>One tolerance serves an area and lengths, so it is an error only if it is too fine for both.</summary>
    public static SurfaceMeasures Of(NurbsSurface surface, double? tolerance, Action<string> warn)
    {
        var nowhere = new Point3(double.NaN, double.NaN, double.NaN);
        var measures = new SurfaceMeasures(false, double.NaN, new(nowhere, nowhere));
        bool wasTooFine = false;
        try
        {
            measures = measures with { IsPlanar = surface.IsPlanar() };
            measures = measures with { Bounds = Measure("The bounds are", surface.Bounds, surface.Bounds) };
            return measures with { Area = Measure("The area is", surface.Area, surface.Area) };
        }
        catch (InvalidOperationException refusal)
        {
            warn(refusal.Message);
            return measures;
        }

        T Measure<T>(string subject, Func<double, T> within, Func<T> byDefault)
        {
            try
            {
                return tolerance is { } allowed ? within(allowed) : byDefault();
            }
            catch (ArgumentOutOfRangeException refusal) when (!wasTooFine)
            {
                wasTooFine = true;
                warn($"{Refusal.CauseOf(refusal)} {subject} given as without --tolerance.");
                return byDefault();
            }
        }
    }

    public void AddTo(Report report) => report.Add(IsPlanar).Add(Area).Add(Bounds.Min).Add(Bounds.Max);
}
