using System.Buffers;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Batten;

public sealed partial class NurbsCurve
{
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
        Batches.CheckNoOverlap(parameters, destination[..parameters.Length]);
        CheckAllDone(parameters, Evaluator.Evaluate(parameters, 0, destination, [], side));
    }

    /// <summary>Writes the same points as <see cref="PointsAt(ReadOnlySpan{double}, Span{Point3})"/>, on all cores.</summary>
    /// <remarks>Uses the thread pool and waits for it. A batch of 4,096 or fewer stays on the calling thread.</remarks>
    /// <inheritdoc cref="PointsAt(ReadOnlySpan{double}, Span{Point3})" path="/exception"/>
    public void PointsAtInParallel(ReadOnlyMemory<double> parameters, Memory<Point3> destination)
    {
        Guard.Capacity(destination.Span, parameters.Length, nameof(destination));
        Batches.CheckNoOverlap(parameters.Span, destination.Span[..parameters.Length], nameof(destination));
        var shared = Evaluator;
        int done = Batches.InParallel(parameters.Length, Batches.Chunk, (start, length) =>
            shared.Evaluate(parameters.Span.Slice(start, length), 0, destination.Span[start..], [], Side.Right));
        CheckAllDone(parameters.Span, done);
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
        Batches.CheckNoOverlap(parameters, points);
        Batches.CheckNoOverlap(parameters, derivatives);
        Batches.CheckNoOverlap(MemoryMarshal.Cast<Point3, double>(points), derivatives);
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
