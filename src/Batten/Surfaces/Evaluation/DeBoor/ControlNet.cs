namespace Batten;

/// <summary>A surface's validated data, which the evaluators read. Its arrays are never written to.</summary>
/// <remarks>A patch is the part of the surface on one span of u and one of v. Its net has OrderU rows of OrderV points.</remarks>
internal sealed class ControlNet(KnotVector knotsU, KnotVector knotsV, Point3[] points, double[] weights)
{
    public KnotVector KnotsU { get; } = knotsU;

    public KnotVector KnotsV { get; } = knotsV;

    public Point3[] Points { get; } = points;

    public double[] Weights { get; } = weights;

    public bool IsRational { get; } = weights.AsSpan().ContainsAnyExcept(weights[0]);

    public int CountU => KnotsU.BasisCount;

    public int CountV => KnotsV.BasisCount;

    public int OrderU => KnotsU.Degree + 1;

    public int OrderV => KnotsV.Degree + 1;

    /// <summary>The number of control points of one patch.</summary>
    public int PatchSize => OrderU * OrderV;

    public KnotVector KnotsOf(SurfaceDirection direction) => direction switch
    {
        SurfaceDirection.U => KnotsU,
        SurfaceDirection.V => KnotsV,
        _ => throw Guard.OutOfRange(nameof(direction), $"There is no direction {direction}; it must be U or V."),
    };

    /// <summary>How many lines of control points run along a direction.</summary>
    public int LineCount(SurfaceDirection along) => Points.Length / KnotsOf(along).BasisCount;

    /// <summary>One line of a net's points or weights: a column if it runs along u, and a row if along v.</summary>
    public static Strided<T> Line<T>(T[] items, int countV, SurfaceDirection along, int index) => along == SurfaceDirection.U
        ? new Strided<T>(items.AsSpan(index), items.Length / countV, countV)
        : items.AsSpan(index * countV, countV);

    /// <summary>A copy of one line, as a curve's control polygon.</summary>
    public ControlPolygon PolygonOf(SurfaceDirection along, int index) =>
        new(KnotsOf(along), Line(Points, CountV, along, index).ToArray(), Line(Weights, CountV, along, index).ToArray());

    /// <summary>Where row <paramref name="i"/> of a patch's net starts in <see cref="Points"/>.</summary>
    public int RowStart(int spanU, int spanV, int i) => (spanU - KnotsU.Degree + i) * CountV + spanV - KnotsV.Degree;

    /// <summary>The box around a patch's control points, which holds the patch.</summary>
    public Box3 HullOf(int spanU, int spanV)
    {
        var box = Box3.Around(Points.AsSpan(RowStart(spanU, spanV, 0), OrderV));
        for (int i = 1; i < OrderU; i++)
            box = box.Union(Box3.Around(Points.AsSpan(RowStart(spanU, spanV, i), OrderV)));
        return box;
    }

    /// <summary>Whether the control points let the surface come apart at the end of a span.</summary>
    public bool IsDiscontinuousAfter(SurfaceDirection direction, int span)
    {
        var knots = KnotsOf(direction);
        if (knots[span + 1] == knots.Domain.End || knots[span + 1] != knots[span + 1 + knots.Degree])
            return false;

        int next = knots.SpanAt(knots[span + 1]) - knots.Degree;
        for (int index = 0; index < LineCount(direction); index++)
        {
            var line = Line(Points, CountV, direction, index);
            var weights = Line(Weights, CountV, direction, index);
            if (line[span] != line[next] || weights[span] != weights[next])
                return true;
        }

        return false;
    }

    /// <summary>The least and the greatest weight of a patch.</summary>
    public (double Lightest, double Heaviest) WeightRange(int spanU, int spanV)
    {
        double lightest = Weights[RowStart(spanU, spanV, 0)], heaviest = lightest;
        for (int i = 0; i < OrderU && IsRational; i++)
        {
            foreach (double weight in Weights.AsSpan(RowStart(spanU, spanV, i), OrderV))
                (lightest, heaviest) = (weight < lightest ? weight : lightest, weight > heaviest ? weight : heaviest);
        }

        return (lightest, heaviest);
    }

    /// <summary>Writes a patch's control points relative to <paramref name="origin"/>, with the largest weight made 1.</summary>
    public void Localize(int spanU, int spanV, Point3 origin, Span<Homogeneous> destination)
    {
        double heaviest = WeightRange(spanU, spanV).Heaviest;
        int orderU = OrderU, orderV = OrderV;
        for (int i = 0; i < orderU; i++)
        {
            int row = RowStart(spanU, spanV, i);
            for (int j = 0; j < orderV; j++)
                destination[i * orderV + j] = Homogeneous.Weighted(Points[row + j] - origin, Weights[row + j] / heaviest);
        }
    }

    /// <summary>Writes the <see cref="BezierPatch"/> net of any part of a patch, relative to <paramref name="origin"/>.</summary>
    public void ExtractBezier(int spanU, int spanV, Interval partU, Interval partV, Point3 origin, Span<Homogeneous> destination)
    {
        Localize(spanU, spanV, origin, destination);
        for (int i = 0; i < OrderU; i++)
            Blossom.ToBezier(KnotsV, spanV, partV, destination.Slice(i * OrderV, OrderV));
        for (int j = 0; j < OrderV; j++)
            Blossom.ToBezier(KnotsU, spanU, partU, new(destination[j..], OrderU, OrderV));

        // Blending leaves unit weights an ulp from 1; exact ones let callers skip the division.
        for (int k = 0; !IsRational && k < PatchSize; k++)
            destination[k] = destination[k].Unweighted;
    }

    /// <summary>The <see cref="BezierPatch"/> net of a whole patch, relative to its first control point.</summary>
    public (Point3 Origin, Homogeneous[] Points) BezierOf(int spanU, int spanV)
    {
        RequireNoUnderflow(spanU, spanV);
        var origin = Points[RowStart(spanU, spanV, 0)];
        var bezier = new Homogeneous[PatchSize];
        ExtractBezier(spanU, spanV, KnotsU.IntervalOf(spanU), KnotsV.IntervalOf(spanV), origin, bezier);
        return (origin, bezier);
    }

    /// <summary>Refuses a patch whose lightest points <see cref="Localize"/> would lose to underflow.</summary>
    /// <exception cref="InvalidOperationException">The patch is that small for its weights.</exception>
    public void RequireNoUnderflow(int spanU, int spanV)
    {
        var (lightest, heaviest) = WeightRange(spanU, spanV);
        double ratio = lightest / heaviest;
        if (ratio == 1)
            return;

        int first = RowStart(spanU, spanV, 0), last = RowStart(spanU, spanV, OrderU - 1) + OrderV - 1;
        if (ratio * Math.Min(1, (Points[last] - Points[first]).Magnitude) >= ControlPolygon.Smallest)
            return;

        double size = HullOf(spanU, spanV).Size.Magnitude;
        if (size > 0 && ratio * Math.Min(1, size) < ControlPolygon.Smallest)
        {
            throw new InvalidOperationException(
                Invariant($"On {KnotsU.IntervalOf(spanU)} × {KnotsV.IntervalOf(spanV)}, ")
                + Invariant($"weights from {lightest} to {heaviest} are too far apart for its size."));
        }
    }

    /// <summary>Validates a parameter. One that only rounding put outside the domain is moved to the nearer end.</summary>
    public double Snap(SurfaceDirection direction, double t, [CallerArgumentExpression(nameof(t))] string name = "") =>
        KnotsOf(direction).TrySnapToDomain(ref t)
            ? t
            : throw Guard.OutOfRange(
                name, $"The parameter {NameOf(direction)} = {t} is outside the domain {KnotsOf(direction).Domain}.");

    /// <summary>Whether <see cref="Snap"/> takes both of two parameters.</summary>
    public bool Accepts(double u, double v) => KnotsU.TrySnapToDomain(ref u) && KnotsV.TrySnapToDomain(ref v);

    /// <summary>Validates two parameters, and finds their patch.</summary>
    public PatchParameter Locate(double u, double v, Side sideU, Side sideV)
    {
        (u, v) = (Snap(SurfaceDirection.U, u), Snap(SurfaceDirection.V, v));
        return new(KnotsU.SpanAt(u, sideU), KnotsV.SpanAt(v, sideV), u, v);
    }

    public static char NameOf(SurfaceDirection direction) => direction == SurfaceDirection.U ? 'u' : 'v';

    public static SurfaceDirection Across(SurfaceDirection direction) =>
        direction == SurfaceDirection.U ? SurfaceDirection.V : SurfaceDirection.U;
}
