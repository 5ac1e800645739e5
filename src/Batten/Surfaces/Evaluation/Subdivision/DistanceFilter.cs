using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Batten;

/// <summary>A quick lower bound on the distance from any point to each piece of a <see cref="PatchTree"/>.</summary>
/// <remarks>
/// The squared distance to q is a rational function whose Bézier ordinates are |q|² + c + q·b, where only q varies. The least of
/// them bounds it far more tightly than a box does. A filter needs few digits, so c and b are kept as floats.
/// </remarks>
internal sealed class DistanceFilter
{
    private const int Lanes = 8;

    // Several times the relative rounding of a float.
    private const double Error = 1e-6;

    // Beyond this many units from a piece, a target could overflow a float.
    private const double Farthest = 1e30;

    private readonly PatchTree tree;
    private readonly Vec2[] places;
    private readonly Frame[] frames;

    // For each piece and each eight ordinates: c and the three coordinates of b. Spare lanes repeat the last.
    private readonly Vector256<float>[] terms;
    private readonly int stride;

    public DistanceFilter(PatchTree tree)
    {
        int size = tree.OrderU * tree.OrderV;
        var net = new SquaredDistanceNet(
            tree.OrderU, tree.OrderV, new Homogeneous[SquaredDistanceNet.RoomFor(tree.OrderU, tree.OrderV)]);
        (this.tree, places, frames) = (tree, net.Places.ToArray(), new Frame[tree.Count]);
        stride = 4 * ((places.Length + Lanes - 1) / Lanes);
        terms = new Vector256<float>[checked(stride * tree.Count)];
        Homogeneous[] local = new Homogeneous[size], moved = new Homogeneous[size];
        double[] constant = new double[places.Length], shifted = new double[places.Length];
        for (int piece = 0; piece < tree.Count; piece++)
        {
            var (low, high) = ControlHull.Of(tree[piece]);
            var center = (0.5 * low + 0.5 * high).Xyz;
            double unit = Rounding.PowerOfTwoNear((high - low).Greatest);
            frames[piece] = new Frame(center, unit);
            BezierAlgebra.Translate(tree[piece], -center, local);
            foreach (ref var point in local.AsSpan())
                point /= new Homogeneous(unit, unit, unit, 1);

            // The ordinates for q = 0 are c, and those for a unit vector give a coordinate of b.
            net.Load(local);
            net.WriteOrdinates(constant);
            Store(piece, 0, constant);
            for (int axis = 1; axis <= 3; axis++)
            {
                BezierAlgebra.Translate(local, axis == 1 ? -Vec3.UnitX : axis == 2 ? -Vec3.UnitY : -Vec3.UnitZ, moved);
                net.Load(moved);
                net.WriteOrdinates(shifted);
                for (int k = 0; k < shifted.Length; k++)
                    shifted[k] -= 1 + constant[k];
                Store(piece, axis, shifted);
            }
        }
    }

    /// <summary>A distance that a piece is not nearer than.</summary>
    /// <param name="piece">The piece.</param>
    /// <param name="target">A point in the piece's coordinates.</param>
    /// <param name="guess">The fractions that the least ordinate belongs to, which are near those of the nearest point.</param>
    public double LowerBound(int piece, Vec3 target, out Vec2 guess)
    {
        var (center, unit) = frames[piece];
        var q = 1 / unit * (target - center);
        double reach = Math.Abs(q.X) + Math.Abs(q.Y) + Math.Abs(q.Z);
        guess = new Vec2(0.5, 0.5);
        if (!(reach < Farthest))
            return 0;

        Vector256<float> x = Vector256.Create((float)q.X), y = Vector256.Create((float)q.Y), z = Vector256.Create((float)q.Z);
        Vector256<float> least = Vector256.Create(float.MaxValue);
        Vector256<int> index = Vector256.Create(0, 1, 2, 3, 4, 5, 6, 7), best = index;
        for (var rest = terms.AsSpan(piece * stride, stride); rest.Length >= 4; rest = rest[4..])
        {
            var ordinates = rest[0] + rest[1] * x + (rest[2] * y + rest[3] * z);
            var isLess = Vector256.LessThan(ordinates, least);
            least = Vector256.ConditionalSelect(isLess, ordinates, least);
            best = Vector256.ConditionalSelect(isLess.AsInt32(), index, best);
            index += Vector256.Create(Lanes);
        }

        var (lower, upper) = Vector256.Widen(least);
        double ordinate = Homogeneous.Min(new(lower), new(upper)).Least;
        uint matches = Vector256.Equals(least, Vector256.Create((float)ordinate)).ExtractMostSignificantBits();
        int lane = BitOperations.TrailingZeroCount(matches) % Lanes;
        guess = places[Math.Min(best[lane], places.Length - 1)];
        double square = q.LengthSquared * (1 - Accuracy.Relative) + ordinate - Error * (4 + 2 * reach);
        return square > 0 ? unit * Math.Sqrt(square) - Accuracy.Relative * tree.Radius : 0;
    }

    private void Store(int piece, int term, double[] values)
    {
        var floats = MemoryMarshal.Cast<Vector256<float>, float>(terms.AsSpan(piece * stride, stride));
        for (int k = 0; k < stride / 4 * Lanes; k++)
            floats[(k / Lanes * 4 + term) * Lanes + k % Lanes] = (float)values[Math.Min(k, values.Length - 1)];
    }

    /// <summary>The center and the unit in which a piece has no coordinate beyond 1.</summary>
    private readonly record struct Frame(Vec3 Center, double Unit);
}
