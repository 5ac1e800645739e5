using System.Buffers;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Batten;

public sealed partial class NurbsCurve
{
    // Large enough to hide the cost of handing it to a thread, small enough to share the work evenly.
    private const int ParallelChunk = 1 << 12;

    private Evaluator? evaluator;

    /// <summary>The span table and its kernels, built on first use.</summary>
    internal Evaluator Evaluator
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => evaluator ?? BuildEvaluator();
    }

    /// <summary>The point at a parameter.</summary>
    /// <remarks>
    /// The error is at most 1e-12 of the size of the span's control polygon, plus 8 ulps of its largest coordinate. Where the
    /// knots make the curve pass through a control point, as at a clamped end, the result is exactly that point.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The parameter is NaN or outside the domain by more than rounding.
    /// </exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Point3 PointAt(double t)
    {
        if (!Vector128.IsHardwareAccelerated)
            return Evaluator.ScalarPointAt(t);

        // The first call takes a way of its own, so that t need not be saved across the building of the table.
        var point = evaluator is { } ready ? ready.LanesAt(t) : FirstLanesAt(t);
        return new Point3(point.X, point.Y, point.Z);
    }

    /// <summary>The one-sided limit at a parameter. The sides differ by more than rounding only at a discontinuity.</summary>
    /// <inheritdoc cref="PointAt(double)" path="/exception"/>
    public Point3 PointAt(double t, Side side) => Evaluator.PointAt(t, side);

    /// <summary>Writes the point at each parameter, with the same bits as <see cref="PointAt(double)"/> gives.</summary>
    /// <param name="parameters">In any order; neighbors that share a span are fastest.</param>
    /// <param name="destination">Room for as many points.</param>
    /// <remarks>Runs on the calling thread and allocates nothing.</remarks>
    /// <exception cref="ArgumentException">
    /// A buffer is too short or overlaps another, or a parameter is not of the domain. The results before that one are written,
    /// and the others are undefined.
    /// </exception>
    public void PointsAt(ReadOnlySpan<double> parameters, Span<Point3> destination) =>
        PointsAt(parameters, destination, Side.Right);

    /// <summary>Writes the one-sided limit at each parameter. Left limits are taken one at a time, which is slower.</summary>
    /// <inheritdoc cref="PointsAt(ReadOnlySpan{double}, Span{Point3})" path="/exception"/>
    public void PointsAt(ReadOnlySpan<double> parameters, Span<Point3> destination, Side side)
    {
        Guard.Capacity(destination, parameters.Length);
        CheckNoOverlap(parameters, destination[..parameters.Length]);
        CheckAllDone(parameters, Evaluator.Evaluate(parameters, 0, destination, [], side));
    }

    /// <summary>Writes the same points as <see cref="PointsAt(ReadOnlySpan{double}, Span{Point3})"/>, on all cores.</summary>
    /// <remarks>Uses the thread pool and waits for it. A batch of 4,096 or fewer stays on the calling thread.</remarks>
    /// <inheritdoc cref="PointsAt(ReadOnlySpan{double}, Span{Point3})" path="/exception"/>
    public void PointsAtInParallel(ReadOnlyMemory<double> parameters, Memory<Point3> destination)
    {
        Guard.Capacity(destination.Span, parameters.Length, nameof(destination));
        CheckNoOverlap(parameters.Span, destination.Span[..parameters.Length], nameof(destination));
        var shared = Evaluator;
        var firstFault = Parallel.For(0, (parameters.Length - 1) / ParallelChunk + 1, (chunk, loop) =>
        {
            var part = parameters.Span[(chunk * ParallelChunk)..];
            part = part[..Math.Min(part.Length, ParallelChunk)];
            if (shared.Evaluate(part, 0, destination.Span[(chunk * ParallelChunk)..], [], Side.Right) < part.Length)
                loop.Break();
        }).LowestBreakIteration;

        if (firstFault is { } failed)
        {
            int start = (int)failed * ParallelChunk;
            CheckAllDone(
                parameters.Span, start + shared.Evaluate(parameters.Span[start..], 0, destination.Span[start..], [], Side.Right));
        }
    }

    /// <summary>One derivative with respect to the parameter.</summary>
    /// <param name="t">A parameter of the domain.</param>
    /// <param name="order">Which derivative, from 1.</param>
    /// <param name="side">Which limit to take at a knot.</param>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is not of the domain, or the order is less than 1.</exception>
    public Vec3 DerivativeAt(double t, int order = 1, Side side = Side.Right)
    {
        Guard.InRange(order, 1, Limits.MaxPoints);
        var rented = order > Limits.MaxOrder ? ArrayPool<Vec3>.Shared.Rent(order) : null;
        var derivatives = rented is null ? stackalloc Vec3[order] : rented.AsSpan(0, order);
        DerivativesAt(t, derivatives, side);
        var wanted = derivatives[^1];
        if (rented is not null)
            ArrayPool<Vec3>.Shared.Return(rented);
        return wanted;
    }

    /// <summary>Returns the point at a parameter, and fills a buffer with the first, second and further derivatives.</summary>
    /// <inheritdoc cref="PointAt(double)" path="/exception"/>
    public Point3 DerivativesAt(double t, Span<Vec3> derivatives, Side side = Side.Right) =>
        Evaluator.DerivativesAt(t, derivatives, side);

    /// <summary>Writes the point and the derivatives up to an order at each parameter, bit for bit as single calls do.</summary>
    /// <param name="parameters">In any order.</param>
    /// <param name="order">The highest derivative wanted; 0 for none.</param>
    /// <param name="points">Room for a point for each parameter.</param>
    /// <param name="derivatives">Derivative k at parameter i goes to index i·order + k - 1.</param>
    /// <param name="side">Which limit to take at a knot.</param>
    /// <remarks>Runs on the calling thread and allocates nothing.</remarks>
    /// <inheritdoc cref="PointsAt(ReadOnlySpan{double}, Span{Point3})" path="/exception"/>
    public void PointsAndDerivativesAt(
        ReadOnlySpan<double> parameters, int order, Span<Point3> points, Span<Vec3> derivatives, Side side = Side.Right)
    {
        Guard.InRange(order, 0, Limits.MaxPoints);
        Guard.Capacity(points, parameters.Length);
        Guard.Capacity(derivatives, (long)parameters.Length * order);
        points = points[..parameters.Length];
        derivatives = derivatives[..(parameters.Length * order)];
        CheckNoOverlap(parameters, points);
        CheckNoOverlap(parameters, derivatives);
        CheckNoOverlap(MemoryMarshal.Cast<Point3, double>(points), derivatives);
        CheckAllDone(parameters, Evaluator.Evaluate(parameters, order, points, derivatives, side));
    }

    /// <summary>The unit tangent, in the direction of increasing parameters.</summary>
    /// <remarks>
    /// Where the first derivative vanishes, at repeated control points or a cusp, this is the limit from the given side. On a
    /// span that stays at one point it is the tangent with which the curve next moves, or on the left side last moved.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The parameter is NaN or outside the domain by more than rounding.
    /// </exception>
    /// <exception cref="InvalidOperationException">The whole curve is one point, or too small for its weights.</exception>
    public Vec3 TangentAt(double t, Side side = Side.Right) => FrenetApparatus.At(Polygon, t, side).Tangent;

    /// <summary>The curvature: the reciprocal of the osculating circle's radius, never negative.</summary>
    /// <remarks>Where the first derivative vanishes this is the one-sided limit, infinite at an ordinary cusp.</remarks>
    /// <inheritdoc cref="TangentAt" path="/exception"/>
    public double CurvatureAt(double t, Side side = Side.Right) => FrenetApparatus.At(Polygon, t, side).Curvature;

    /// <summary>Evaluates by de Boor's algorithm (corner cutting), the reference method, and keeps every step.</summary>
    /// <inheritdoc cref="PointAt(double)" path="/exception"/>
    public CuttingTriangle CutCornersAt(double t, Side side = Side.Right) =>
        new(Polygon, Knots.SpanAt(t, side), Knots.SnapToDomain(t));

    private static void CheckNoOverlap<T>(
        ReadOnlySpan<double> other, Span<T> buffer, [CallerArgumentExpression(nameof(buffer))] string name = "")
        where T : struct
    {
        if (other.Overlaps(MemoryMarshal.Cast<T, double>(buffer)))
            throw Guard.Invalid(name, $"The buffer '{name}' shares memory with another argument.");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Evaluator BuildEvaluator() => Publish(ref evaluator, new Evaluator(Polygon));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Homogeneous FirstLanesAt(double t) => Evaluator.LanesAt(t);

    private void CheckAllDone(ReadOnlySpan<double> parameters, int done)
    {
        if (done < parameters.Length)
            throw Guard.OutOfRange(nameof(parameters), $"Parameter {done} is {parameters[done]}, outside the domain {Domain}.");
    }
}
