namespace Batten;

/// <summary>Integrates over a face on its exact surface, by Green's theorem in the chart.</summary>
/// <remarks>
/// With F(u, v) the integral along v from a base line, the integral over the face is -∮ F du round its boundary. Seams add
/// nothing to that, and nor does a pole on the base line. On a closed surface it fixes the result only up to the integral over
/// the whole surface, and the area, which must be positive and no more than the whole, settles the rest.
/// </remarks>
internal sealed class FaceIntegral
{
    private const int MostHalvings = 12;

    private static readonly (double Node, double Weight)[] Two = Quadrature.Rule(2), Four = Quadrature.Rule(4);
    private static readonly (double Node, double Weight)[] Six = Quadrature.Rule(6), Eight = Quadrature.Rule(8);

    private readonly FaceDomain domain;
    private readonly Chart chart;
    private readonly Point3 origin;
    private readonly double reach, baseV;
    private readonly double? accuracy;
    private readonly (double Node, double Weight)[] ruleV;
    private readonly double[] breaksV;
    private double allowedError;

    private FaceIntegral(FaceDomain domain, Point3 origin, double? accuracy)
    {
        (this.domain, chart, this.origin, this.accuracy) = (domain, domain.Chart, origin, accuracy);
        reach = origin.DistanceTo(domain.Hull.Center) + domain.Hull.Size.Length;
        baseV = domain.EnclosedPoles == Pole.Upper ? domain.RangeV.End : domain.RangeV.Start;

        // Along v, the integrands are cubics on a plane and quartics on a cone.
        ruleV = chart is PlaneChart ? Two : chart is ConeChart || accuracy is null ? Four : Eight;
        var extent = new Interval(
            domain.Loops.Select(loop => loop.Min.Y).Append(domain.RangeV.Start).Min(),
            domain.Loops.Select(loop => loop.Max.Y).Append(domain.RangeV.End).Max());
        breaksV = chart.Breaks(SurfaceDirection.V, extent);
        if (chart is SplineChart && accuracy is not null)
            breaksV = [breaksV[0], .. breaksV.Zip(breaksV.Skip(1))
                .SelectMany(piece => Resolve(new(piece.First, piece.Second), 0))];
    }

    /// <summary>The moments of a face about an origin.</summary>
    /// <param name="face">The face.</param>
    /// <param name="origin">A point near the body.</param>
    /// <param name="accuracy">
    /// The error to aim for, as a share of the area; or null for one quick pass, good to 0.1% or so.
    /// </param>
    public static FaceMoments Of(BodyFace face, Point3 origin, double? accuracy)
    {
        var moments = new FaceIntegral(face.Domain, origin, null).Run();
        if (accuracy is { } share)
        {
            int arcs = face.Domain.Loops.Sum(loop => loop.Arcs.Length);
            double area = Math.Max(Math.Abs(moments.Area.Total), 1e-6 * face.Domain.Hull.Size.LengthSquared);
            moments = new FaceIntegral(face.Domain, origin, share) { allowedError = share * area / Math.Sqrt(arcs + 1) }.Run();
        }

        return face.IsReversed ? moments.Reverse() : moments;
    }

    private FaceMoments Run()
    {
        FaceMoments sum = default;
        foreach (var loop in domain.Loops)
        {
            for (int i = 0; i < loop.Arcs.Length; i++)
                sum += AlongArc(loop, loop.Arcs[i]) + AlongLine(loop.Arcs[i].End, loop.StartAfter(i));

            // F grows by a whole strip with each turn in v. This term makes the sum independent of where the loop starts.
            if (loop.Closing.Y != 0)
                sum += Math.Round(loop.Closing.Y / chart.Period.Y) * WholeStrips(chart.DomainU.Start, loop.Arcs[0].Start.X);
        }

        if (domain.IsComplement)
            return sum + WholeStrips(chart.DomainU.Start, chart.DomainU.End);
        if (chart.Period.Y == 0 || !Array.Exists(domain.Loops, loop => loop.IsRing))
            return sum;

        var whole = WholeStrips(chart.DomainU.Start, chart.DomainU.End);
        return sum + (1 - Math.Ceiling(sum.Area.Total / whole.Area.Total)) * whole;
    }

    /// <summary>The integral over all v between two values of u, where the base line is the start of v.</summary>
    private FaceMoments WholeStrips(double fromU, double toU) =>
        AlongLine(new(toU, chart.DomainV.End), new(fromU, chart.DomainV.End));

    private FaceMoments AlongLine(Vec2 from, Vec2 to)
    {
        if (from.X == to.X)
            return default;

        FaceMoments sum = default;
        double[] breaks = chart.Breaks(SurfaceDirection.U, new(Math.Min(from.X, to.X), Math.Max(from.X, to.X)));
        for (int i = 1; i < breaks.Length; i++)
            sum += Adapt(new(breaks[i - 1], breaks[i]), OnPiece, allowedError, 0);
        return (from.X < to.X ? -1 : 1) * sum;

        FaceMoments OnPiece(Interval piece, (double Node, double Weight)[] rule)
        {
            FaceMoments part = default;
            foreach (var (node, weight) in rule)
            {
                double u = piece.At(node);
                part += weight * piece.Length * Strip(new(u, from.Y + (u - from.X) / (to.X - from.X) * (to.Y - from.Y)));
            }

            return part;
        }
    }

    private FaceMoments AlongArc(TrimLoop loop, TrimArc arc)
    {
        var curve = loop.CurveOf(arc);
        var shares = new Interval(arc.StartPole == Pole.None ? 0 : TrimArc.PoleShare, arc.EndPole == Pole.None
            ? 1 : 1 - TrimArc.PoleShare);
        return AlongLine(arc.Start, At(shares.Start)) + -1 * Adapt(shares, OnPiece, allowedError, 0) + AlongLine(
            At(shares.End), arc.End);

        Vec2 At(double share) => share == 0 ? arc.Start : share == 1 ? arc.End : loop.At(arc, share);

        FaceMoments OnPiece(Interval piece, (double Node, double Weight)[] rule)
        {
            FaceMoments integral = default, mean = default;
            double change = 0;
            Span<Vec3> velocity = stackalloc Vec3[1];
            foreach (var (node, weight) in rule)
            {
                double share = piece.At(node);
                var at = chart.Project(curve.DerivativesAt(arc.Range.At(share), velocity), arc.GuessAt(share));
                chart.TangentsAt(at, out var alongU, out var alongV);
                double du = weight * piece.Length * arc.Range.Length * Chart.Pull(velocity[0], alongU, alongV).X;
                var strip = Strip(at);
                integral += du * strip;
                mean += weight * strip;
                change += du;
            }

            // Where an edge is off the surface, its foot moves at a slightly different speed. The true change keeps the loop
            // closed.
            return integral + (At(piece.End).X - At(piece.Start).X - change) * mean;
        }
    }

    private FaceMoments Adapt(
        Interval range, Func<Interval, (double Node, double Weight)[], FaceMoments> integrate, double allowed, int depth)
    {
        if (accuracy is null)
            return integrate(range, Four);

        var fine = integrate(range, Eight);
        var error = fine + -1 * integrate(range, Six);
        if (depth == MostHalvings || Math.Abs(error.Area.Total) + Math.Abs(error.Flux.Total) / reach <= allowed)
            return fine;

        // Errors that come from a kink stay in one half, so the halves need not share the allowance in full.
        return Adapt(range with { End = range.Middle }, integrate, 0.75 * allowed, depth + 1)
            + Adapt(range with { Start = range.Middle }, integrate, 0.75 * allowed, depth + 1);
    }

    /// <summary>F: the integral along v from the base line to a point.</summary>
    private FaceMoments Strip(Vec2 to)
    {
        double low = Math.Min(baseV, to.Y), high = Math.Max(baseV, to.Y);
        FaceMoments sum = default;
        for (int i = KnotVector.CountBelow(breaksV, low, orEqual: true); low < high; i++)
        {
            double next = i < breaksV.Length ? Math.Min(breaksV[i], high) : high;
            sum += StripPiece(to.X, new(low, next), ruleV);
            low = next;
        }

        return to.Y < baseV ? -1 * sum : sum;
    }

    private FaceMoments StripPiece(double u, Interval range, (double Node, double Weight)[] rule)
    {
        FaceMoments sum = default;
        foreach (var (node, weight) in rule)
        {
            var offset = chart.TangentsAt(new(u, range.At(node)), out var alongU, out var alongV) - origin;
            var element = weight * range.Length * alongU.Cross(alongV);
            var monomials = Moments.At(offset);
            sum += new FaceMoments(element.Length * monomials, offset.Dot(element) * monomials);
        }

        return sum;
    }

    /// <summary>The ends of pieces of a span of v on which the rule has converged, tried on three lines.</summary>
    private IEnumerable<double> Resolve(Interval range, int depth)
    {
        double area = 0, error = 0;
        for (int k = 0; k < 3; k++)
        {
            double u = domain.RangeU.At(0.1 + 0.37 * k), fine = StripPiece(u, range, Eight).Area.Total;
            area += fine;
            error += Math.Abs(fine - StripPiece(u, range, Six).Area.Total);
        }

        // The finer rule's error is far below the difference.
        return depth == MostHalvings / 2 || error <= 100 * accuracy * area
            ? [range.End]
            : Resolve(range with { End = range.Middle }, depth + 1)
                .Concat(Resolve(range with { Start = range.Middle }, depth + 1));
    }
}
