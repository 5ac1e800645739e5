namespace Batten.Regions;

/// <summary>The integrals of 1, x, y, x², y² and xy over what some contours enclose, by Green's theorem.</summary>
internal readonly record struct AreaMoments(double Area, Vec2 First, double XX, double YY, double XY)
{
    private const int Count = 6;

    // Halving a regular part gains digits so fast that only rounding can be left at this depth.
    private const int MostHalvings = 6;

    /// <summary>The moments in the coordinates of a frame.</summary>
    public static AreaMoments Of(NurbsCurve[] contours, PlaneFrame frame, double noise)
    {
        var segmenter = new Segmenter(frame, noise);
        Span<CompensatedSum> sums = stackalloc CompensatedSum[Count];
        foreach (var contour in contours)
        {
            // Each contour is integrated about a point of its own, so that a small one far from the others keeps its digits.
            var segments = segmenter.Of(contour);
            var apex = segments[0].Segment.Start;
            var own = new double[Count];
            foreach (var (segment, _) in segments)
            {
                if (segment.Points is null)
                {
                    AddTriangle(segment.Start - apex, segment.End - apex, own);
                    continue;
                }

                var local = new Homogeneous[segment.Order];
                segment.WriteFrom(apex, local);
                AddSector(local, own, 0);
            }

            var (x, y) = apex;
            sums[0].Add(own[0]);
            sums[1].Add(own[1] + x * own[0]);
            sums[2].Add(own[2] + y * own[0]);
            sums[3].Add(own[3] + x * (2 * own[1] + x * own[0]));
            sums[4].Add(own[4] + y * (2 * own[2] + y * own[0]));
            sums[5].Add(own[5] + x * own[2] + y * own[1] + x * y * own[0]);
        }

        return new(sums[0].Value, new Vec2(sums[1].Value, sums[2].Value), sums[3].Value, sums[4].Value, sums[5].Value);
    }

    private static void AddTriangle(Vec2 a, Vec2 b, Span<double> sums)
    {
        double doubled = a.Cross(b);
        sums[0] += doubled / 2;
        sums[1] += doubled * (a.X + b.X) / 6;
        sums[2] += doubled * (a.Y + b.Y) / 6;
        sums[3] += doubled * (a.X * a.X + a.X * b.X + b.X * b.X) / 12;
        sums[4] += doubled * (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y) / 12;
        sums[5] += doubled * (2 * a.X * a.Y + a.X * b.Y + b.X * a.Y + 2 * b.X * b.Y) / 24;
    }

    // Over the sector from the origin to a curve c, a form of degree k integrates to the integral of its value times c × c' / (k
    // + 2).
    private static void AddSector(ReadOnlySpan<Homogeneous> points, Span<double> sums, int depth)
    {
        const int Nodes = Quadrature.NodeCount;
        Span<Homogeneous> positions = stackalloc Homogeneous[Nodes], rates = stackalloc Homogeneous[Nodes];
        Quadrature.Sample(points, positions);
        Quadrature.Sample(Hodograph.Of(points, stackalloc Homogeneous[Hodograph.MaxCount(points.Length - 1)]), rates);
        Span<double> values = stackalloc double[Count * Nodes], integrals = stackalloc double[Count];
        for (int i = 0; i < Nodes; i++)
        {
            var (x, y) = positions[i].Projected.Xy;
            double sweep = (x * rates[i].Y - y * rates[i].X) / (positions[i].W * positions[i].W);
            (values[i], values[Nodes + i], values[2 * Nodes + i]) = (sweep / 2, sweep * x / 3, sweep * y / 3);
            (values[3 * Nodes + i], values[4 * Nodes + i]) = (sweep * x * x / 4, sweep * y * y / 4);
            values[5 * Nodes + i] = sweep * x * y / 4;
        }

        bool hasConverged = true;
        for (int k = 0; k < Count; k++)
        {
            var integrand = values.Slice(k * Nodes, Nodes);
            integrals[k] = Quadrature.Integrate(integrand, out double error);
            hasConverged &= error <= Quadrature.Converged * Bernstein.Magnitude(integrand);
        }

        if (hasConverged || depth == MostHalvings)
        {
            for (int k = 0; k < Count; k++)
                sums[k] += integrals[k];
            return;
        }

        var (head, tail) = Bezier.Split(points, 0.5);
        AddSector(head, sums, depth + 1);
        AddSector(tail, sums, depth + 1);
    }
}
