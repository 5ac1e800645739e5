using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Batten;

/// <summary>
/// Evaluates a grid. For each u, a patch contracts to a span of a curve in v, which the curves' kernel evaluates.
/// </summary>
/// <remarks>
/// Neighboring values of v that share a piece form a run, which the kernel takes in steps of two registers. Runs and steps are
/// planned once for a block of columns, and serve every u.
/// </remarks>
[SkipLocalsInit]
internal ref struct PatchGrid
{
    // These keep a block's plan and its curves in the first-level cache.
    private const int MostSteps = 256, MostRuns = 128, MostSlots = 512;

    // A shorter run does not repay contracting its patch.
    private const int ShortestRun = 3;

    private readonly SurfaceEvaluator evaluator;
    private readonly ControlNet net;
    private readonly ref readonly PatchTable table;
    private readonly ReadOnlySpan<double> vs;
    private readonly Span<Run> runs;
    private readonly Span<Step> steps;
    private readonly Span<Homogeneous> curves;
    private int runCount, stepCount;

    private PatchGrid(
        SurfaceEvaluator evaluator, ControlNet net, ref readonly PatchTable table, ReadOnlySpan<double> vs,
        Span<Run> runs, Span<Step> steps, Span<Homogeneous> curves)
    {
        (this.evaluator, this.net) = (evaluator, net);
        this.table = ref table;
        this.vs = vs;
        this.runs = runs;
        this.steps = steps;
        this.curves = curves;
    }

    private static int StepLength => 2 * (
        Vector512.IsHardwareAccelerated ? Lanes8.Count
        : Vector256.IsHardwareAccelerated ? Lanes4.Count
        : Vector128.IsHardwareAccelerated ? Lanes2.Count
        : Lanes1.Count);

    private readonly int Stride => SpanRecord.Slots + net.OrderV;

    public static void Evaluate(
        SurfaceEvaluator evaluator, ControlNet net, in PatchTable table, ReadOnlySpan<double> us, ReadOnlySpan<double> vs,
        Span<Point3> points)
    {
        var grid = new PatchGrid(
            evaluator, net, in table, vs,
            stackalloc Run[MostRuns], stackalloc Step[MostSteps], stackalloc Homogeneous[MostSlots]);
        for (int start = 0, end; start < vs.Length; start = end)
        {
            end = grid.Plan(start);
            for (int i = 0; i < us.Length; i++)
            {
                double u = net.Snap(SurfaceDirection.U, us[i]);
                var row = points.Slice(i * vs.Length, vs.Length);
                nuint piece = table.U.Find(u);
                if (net.KnotsU.InterpolatedAt(table.U.PartOf(piece).Span, u) is >= 0 and int line)
                    table.LineOf(SurfaceDirection.V, line).Evaluate(vs[start..end], 0, row[start..], [], Side.Right);
                else
                    grid.Row(piece, u, row);
            }
        }
    }

    // Plans as many columns as there is room for, and returns where they end.
    private int Plan(int start)
    {
        (runCount, stepCount) = (0, 0);
        for (int slot = 0, end; start < vs.Length; start = end)
        {
            if (runCount == MostRuns || stepCount == MostSteps || slot + Stride > MostSlots)
                break;

            nuint index = table.V.Find(vs[start]);
            var piece = table.V[index];
            bool covered = piece.Covers(vs[start]);
            int limit = start + Math.Min(vs.Length - start, (MostSteps - stepCount) * StepLength);
            end = start + 1;
            while (covered && end < limit && piece.Covers(vs[end]))
                end++;

            // The last step ends with the run. A run shorter than a step overshoots, and later ones overwrite the excess.
            int last = Math.Max(start, end - StepLength);
            bool contracted = end - start >= ShortestRun && last <= vs.Length - StepLength;
            int line = covered ? -1 : net.KnotsV.InterpolatedAt(table.V.PartOf(index).Span, vs[start]);
            runs[runCount++] = new Run(start, end, (uint)index, contracted ? slot : -1, line);
            if (!contracted)
                continue;

            // A piece is laid out as the first slot of a span's record.
            curves.Slice(slot, Stride).Clear();
            Unsafe.As<Homogeneous, Piece>(ref curves[slot]) = piece;
            for (int j = start; j < end; j += StepLength)
                steps[stepCount++] = new Step(slot, Math.Min(j, last));
            slot += Stride;
        }

        return start;
    }

    [MethodImpl(AggressiveOptimization)]
    private readonly void Row(nuint pieceU, double u, Span<Point3> row)
    {
        double x = table.U[pieceU].Local(u);
        bool allContracted = Contract(pieceU, x);
        if (!allContracted)
        {
            foreach (ref readonly var run in runs[..runCount])
                table.RecordOf(pieceU, run.Piece);
            allContracted = Contract(pieceU, x);
        }

        if (Vector512.IsHardwareAccelerated)
            TakeSteps<Lanes8, Vector512<double>>(row);
        else if (Vector256.IsHardwareAccelerated)
            TakeSteps<Lanes4, Vector256<double>>(row);
        else if (Vector128.IsHardwareAccelerated)
            TakeSteps<Lanes2, Vector128<double>>(row);
        else
            TakeSteps<Lanes1, double>(row);

        foreach (ref readonly var run in runs[..runCount])
        {
            if (run.Slot >= 0 && (allContracted || table.RecordOf(pieceU, run.Piece) is not null))
                continue;

            for (int j = run.Start; j < run.End; j++)
            {
                var point = run.Line >= 0 ? table.LineOf(SurfaceDirection.U, run.Line).LanesAt(u) : evaluator.LanesAt(u, vs[j]);
                HornerScatter.Store(point, ref row[j]);
            }
        }
    }

    private readonly bool Contract(nuint pieceU, double x) => net.KnotsU.Degree switch
    {
        2 => Contract<Degree2>(pieceU, x),
        3 => Contract<Degree3>(pieceU, x),
        4 => Contract<Degree4>(pieceU, x),
        5 => Contract<Degree5>(pieceU, x),
        _ => Contract<AnyDegree>(pieceU, x),
    };

    // Returns false if a patch has no record, or none yet. The steps of its run would write wrong points.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private readonly bool Contract<TDegree>(nuint pieceU, double x)
        where TDegree : IDegree
    {
        bool all = true;
        ref var origins = ref curves[1];
        nint p = net.KnotsU.Degree, q = net.KnotsV.Degree;
        foreach (ref readonly var run in runs[..runCount])
        {
            if (run.Slot < 0)
                continue;
            if (table.Built(table.IndexOf(pieceU, run.Piece)) is { } patch)
                PatchHorner.Contract<TDegree>(patch, p, q, x, ref Unsafe.Add(ref origins, run.Slot));
            else
                all = false;
        }

        return all;
    }

    // The row is as long as vs, and the plan keeps every step within both.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private readonly void TakeSteps<TLanes, T>(Span<Point3> row)
        where TLanes : ILanes<T>
    {
        var (stride, rational) = ((nint)Stride, net.IsRational);
        ref var slots = ref MemoryMarshal.GetReference(curves);
        ref double source = ref MemoryMarshal.GetReference(vs);
        ref var target = ref MemoryMarshal.GetReference(row);
        foreach (var (slot, start) in steps[..stepCount])
        {
            Horner.Run<TLanes, T>(
                in SpanRecord.At(in Unsafe.Add(ref slots, slot)), stride, rational,
                ref Unsafe.Add(ref source, start), ref Unsafe.Add(ref target, start));
        }
    }

    /// <summary>Values of v that a piece covers, or one that it does not.</summary>
    /// <param name="Start">The first of them.</param>
    /// <param name="End">The one after the last.</param>
    /// <param name="Piece">The piece of v.</param>
    /// <param name="Slot">Where the record of its curve starts, or -1 if the values are taken one by one.</param>
    /// <param name="Line">The column of the net whose curve holds the value, or -1.</param>
    private readonly record struct Run(int Start, int End, uint Piece, int Slot, int Line);

    private readonly record struct Step(int Slot, int Start);
}
