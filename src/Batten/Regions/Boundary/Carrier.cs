namespace Batten.Regions;

/// <summary>
/// The line or circle that a segment lies on, as the zeros of n·p − k|p|²/2, with p measured from a point of it.
/// </summary>
/// <remarks>Near the zeros that is the signed distance. The form has no center, so it holds however flat an arc is.</remarks>
internal readonly record struct Carrier(Vec2 Origin, Vec2 Normal, double Curvature)
{
    public static Carrier Line(Vec2 start, Vec2 end) => new(start, (end - start).Left() / (end - start).Length, 0);

    /// <summary>The carrier of an arc of less than half a turn.</summary>
    public static Carrier Through(Vec2 start, Vec2 middle, Vec2 end)
    {
        Vec2 first = middle - start, second = end - middle, chord = end - start;
        double length = chord.Length, sine = first.Cross(second) / Math.Sqrt(first.Dot(first) * second.Dot(second));
        var normal = Math.Sqrt(1 - sine * sine) * chord.Left() + sine * chord;
        return new(start, normal / length, 2 * sine / length);
    }

    /// <summary>The length of the buffer that <see cref="Substitute"/> needs.</summary>
    public static int MaxCount(int order) => 2 * order - 1;

    /// <summary>The Bernstein coefficients of the form along a Bézier curve, times a power of the curve's denominator.</summary>
    public Span<double> Substitute(ReadOnlySpan<Homogeneous> points, Span<double> buffer)
    {
        int order = points.Length;
        var origin = Homogeneous.Direction(Origin);
        if (Curvature == 0)
        {
            for (int i = 0; i < order; i++)
                buffer[i] = Normal.Dot((points[i] - points[i].W * origin).Xyz.Xy);
            return buffer[..order];
        }

        // The three terms are products of (x, y, w) with (−kx/2, −ky/2, n·p), lane by lane.
        Span<Homogeneous> local = stackalloc Homogeneous[order], factors = stackalloc Homogeneous[order];
        Span<Homogeneous> terms = stackalloc Homogeneous[MaxCount(order)];
        for (int i = 0; i < order; i++)
        {
            local[i] = points[i] - points[i].W * origin;
            factors[i] =
                new Homogeneous(-Curvature / 2 * local[i].X, -Curvature / 2 * local[i].Y, 0, Normal.Dot(local[i].Xyz.Xy));
        }

        Bernstein.Multiply<Homogeneous>(local, factors, terms);
        for (int i = 0; i < terms.Length; i++)
            buffer[i] = terms[i].X + terms[i].Y + terms[i].W;
        return buffer[..terms.Length];
    }

    public double DistanceTo(Vec2 point) => (Normal - Curvature / 2 * (point - Origin)).Dot(point - Origin);
}
