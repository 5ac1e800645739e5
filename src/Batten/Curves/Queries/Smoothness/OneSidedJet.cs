namespace Batten;

/// <summary>A curve's Taylor terms on one side of a knot, with error estimates from the control points' uncertainty.</summary>
internal sealed class OneSidedJet(ControlPolygon polygon, Side side, double givenUncertainty)
{
    private static readonly Vec3[] Axes = [Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ];

    // Curvature needs a second term, also at degree 1.
    private readonly Vec3[] terms = new Vec3[Math.Max(2, polygon.Degree)];
    private readonly double[] errors = new double[Math.Max(2, polygon.Degree)];
    private int span;

    public double Parameter => polygon.Knots[side == Side.Left ? span + 1 : span];

    public Point3 Point => DeBoor.PointAt(polygon, span, Parameter);

    /// <summary>How far each control point may be from where it was meant to be.</summary>
    public double Uncertainty { get; private set; }

    /// <summary>Whether the span stays at one point.</summary>
    public bool IsStationary => polygon.IsStationary(span);

    /// <summary>Whether the first derivative is surely not zero.</summary>
    public bool IsRegular => Term(1).Length > Error(1);

    public Vec3 Term(int k) => terms[k - 1];

    public double Error(int k) => errors[k - 1];

    /// <summary>Expands a span at its end on this side, in powers of the parameter over <paramref name="step"/>.</summary>
    public void Expand(int index, double step)
    {
        span = index;
        Uncertainty = Math.Max(givenUncertainty, Accuracy.Within(EffectiveHull.Of(polygon, span)));
        Taylor.OfCurve(polygon, span, Parameter, step, terms);

        // A term moves with a control point as the same term of that point's rational basis function: one in each of x, y and z.
        int order = polygon.Degree + 1;
        Span<double> triangle = stackalloc double[BasisFunctions.TriangleSize(polygon.Degree)];
        Span<Homogeneous> weighted = stackalloc Homogeneous[order], points = stackalloc Homogeneous[order];
        Span<Homogeneous> series = stackalloc Homogeneous[order], unused = stackalloc Homogeneous[order];
        Span<Vec3> basis = stackalloc Vec3[terms.Length];
        BasisFunctions.FillTriangle(polygon.Knots, span, Parameter, triangle);
        polygon.RequireNoUnderflow(span);
        polygon.Localize(span, polygon.Points[span], weighted);
        Array.Clear(errors);
        for (int first = 0; first < order; first += 3)
        {
            for (int i = 0; i < order; i++)
                points[i] = Homogeneous.Weighted(i >= first && i < first + 3 ? Axes[i - first] : Vec3.Zero, weighted[i].W);
            Taylor.Expand(polygon.Knots, span, triangle, step, points, series, unused);
            Taylor.Divide(series, basis);
            for (int k = 0; k < basis.Length; k++)
                errors[k] += Uncertainty * (Math.Abs(basis[k].X) + Math.Abs(basis[k].Y) + Math.Abs(basis[k].Z));
        }
    }

    /// <summary>The unit tangent and the curvature vector, with their error estimates. The curve must move somewhere.</summary>
    public (Vec3 Tangent, double TangentError, Vec3 Curvature, double CurvatureError) Geometry()
    {
        var contact = FrenetApparatus.At(polygon, Parameter, side);
        var curvature = contact.Curvature * contact.Normal;
        for (int m = 1; m <= terms.Length; m++)
        {
            double speed = Term(m).Length, angle = Error(m) / speed;
            if (angle < 1)
            {
                // The first term that moves gives the tangent, and the one of twice its order the curvature.
                double slack = 2 * m <= terms.Length ? Error(2 * m) + angle * Term(2 * m).Length : 0;
                return (contact.Tangent, angle, curvature, 2 * (slack / speed) / speed + 2 * angle * contact.Curvature);
            }
        }

        // The span hardly moves, and takes its direction from elsewhere.
        double share = Math.Sqrt(Accuracy.Relative);
        return (contact.Tangent, share, curvature, share * contact.Curvature);
    }
}
