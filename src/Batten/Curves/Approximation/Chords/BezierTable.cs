namespace Batten;

/// <summary>A curve as evenly weighted Bézier parts, in a frame that is centered on it and scaled to about its size.</summary>
internal sealed class BezierTable
{
    // A leg whose direction rounding could turn by more than this many radians says nothing of the tangent.
    public const double MostAngleError = 1e-3;

    private readonly List<(int Span, SpanPart Part)> parts;
    private readonly Homogeneous[] points;
    private readonly Point3 origin;
    private readonly double noise;

    public BezierTable(NurbsCurve curve, Box3 hull)
    {
        (Order, origin) = (curve.Degree + 1, hull.Center);
        double size = Math.Max(hull.Size.Magnitude, Rounding.Resolution(hull.Magnitude));
        Unit = Math.ScaleB(1, Math.Clamp(Math.ILogB(size), -1022, 1023));
        noise = Order * Rounding.Resolution(hull.Magnitude / Unit + 1);
        parts = new(curve.Points.Length - curve.Degree + 1);
        points = new Homogeneous[checked(parts.Capacity * Order)];
        for (var walk = new SpanWalk(curve.Polygon); walk.MoveNext();)
        {
            if (points.Length == Count * Order)
                Array.Resize(ref points, checked(2 * points.Length));

            walk.CopyTo(origin, Unit, points.AsSpan(Count * Order));
            parts.Add((walk.Span, walk.Part));
        }
    }

    public int Count => parts.Count;

    /// <summary>The number of control points of each part.</summary>
    public int Order { get; }

    public double Unit { get; }

    public ReadOnlySpan<Homogeneous> this[int part]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => points.AsSpan(part * Order, Order);
    }

    public int SpanOf(int part) => parts[part].Span;

    public double ParameterAt(int part, double u) => parts[part].Part.At(u);

    public Point3 Locate(Vec3 offset) => origin + Unit * offset;

    /// <summary>How much of the next part has the parameter range of this one, kept within a factor that suits a guess.</summary>
    public double SpeedRatioAfter(int part)
    {
        SpanPart before = parts[part].Part, after = parts[part + 1].Part;
        return Math.Clamp(before.Whole.Length / after.Whole.Length * before.Width / after.Width, 0.1, 10);
    }

    /// <summary>The first part, from a given one on, that is followed by the end or a possible discontinuity or corner.</summary>
    public int LastBeforeCorner(int part)
    {
        while (part + 1 < Count && IsSmoothAfter(part))
            part++;
        return part;
    }

    /// <summary>More chords than a tolerance, in units, can need: no part is longer than its polygon or turns more.</summary>
    public double MostChords(double tolerance) => Count * (1 + 4.0 * Order / Math.Sqrt(tolerance));

    /// <summary>Estimates the fewest chords for a tolerance, in units, from the sagitta of short stretches.</summary>
    public double EstimateChords(double tolerance)
    {
        int stretchesEach = 2 * Order;
        Span<Homogeneous> stretch = stackalloc Homogeneous[Order];
        double count = 0;
        for (int part = 0; part < Count; part++)
        {
            for (int i = 0; i < stretchesEach; i++)
            {
                Bezier.Restrict(this[part], (double)i / stretchesEach, (i + 1.0) / stretchesEach, stretch);
                Vec3 start = stretch[0].Projected, chord = stretch[^1].Projected - start;
                var middle = Bezier.At(stretch, 0.5).Projected - start;
                double bulge = chord == Vec3.Zero ? 0 : middle.Cross(chord).Length / chord.Length;
                count += bulge > tolerance ? Math.Sqrt(bulge / tolerance) : 0;
            }
        }

        return count;
    }

    private bool IsSmoothAfter(int part)
    {
        int multiplicity = SpanOf(part + 1) - SpanOf(part);
        if (multiplicity == 0)
            return true;
        if (multiplicity >= Order)
            return false;

        // The sine of the angle between the two legs, and the sum of their error estimates, both times the product of their
        // lengths.
        var arriving = this[part][^1].Projected - this[part][^2].Projected;
        var leaving = this[part + 1][1].Projected - this[part + 1][0].Projected;
        double error = noise * (arriving.Length + leaving.Length);
        return error < MostAngleError * arriving.Dot(leaving) && arriving.Cross(leaving).LengthSquared <= error * error;
    }
}
