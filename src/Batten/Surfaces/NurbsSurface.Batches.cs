using System.Runtime.InteropServices;

namespace Batten;

public sealed partial class NurbsSurface
{
    /// <summary>
    /// Writes the point at each pair of parameters, with the same bits as <see cref="PointAt(double, double)"/>.
    /// </summary>
    /// <param name="us">The u of each pair, in any order.</param>
    /// <param name="vs">The v of each pair.</param>
    /// <param name="destination">Room for as many points.</param>
    /// <remarks>Runs on the calling thread, and allocates nothing but the patches that no earlier call has reached.</remarks>
    /// <exception cref="ArgumentException">
    /// The lists differ in length, a buffer is too short or overlaps another, or a parameter is not of its domain. The results
    /// are then undefined.
    /// </exception>
    public void PointsAt(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> destination)
    {
        CheckBuffer(us, vs, destination, PairCount(us, vs));
        if (Evaluator.Evaluate(us, vs, destination) < us.Length)
            CheckParameters(us, vs);
    }

    /// <summary>Writes the same points as <see cref="PointsAt"/>, on all cores.</summary>
    /// <remarks>Uses the thread pool and waits for it. A batch of 4,096 or fewer stays on the calling thread.</remarks>
    /// <inheritdoc cref="PointsAt" path="/param|/exception"/>
    public void PointsAtInParallel(ReadOnlyMemory<double> us, ReadOnlyMemory<double> vs, Memory<Point3> destination)
    {
        CheckBuffer(us.Span, vs.Span, destination.Span, PairCount(us.Span, vs.Span), nameof(destination));
        var shared = Evaluator;
        int done = Batches.InParallel(us.Length, Batches.Chunk, (start, length) =>
            shared.Evaluate(us.Span.Slice(start, length), vs.Span[start..], destination.Span[start..]));
        if (done < us.Length)
            CheckParameters(us.Span, vs.Span);
    }

    /// <summary>Writes the point and the unit normal at each pair of parameters, bit for bit as single calls do.</summary>
    /// <inheritdoc cref="PointsAt" path="/remarks|/exception"/>
    /// <exception cref="InvalidOperationException">The surface has no normal: see <see cref="NormalAt"/>.</exception>
    public void PointsAndNormalsAt(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> points, Span<Vec3> normals)
    {
        CheckBatch(us, vs, PairCount(us, vs), points, normals, 1);
        var shared = Evaluator;
        for (int k = 0; k < us.Length; k++)
            points[k] = shared.PointAndNormalAt(us[k], vs[k], out normals[k]);
    }

    /// <summary>
    /// Writes the point and the partial derivatives at each pair of parameters, bit for bit as single calls do.
    /// </summary>
    /// <param name="us">The u of each pair, in any order.</param>
    /// <param name="vs">The v of each pair.</param>
    /// <param name="order">The highest total order; 0 for none.</param>
    /// <param name="points">Room for a point for each pair.</param>
    /// <param name="derivatives">Receives for each pair in turn what <see cref="DerivativesAt"/> writes.</param>
    /// <inheritdoc cref="PointsAt" path="/remarks|/exception"/>
    public void PointsAndDerivativesAt(
        ReadOnlySpan<double> us, ReadOnlySpan<double> vs, int order, Span<Point3> points, Span<Vec3> derivatives)
    {
        int each = DerivativeCount(order);
        CheckBatch(us, vs, PairCount(us, vs), points, derivatives, each);
        var shared = Evaluator;
        for (int k = 0; k < us.Length; k++)
            points[k] = shared.DerivativesAt(us[k], vs[k], order, derivatives.Slice(k * each, each), Side.Right, Side.Right);
    }

    /// <summary>Writes the point of every u with every v, with the same bits as <see cref="PointAt(double, double)"/>.</summary>
    /// <param name="us">In any order.</param>
    /// <param name="vs">In any order; neighbors that share a span are fastest.</param>
    /// <param name="destination">The point of us[i] and vs[j] goes to i·vs.Length + j.</param>
    /// <inheritdoc cref="PointsAt" path="/remarks"/>
    /// <exception cref="ArgumentException">
    /// A buffer is too short or overlaps another, or a parameter is not of its domain. Nothing is written.
    /// </exception>
    public void GridAt(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> destination)
    {
        CheckBuffer(us, vs, destination, (long)us.Length * vs.Length);
        CheckParameters(us, vs);
        Evaluator.EvaluateGrid(us, vs, destination);
    }

    /// <summary>Writes the same points as <see cref="GridAt"/>, on all cores.</summary>
    /// <remarks>Uses the thread pool and waits for it. The threads share out the values of u.</remarks>
    /// <inheritdoc cref="GridAt" path="/param|/exception"/>
    public void GridAtInParallel(ReadOnlyMemory<double> us, ReadOnlyMemory<double> vs, Memory<Point3> destination)
    {
        CheckBuffer(us.Span, vs.Span, destination.Span, (long)us.Length * vs.Length, nameof(destination));
        CheckParameters(us.Span, vs.Span);
        var shared = Evaluator;
        Batches.InParallel(us.Length, Math.Max(1, 4 * Batches.Chunk / Math.Max(1, vs.Length)), (start, length) =>
        {
            shared.EvaluateGrid(us.Span.Slice(start, length), vs.Span, destination.Span[(start * vs.Length)..]);
            return length;
        });
    }

    /// <summary>Writes the points of <see cref="GridAt"/>, and the unit normal at each.</summary>
    /// <inheritdoc cref="GridAt" path="/remarks|/exception"/>
    /// <exception cref="InvalidOperationException">The surface has no normal: see <see cref="NormalAt"/>.</exception>
    public void GridAndNormalsAt(ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> points, Span<Vec3> normals)
    {
        CheckBatch(us, vs, (long)us.Length * vs.Length, points, normals, 1);
        var shared = Evaluator;
        for (int i = 0, k = 0; i < us.Length; i++)
        {
            for (int j = 0; j < vs.Length; j++, k++)
                points[k] = shared.PointAndNormalAt(us[i], vs[j], out normals[k]);
        }
    }

    /// <summary>
    /// Writes the points of <see cref="GridAt"/>, and for each in turn what <see cref="DerivativesAt"/> writes.
    /// </summary>
    /// <inheritdoc cref="GridAt" path="/remarks|/exception"/>
    public void GridAndDerivativesAt(
        ReadOnlySpan<double> us, ReadOnlySpan<double> vs, int order, Span<Point3> points, Span<Vec3> derivatives)
    {
        int each = DerivativeCount(order);
        CheckBatch(us, vs, (long)us.Length * vs.Length, points, derivatives, each);
        var shared = Evaluator;
        for (int i = 0, k = 0; i < us.Length; i++)
        {
            for (int j = 0; j < vs.Length; j++, k++)
                points[k] = shared.DerivativesAt(us[i], vs[j], order, derivatives.Slice(k * each, each), Side.Right, Side.Right);
        }
    }

    private static int PairCount(ReadOnlySpan<double> us, ReadOnlySpan<double> vs) => us.Length == vs.Length
        ? us.Length
        : throw Guard.Invalid(nameof(vs), $"There are {us.Length} values of u and {vs.Length} of v; each pair needs both.");

    private static void CheckBuffer<T>(
        ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<T> buffer, long count,
        [CallerArgumentExpression(nameof(buffer))] string name = "")
        where T : struct
    {
        Guard.Capacity(buffer, count, name);
        Batches.CheckNoOverlap(us, buffer[..(int)count], name);
        Batches.CheckNoOverlap(vs, buffer[..(int)count], name);
    }

    private void CheckBatch(
        ReadOnlySpan<double> us, ReadOnlySpan<double> vs, long count, Span<Point3> points, Span<Vec3> vectors, int each,
        [CallerArgumentExpression(nameof(vectors))] string name = "")
    {
        CheckBuffer(us, vs, points, count);
        CheckBuffer(us, vs, vectors, count * each, name);
        Batches.CheckNoOverlap(MemoryMarshal.Cast<Point3, double>(points[..(int)count]), vectors[..(int)(count * each)], name);
        CheckParameters(us, vs);
    }

    private void CheckParameters(ReadOnlySpan<double> us, ReadOnlySpan<double> vs)
    {
        Check(us, KnotsU, 'u', nameof(us));
        Check(vs, KnotsV, 'v', nameof(vs));

        static void Check(ReadOnlySpan<double> parameters, KnotVector knots, char direction, string name)
        {
            var domain = knots.Domain;
            for (int i = 0; i < parameters.Length; i++)
            {
                double t = parameters[i];
                if (!domain.Contains(t) && !knots.TrySnapToDomain(ref t))
                    throw Guard.OutOfRange(name, $"Parameter {i} of {direction} is {t}, outside the domain {domain}.");
            }
        }
    }
}
