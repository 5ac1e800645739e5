namespace Batten.Cli;

/// <summary><c>batten surface eval</c>: points, derivatives, normals and curvature, streamed a part of a row at a time.</summary>
internal static class SurfaceEvalCommand
{
    private const int Batch = 4096;
    private const int MaxDerivatives = 100;

    public static Command Create()
    {
        var command = new ToolCommand(
            "eval",
            "Evaluate points, derivatives, normals and curvature.",
            "batten surface eval examples/vase.json --at 1,0.5 --at 2,0 --normal --curvature",
            "batten surface eval examples/vase.json --grid 100,50 --csv");
        var input = new SurfaceInput(command);
        var at = command.With(
            Options.Repeated("--at", "U,V", "A pair of parameters. May be repeated.", SurfaceOptions.ParsePair));
        var grid = command.With(SurfaceOptions.Counts(
            "--grid", "NU,NV", "Take evenly spaced parameters, both ends included; v runs fastest.", 1, Limits.MaxPoints));
        command.OneOf(at, grid);
        var derivatives = command.With(
            Options.Integer("--derivatives", "D", "Add the partial derivatives up to order D.", 0, MaxDerivatives));
        var normal = command.With(Options.Flag("--normal", "Add the unit normal, along Su × Sv."));
        var curvature = command.With(Options.Flag("--curvature", "Add the Gaussian, mean and principal curvatures."));
        var output = new ReportOutput(command);
        return command.Does(run =>
        {
            var surfaces = input.Read(run);
            var (pairs, counts) = (run.Get(at) ?? [], run.Get(grid).GetValueOrDefault());
            Parameters.CheckTotal(surfaces.File, (pairs.Length + (double)counts.U * counts.V) * surfaces.Count);

            // A parameter outside its domain is refused before the report starts.
            surfaces.ForEach(item => Array.ForEach(pairs, pair => item.Surface.PointAt(pair.U, pair.V)));
            output.Write(run, report =>
            {
                var rows = new Rows(report, run.Get(derivatives) ?? 0, run.Get(normal), run.Get(curvature));
                surfaces.ForEach(item =>
                {
                    foreach (var (u, v) in pairs)
                        rows.Add(item, u, v, item.Surface.PointAt(u, v));
                    AddGrid(rows, item, counts.U, counts.V);
                });
                surfaces.Warn(rows.Warnings);
            });
        });
    }

    private static void AddGrid(Rows rows, SelectedSurface item, int countU, int countV)
    {
        var surface = item.Surface;
        var batch = new double[Math.Min(Batch, countV)];
        var points = new Point3[batch.Length];
        for (int i = 0; i < countU; i++)
        {
            double u = Parameters.Evenly(surface.DomainU, i, countU);
            for (int first = 0; first < countV; first += Batch)
            {
                var vs = batch.AsSpan(0, Math.Min(Batch, countV - first));
                for (int j = 0; j < vs.Length; j++)
                    vs[j] = Parameters.Evenly(surface.DomainV, first + j, countV);
                surface.GridAt([u], vs, points);
                for (int j = 0; j < vs.Length; j++)
                    rows.Add(item, u, vs[j], points[j]);
            }
        }
    }

    private sealed class Rows
    {
        private static readonly Vec3 Nowhere = new(double.NaN, double.NaN, double.NaN);

        private readonly Report report;
        private readonly int order;
        private readonly bool hasNormal, hasCurvature;
        private readonly Vec3[] derivatives;

        public Rows(Report report, int order, bool hasNormal, bool hasCurvature)
        {
            (this.report, this.order, this.hasNormal, this.hasCurvature) = (report, order, hasNormal, hasCurvature);
            Column[] partials =
            [
                .. from total in Enumerable.Range(1, order)
                   from inV in Enumerable.Range(0, total + 1)
                   let key = new string('u', total - inV) + new string('v', inV)
                   select Column.Xyz(key, "d" + key),
            ];
            derivatives = new Vec3[partials.Length];
            report.Table(
            [
                "surface", "u", "v", Column.Xyz("point"), Column.Group("derivatives", partials),
                .. hasNormal ? [Column.Xyz("normal", "n")] : Array.Empty<Column>(),
                .. hasCurvature ? ["gaussian", "mean", Column.List("principal", "kmin", "kmax")] : Array.Empty<Column>(),
            ]);
        }

        public List<(SelectedSurface Item, string Cause)> Warnings { get; } = [];

        public void Add(SelectedSurface item, double u, double v, Point3 point)
        {
            report.Add(item.Index).Add(u).Add(v).Add(point);
            if (order > 0)
                item.Surface.DerivativesAt(u, v, order, derivatives);
            foreach (var derivative in derivatives)
                report.Add(derivative);

            var (normal, curvature) = ShapeAt(item, u, v);
            if (hasNormal)
                report.Add(normal);
            if (hasCurvature)
                report.Add(curvature?.Gaussian).Add(curvature?.Mean).Add(curvature?.Min).Add(curvature?.Max);
        }

        // A surface with no area should not cost the user the others.
        private (Vec3 Normal, SurfaceCurvature? Curvature) ShapeAt(SelectedSurface item, double u, double v)
        {
            try
            {
                return (hasNormal ? item.Surface.NormalAt(u, v) : Nowhere, hasCurvature ? item.Surface.CurvatureAt(u, v) : null);
            }
            catch (InvalidOperationException refusal)
            {
                if (Warnings.Count == 0 || Warnings[^1].Item.Index != item.Index)
                    Warnings.Add((item, refusal.Message));
                return (Nowhere, null);
            }
        }
    }
}
