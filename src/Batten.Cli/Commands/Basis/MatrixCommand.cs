using System.Numerics;

namespace Batten.Cli;

/// <summary><c>batten matrix</c>: span matrices and what is built on them, in doubles or exact fractions.</summary>
internal sealed class MatrixCommand
{
    private static readonly TimeSpan FirstNote = TimeSpan.FromSeconds(5), BetweenNotes = TimeSpan.FromSeconds(30);

    private readonly ToolCommand command = new(
        "matrix",
        "Write span matrices, Bézier extraction, power forms and refinement matrices.",
        "batten matrix --degree 3 --knots 0,1,2,3,4,5,6,7 --exact",
        "batten matrix examples/cubic.json --basis bernstein --json",
        "batten matrix examples/cubic.json --at 1/3 --exact",
        "batten matrix examples/vase.json --power-form --exact",
        "batten matrix --degree 2 --knots 0,0,0,1,1,1 --insert 1/3 --exact --latex");

    private readonly Option<int?> degree =
        Options.Integer("--degree", "P", "The degree, with --knots in place of a file.", 1, Limits.MaxDegree);
    private readonly Option<ExactList?> knots =
        ExactList.Option("--knots", "K,..", "The full knot vector. Knots may be fractions such as 1/3.");
    private readonly Option<int?> span =
        Options.Integer("--span", "R", "Only the span from knot R to knot R + 1, counting from 0.", 0);
    private readonly Option<bool> exact =
        Options.Flag("--exact", "Compute and write exact fractions. A number written 0.1 means 1/10.");

    private readonly Option<ChoiceValue<SpanMatrixMethod>> method = Options.Choice(
        "--method",
        "The formula for the span matrix.",
        ("recurrence", SpanMatrixMethod.Recurrence),
        ("divided-difference", SpanMatrixMethod.DividedDifference),
        ("marsden", SpanMatrixMethod.Marsden),
        ("closed-form", SpanMatrixMethod.ClosedForm));

    private readonly Option<ChoiceValue<bool>> basis = Options.Choice(
        "--basis",
        "The polynomials of the rows; bernstein gives the Bézier extraction operator.",
        ("power", false),
        ("bernstein", true));

    private readonly Option<bool> inverse =
        Options.Flag("--inverse", "Write the matrix from power coefficients back to control points.");
    private readonly Option<bool> powerForm =
        Options.Flag("--power-form", "Write each span's coefficients of wx, wy, wz and w in powers of u.");

    private readonly Option<string?> fromPowerForm = Options.Parsed<string?>(
        "--from-power-form", "PIECES", "Write the control points that have the power form in this JSON file.", Options.ParsePath);

    private readonly Option<double?> tolerance =
        Options.Tolerance("With --from-power-form, how far the spline may be from the pieces.");
    private readonly Option<ExactList?> at =
        ExactList.Option("--at", "T,..", "Write the basis functions and the point at these parameters.");
    private readonly Option<ExactList?> insert =
        ExactList.Option("--insert", "T,..", "Write the matrix that inserts these knots.");
    private readonly Option<int?> elevate =
        Options.Integer("--elevate", "N", "Write the matrix that raises the degree by N.", 0, Limits.MaxDegree);
    private readonly CurveInput input;
    private readonly MatrixOutput output;

    private MatrixCommand()
    {
        input = new CurveInput(command, optional: true, withSurfaces: true);
        Option[] tasks = [inverse, powerForm, fromPowerForm, at, insert, elevate];
        foreach (var option in (Option[])[degree, knots, span, exact, method, basis, .. tasks, tolerance])
            command.Add(option);

        foreach (var (index, task) in tasks.Index())
        {
            foreach (var other in (Option[])[.. tasks[..index], method, basis])
                command.AtMostOneOf(other, task);
            if (task != inverse && task != powerForm)
                command.AtMostOneOf(span, task);
        }

        output = new MatrixOutput(command);
        command.Does(Run);
    }

    public static Command Create() => new MatrixCommand().command;

    private void Run(Invocation run)
    {
        CheckUsage(run);
        var request = new MatrixRequest
        {
            Exact = run.Get(exact),
            Span = run.Get(span),
            Method = run.Get(method).Value,
            Bernstein = run.Get(basis).Value,
            Inverse = run.Get(inverse),
            PowerForm = run.Get(powerForm),
            Pieces = run.Get(fromPowerForm) is { } path ? PowerFormFile.Read(run, path) : null,
            Tolerance = run.Get(tolerance),
            At = run.Get(at),
            Insert = run.Get(insert),
            Elevate = run.Get(elevate),
        };

        // Rounding 3001/3 first would move a knot by more than the promised accuracy allows where its span is short.
        ExactList?[] typed = run.Has(knots) ? [run.Get(knots), request.At, request.Insert] : [];
        bool inFractions = request.Exact || typed.Any(list => list is { HasFraction: true });
        output.Write(
            run, inFractions ? Compute(run, request, Rational.FromShortestDecimal) : Compute(run, request, value => value));
    }

    private void CheckUsage(Invocation run)
    {
        bool hasFile = input.PathOf(run) is not null;
        if (run.Has(degree) == hasFile || run.Has(knots) == hasFile)
            throw new UsageException("Give either a FILE, or both --degree and --knots.");
        if (run.Get(powerForm) && !hasFile)
            throw new UsageException("--power-form needs the control points of a FILE.");
        if (run.Has(tolerance) && !run.Has(fromPowerForm))
            throw new UsageException("--tolerance applies only to --from-power-form.");
    }

    private void CheckUsageForSurfaces(Invocation run)
    {
        if (Array.Find<Option>([span, method, basis, inverse, fromPowerForm, at, insert, elevate], run.Has) is { } other)
            throw new UsageException($"{other.Name} applies to curves; of a surface, only the power form is written.");
    }

    private List<LabeledMatrix> Compute<T>(Invocation run, MatrixRequest request, Func<double, T> number)
        where T : INumber<T>
    {
        var (curves, surfaces) = run.Has(knots) ? default : input.ReadAll(run);
        string advice = typeof(T) == typeof(Rational)
            ? "Exact fractions grow fast with the degree and the knots' digits; decimal knots without --exact are much quicker."
            : "High degrees and close knots need extra precision; --method recurrence and --span R take the least time.";
        List<LabeledMatrix> results = [];
        using var notes = new Timer(
            _ => run.Note(Invariant($"Still working, with {results.Count} done. {advice}")), null, FirstNote, BetweenNotes);
        if (curves is null)
        {
            var typed = new SplineBasis<T>(run.Get(degree)!.Value, run.Get(knots)!.As<T>());
            request.CheckSize(null, [(typed.Degree, typed.Spans.Count, typed.Knots.Count - typed.Degree - 1)]);
            Collect(new(request, typed, null), []);
        }
        else if (curves.Count == 0 && surfaces.Count > 0)
        {
            CheckUsageForSurfaces(run);
            MatrixRequest.CheckSize(surfaces.File, surfaces.Sum(item => PatchWork.EntriesOf(item.Surface)), "--surface");
            surfaces.ForEach(item => results.AddRange(PatchWork.Results(item, request.Exact)));
        }
        else
        {
            if (surfaces.Count > 0)
                run.Warn(curves.File, $"Left out {Message.Count(surfaces.Count, "surface")}; --surface N takes one instead.");

            var bases = curves.Select(item => item.Curve.Knots);
            request.CheckSize(curves.File, bases.Select(one => (one.Degree, one.Spans.Count, one.BasisCount)));
            curves.ForEach(item => Collect(MatrixWork<T>.Of(request, item.Curve, number), [("curve", item.Index)]));
        }

        return results;

        void Collect(MatrixWork<T> work, (string, object)[] labels)
        {
            foreach (var result in work.Results())
                results.Add(result with { Labels = [.. labels, .. result.Labels] });
        }
    }
}
