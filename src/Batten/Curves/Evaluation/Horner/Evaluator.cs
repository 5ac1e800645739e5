namespace Batten;

/// <summary>The fast path: Horner's rule where the span table covers a parameter, and de Boor's algorithm elsewhere.</summary>
/// <remarks>The choice depends only on the parameter and the side, never on the batch or on earlier calls.</remarks>
internal sealed class Evaluator(ControlPolygon polygon)
{
    // The derivatives that the table gives; higher ones come from the control points.
    private const int TabledOrder = 2;

    private readonly SpanTable table = new(polygon);

    public ref readonly SpanTable Table => ref table;

    /// <summary>The point in the first three lanes of a register. As a Point3, its two sources would meet on the stack.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Homogeneous LanesAt(double t)
    {
        ref readonly var piece = ref table.Guess(t);
        return piece.Covers(t) ? Horner.Point(in piece, table.Stride, t) : Unguessed(t);
    }

    /// <summary>The point, for processors without vector registers.</summary>
    public Point3 ScalarPointAt(double t)
    {
        ref readonly var piece = ref table.Guess(t);
        return piece.Covers(t) ? Horner.ScalarPoint(in piece, table.Stride, t) : PointAt(t, Side.Right);
    }

    public Point3 PointAt(double t, Side side) => DerivativesAt(t, [], side);

    // Its kernel cannot be compiled ahead of time, and unoptimized it is ten times as slow.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Point3 DerivativesAt(double t, Span<Vec3> derivatives, Side side)
    {
        var knots = polygon.Knots;
        ref readonly var piece = ref table.Guess(t);
        if (!piece.Covers(t))
            piece = ref table.Find(t = knots.SnapToDomain(t));

        // A piece's first parameter may be a knot, whose left side belongs to another span.
        bool covered = piece.Covers(t) && !(side == Side.Left && t == piece.From && knots.MultiplicityOf(t) > 0);
        if (derivatives.Length > (covered ? TabledOrder : 0))
            Taylor.Derivatives(polygon, knots.SpanAt(t, side), t, derivatives);
        if (!covered)
            return DeBoor.PointAt(polygon, knots.SpanAt(t, side), t);

        var point = Horner.Jet(in piece, table.Stride, t, out var first, out var second);
        if (derivatives.Length > 0)
            derivatives[0] = first.Xyz;
        if (derivatives.Length > 1)
            derivatives[1] = second.Xyz;
        return new Point3(point.X, point.Y, point.Z);
    }

    /// <summary>Evaluates a batch, up to the first parameter that is not of the domain.</summary>
    /// <returns>How many parameters were evaluated.</returns>
    public int Evaluate(ReadOnlySpan<double> parameters, int order, Span<Point3> points, Span<Vec3> derivatives, Side side)
    {
        bool tabled = side != Side.Left && order <= TabledOrder;
        for (int i = 0; i < parameters.Length; i++)
        {
            if (tabled)
            {
                i += HornerBatch.Evaluate(in table, parameters[i..], order, points[i..], derivatives[(i * order)..]);
                if (i == parameters.Length)
                    break;
            }

            double t = parameters[i];
            if (!polygon.Knots.TrySnapToDomain(ref t))
                return i;
            points[i] = DerivativesAt(t, derivatives.Slice(i * order, order), side);
        }

        return parameters.Length;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Homogeneous Unguessed(double t)
    {
        var point = PointAt(t, Side.Right);
        return new Homogeneous(point.X, point.Y, point.Z, 0);
    }
}
