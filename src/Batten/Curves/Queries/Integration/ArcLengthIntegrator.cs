using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Batten;

/// <summary>Walks along a curve in parts of known length.</summary>
/// <remarks>
/// Two quadrature rules can agree and both be wrong, when a cusp lies between their nodes. So they are used only on parts whose
/// hodograph rules that out. Any other part is halved until its chord and its control polygon, which bound its length from both
/// sides (Gravesen), agree.
/// </remarks>
/// <param name="curve">The curve.</param>
/// <param name="range">A range that is not empty.</param>
/// <param name="tolerance">The error allowed. A tolerance of 0 asks for full precision.</param>
[SkipLocalsInit]
internal sealed class ArcLengthIntegrator(NurbsCurve curve, Interval range, double tolerance)
{
    // Over this share of a part, its speed tells the length to rounding.
    private const double Linear = 1e-8;

    private readonly SpanWalk walk = new(curve.Polygon, range);
    private readonly Homogeneous[] room = new Homogeneous[Hodograph.MaxCount(curve.Degree)];

    // Half of the tolerance is left for rounding.
    private readonly double spanTolerance = tolerance / 2 / (curve.Points.Length - curve.Degree);
    private CompensatedSum total;
    private double beforeSpan;
    private double partLength;
    private bool isChord;
    private double largestNoise;

    /// <summary>The length up to the end of the current part.</summary>
    public double Length => total.Value;

    /// <summary>The error that rounding may have put into <see cref="Length"/>.</summary>
    public double Noise => 2 * Rounding.Resolution(Length) + largestNoise;

    public bool MoveNext()
    {
        while (walk.MoveNext())
        {
            if (TryMeasure())
            {
                beforeSpan = walk.Part.Before == 0 ? Length : beforeSpan;
                total.Add(partLength * walk.Unit);

                // Each level of de Boor's algorithm, and each halving, rounds at the size of the span.
                int roundings = walk.Points.Length - Math.ILogB(walk.Part.Width);
                largestNoise = Math.Max(largestNoise, roundings * Rounding.Resolution(walk.Unit));
                return double.IsFinite(Length)
                    ? true
                    : throw new InvalidOperationException("The curve is too long for a double.");
            }

            walk.Halve();
        }

        return false;
    }

    /// <summary>Walks what is left, and returns the whole length.</summary>
    public double Finish()
    {
        while (MoveNext())
        {
        }

        return Length;
    }

    /// <summary>The parameter at a length within the current part, and the length error from rounding it to a double.</summary>
    public double ParameterAt(double length, out double miss)
    {
        var points = walk.Points;
        double wanted = Math.Clamp(partLength - (Length - length) / walk.Unit, 0, partLength);
        double guess = partLength > 0 ? wanted / partLength : 0;
        var search = new RootSearch(new Interval(0, 1), rising: true, guess, Rounding.Unit);
        double u, excess, speed;
        Span<Homogeneous> head = stackalloc Homogeneous[points.Length], tail = stackalloc Homogeneous[points.Length];
        do
        {
            u = search.X;
            Bezier.Split(points, u, head, tail);
            excess = (isChord ? head[^1].Projected.Length : Integrate(head, Hodograph.Of(head, room), out _)) - wanted;
            speed = Bezier.At(Hodograph.Of(points, room), u).Xyz.Length / (head[^1].W * head[^1].W);
        }
        while (Math.Abs(excess) > Rounding.Resolution(partLength) && search.Newton(excess, speed));

        double t = walk.Part.At(u), slip = Math.Abs(walk.Part.FractionOf(t) - u);
        miss = speed * slip * walk.Unit;
        return slip <= Linear ? t : BetterNeighbor(t, length, out miss);
    }

    /// <summary>Where doubles are coarse, the curve may travel any distance from one to the next, so that is measured.</summary>
    private double BetterNeighbor(double t, double length, out double miss)
    {
        var (start, end) = walk.Part.Whole;
        double excess = ExcessAt(t), other = Math.Clamp(excess > 0 ? Math.BitDecrement(t) : Math.BitIncrement(t), start, end);
        miss = Math.Min(Math.Abs(excess), Math.Abs(ExcessAt(other)));
        return miss == Math.Abs(excess) ? t : other;

        double ExcessAt(double at) =>
            beforeSpan - length + (at > start ? new ArcLengthIntegrator(curve, new Interval(start, at), 0).Finish() : 0);
    }

    private bool TryMeasure()
    {
        var points = walk.Points;
        double allowed = spanTolerance / walk.Unit * walk.Part.Width;
        var vectors = Hodograph.Of(points, room);
        isChord = points.Length == 2 || !Hodograph.IsSafelyRegular(vectors);
        if (!isChord)
        {
            partLength = Integrate(points, vectors, out double error);
            return error <= allowed || error <= Quadrature.Converged * partLength || partLength <= Rounding.Unit;
        }

        double polygon = 0;
        var corner = Vec3.Zero;
        foreach (var point in points[1..])
        {
            var next = point.Projected;
            polygon += Math.Sqrt((next - corner).LengthSquared);
            corner = next;
        }

        partLength = Math.Sqrt(corner.LengthSquared);
        return polygon - partLength <= Math.Max(allowed, Rounding.Unit);
    }

    /// <summary>Integrates the speed, four nodes at a time.</summary>
    private static double Integrate(ReadOnlySpan<Homogeneous> points, ReadOnlySpan<Homogeneous> vectors, out double error)
    {
        const int Blocks = Quadrature.NodeCount / 4;
        var vectorBasis = MemoryMarshal.Cast<double, Vector256<double>>(Quadrature.Basis(vectors.Length - 1));
        var pointBasis = MemoryMarshal.Cast<double, Vector256<double>>(Quadrature.Basis(points.Length - 1));
        Span<Vector256<double>> speeds = stackalloc Vector256<double>[Blocks];
        for (int block = 0; block < Blocks; block++)
        {
            Vector256<double> x = default, y = default, z = default, w = default;
            for (int k = 0; k < vectors.Length; k++)
            {
                var basis = vectorBasis[k * Blocks + block];
                x = Lanes4.MultiplyAdd(basis, Lanes4.All(vectors[k].X), x);
                y = Lanes4.MultiplyAdd(basis, Lanes4.All(vectors[k].Y), y);
                z = Lanes4.MultiplyAdd(basis, Lanes4.All(vectors[k].Z), z);
            }

            for (int k = 0; k < points.Length; k++)
                w = Lanes4.MultiplyAdd(pointBasis[k * Blocks + block], points[k].SpreadW.Lanes, w);
            speeds[block] = Vector256.Sqrt(x * x + y * y + z * z) / (w * w);
        }

        return Quadrature.Integrate(MemoryMarshal.Cast<Vector256<double>, double>(speeds), out error);
    }
}
