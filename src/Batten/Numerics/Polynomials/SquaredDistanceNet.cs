using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Batten;

/// <summary>The Bernstein coefficients of g = |X|² - r²W² for a rational Bézier patch X/W, and what they prove.</summary>
/// <remarks>g is negative exactly where the patch is nearer to the origin than r.</remarks>
[SkipLocalsInit]
internal readonly ref struct SquaredDistanceNet
{
    private readonly Shape shape;
    private readonly Span<Homogeneous> scaled, squares, numerator, denominator, excess;

    /// <param name="countU">The number of rows of the patch.</param>
    /// <param name="countV">Their length.</param>
    /// <param name="room">Working memory of <see cref="RoomFor"/> items.</param>
    public SquaredDistanceNet(int countU, int countV, Span<Homogeneous> room)
    {
        shape = Shape.Of(countU, countV);
        int blocks = shape.Reciprocals.Length;
        squares = room[..(4 * blocks)];
        numerator = room.Slice(4 * blocks, blocks);
        denominator = room.Slice(5 * blocks, blocks);
        scaled = room.Slice(6 * blocks, countU * countV);
        excess = room[(6 * blocks + countU * countV)..];
    }

    /// <summary>The fractions of the patch that each coefficient belongs to.</summary>
    public ReadOnlySpan<Vec2> Places => shape.Places.AsSpan(0, shape.Count);

    // Differences read two rows beyond the last coefficient, into lanes that are then masked.
    public static int RoomFor(int countU, int countV) => 7 * Shape.BlocksOf(countU, countV) + countU * countV + countV + 1;

    /// <summary>Takes a patch, and squares each lane. With the binomials multiplied in, that is a plain convolution.</summary>
    public void Load(scoped ReadOnlySpan<Homogeneous> net)
    {
        double[] binomials = shape.Binomials;
        Span<Homogeneous> scaled = this.scaled[..binomials.Length], squares = this.squares;
        net = net[..binomials.Length];
        for (int k = 0; k < binomials.Length; k++)
            scaled[k] = binomials[k] * net[k];
        if (shape.CountV == 4)
            SquareCubicRows(scaled, squares);
        else
            SquareRows(scaled, shape.CountV, squares);
        for (int k = shape.Count; k < squares.Length; k++)
            squares[k] = squares[shape.Count - 1];

        var reciprocals = shape.Reciprocals;
        Span<Homogeneous> numerator = this.numerator[..reciprocals.Length], denominator = this.denominator[..reciprocals.Length];
        for (int block = 0; block < reciprocals.Length; block++)
        {
            var four = squares.Slice(4 * block, 4);
            var (x, y, z, w) = Transpose(four[0], four[1], four[2], four[3]);
            numerator[block] = new Homogeneous(x + y + z) * reciprocals[block];
            denominator[block] = new Homogeneous(w) * reciprocals[block];
        }
    }

    /// <summary>Writes the Bézier ordinates of the squared distance |X|²/W².</summary>
    public void WriteOrdinates(scoped Span<double> ordinates)
    {
        for (int k = 0; k < ordinates.Length; k++)
            ordinates[k] = (squares[k].X + squares[k].Y + squares[k].Z) / squares[k].W;
    }

    /// <summary>Sets r, and returns the least coefficient and the rounding error of any.</summary>
    public (double Least, double Error) SetDistance(double distance)
    {
        Homogeneous factor = Homogeneous.All(-distance * distance), least = Homogeneous.All(double.MaxValue), most = default;
        Span<Homogeneous> numerator = this.numerator, denominator = this.denominator, excess = this.excess;
        for (int block = 0; block < numerator.Length; block++)
        {
            var value = excess[block] = Homogeneous.MultiplyAdd(factor, denominator[block], numerator[block]);
            (least, most) = (Homogeneous.Min(least, value), Homogeneous.Max(most, Homogeneous.Abs(value)));
        }

        return (least.Least, Rounding.Resolution(most.Greatest));
    }

    /// <summary>The fractions of the patch that a coefficient belongs to. The least lies near the least value.</summary>
    public Vec2 PlaceOf(double coefficient)
    {
        int index = 0;
        for (int block = 0; block < numerator.Length; block++)
        {
            uint lanes = Vector256.Equals(excess[block].Lanes, Vector256.Create(coefficient)).ExtractMostSignificantBits();
            if (lanes != 0)
            {
                index = 4 * block + BitOperations.TrailingZeroCount(lanes);
                break;
            }
        }

        return shape.Places[index];
    }

    /// <summary>Whether second differences prove g convex, and whether they are larger along u than along v.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool IsConvex(double error, out bool bendsMoreInU)
    {
        int m = 2 * shape.CountU - 2, n = 2 * shape.CountV - 2;
        var masks = shape.Masks;
        ReadOnlySpan<Vector256<double>> here = From(0), right = From(1), farRight = From(2);
        ReadOnlySpan<Vector256<double>> below = From(n + 1), diagonal = From(n + 2), farBelow = From(2 * n + 2);
        Homogeneous leastU = Homogeneous.All(double.MaxValue), leastV = leastU, mostU = default, mostV = default, twist = default;
        for (int block = 0; block < masks.Length; block++)
        {
            ref readonly var mask = ref masks[block];
            var stepV = right[block] - here[block];
            var alongU = (farBelow[block] - below[block] - (below[block] - here[block])) & mask.AlongU;
            var alongV = (farRight[block] - right[block] - stepV) & mask.AlongV;
            var mixed = (diagonal[block] - below[block] - stepV) & mask.Mixed;
            leastU = Homogeneous.Min(leastU, new(Vector256.ConditionalSelect(mask.AlongU, alongU, leastU.Lanes)));
            leastV = Homogeneous.Min(leastV, new(Vector256.ConditionalSelect(mask.AlongV, alongV, leastV.Lanes)));
            mostU = Homogeneous.Max(mostU, new(Vector256.Abs(alongU)));
            mostV = Homogeneous.Max(mostV, new(Vector256.Abs(alongV)));
            twist = Homogeneous.Max(twist, new(Vector256.Abs(mixed)));
        }

        bendsMoreInU = mostU.Greatest > mostV.Greatest;
        double uu = leastU.Least - 4 * error, vv = leastV.Least - 4 * error, uv = twist.Greatest + 4 * error;
        return uu > 0 && (m - 1) * uu * (n - 1) * vv > m * n * uv * uv;
    }

    /// <summary>The coefficients in blocks of four, from one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Vector256<double>> From(int first) =>
        MemoryMarshal.Cast<double, Vector256<double>>(MemoryMarshal.Cast<Homogeneous, double>(excess)[first..]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<double>, Vector256<double>, Vector256<double>, Vector256<double>) Transpose(
        Homogeneous a, Homogeneous b, Homogeneous c, Homogeneous d) => Avx.IsSupported
        ? Rows4.Transpose(a.Lanes, b.Lanes, c.Lanes, d.Lanes)
        : (Vector256.Create(a.X, b.X, c.X, d.X), Vector256.Create(a.Y, b.Y, c.Y, d.Y),
            Vector256.Create(a.Z, b.Z, c.Z, d.Z), Vector256.Create(a.W, b.W, c.W, d.W));

    private static void SquareRows(ReadOnlySpan<Homogeneous> net, int countV, Span<Homogeneous> squares)
    {
        int countU = net.Length / countV, columns = 2 * countV - 1;
        squares.Clear();
        for (int i = 0; i < countU; i++)
        {
            for (int k = i; k < countU; k++)
            {
                var second = net.Slice(k * countV, countV);
                for (int j = 0; j < countV; j++)
                {
                    var first = (i == k ? 1 : 2) * net[i * countV + j];
                    var sums = squares.Slice((i + k) * columns + j, second.Length);
                    for (int l = 0; l < second.Length; l++)
                        sums[l] = Homogeneous.MultiplyAdd(first, second[l], sums[l]);
                }
            }
        }
    }

    // Cubics, the commonest by far, are written out so that a row of the product stays in registers.
    private static void SquareCubicRows(ReadOnlySpan<Homogeneous> net, Span<Homogeneous> squares)
    {
        int degree = net.Length / 4 - 1;
        for (int row = 0; row <= 2 * degree; row++)
        {
            Homogeneous s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default, s6 = default;
            for (int i = Math.Max(0, row - degree); 2 * i <= row; i++)
            {
                ReadOnlySpan<Homogeneous> first = net.Slice(4 * i, 4), second = net.Slice(4 * (row - i), 4);
                var times = Homogeneous.All(2 * i == row ? 1 : 2);
                Homogeneous a = times * second[0], b = times * second[1], c = times * second[2], d = times * second[3];
                AddProducts(first[0], a, b, c, d, ref s0, ref s1, ref s2, ref s3);
                AddProducts(first[1], a, b, c, d, ref s1, ref s2, ref s3, ref s4);
                AddProducts(first[2], a, b, c, d, ref s2, ref s3, ref s4, ref s5);
                AddProducts(first[3], a, b, c, d, ref s3, ref s4, ref s5, ref s6);
            }

            var sums = squares.Slice(7 * row, 7);
            (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6]) = (s0, s1, s2, s3, s4, s5, s6);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddProducts(
        Homogeneous factor, Homogeneous a, Homogeneous b, Homogeneous c, Homogeneous d,
        ref Homogeneous toA, ref Homogeneous toB, ref Homogeneous toC, ref Homogeneous toD)
    {
        toA = Homogeneous.MultiplyAdd(factor, a, toA);
        toB = Homogeneous.MultiplyAdd(factor, b, toB);
        toC = Homogeneous.MultiplyAdd(factor, c, toC);
        toD = Homogeneous.MultiplyAdd(factor, d, toD);
    }

    /// <summary>The lanes of a block from which each second difference stays within the net.</summary>
    private readonly record struct Mask(Vector256<double> AlongU, Vector256<double> AlongV, Vector256<double> Mixed);

    /// <summary>What depends on the degrees alone. Spare lanes of the last block repeat the last coefficient.</summary>
    private sealed class Shape
    {
        private static readonly Shape?[] Known = new Shape[Limits.MaxOrder * Limits.MaxOrder];

        private Shape(int countU, int countV)
        {
            int m = 2 * countU - 2, n = 2 * countV - 2, blocks = BlocksOf(countU, countV);
            (CountU, CountV, Count) = (countU, countV, (m + 1) * (n + 1));
            (Binomials, Places, Masks) = (new double[countU * countV], new Vec2[4 * blocks], new Mask[blocks]);
            for (int k = 0; k < Binomials.Length; k++)
                Binomials[k] = Binomial.Row(countU - 1)[k / countV] * Binomial.Row(countV - 1)[k % countV];

            Reciprocals = new Homogeneous[blocks];
            var reciprocals = MemoryMarshal.Cast<Homogeneous, double>(Reciprocals.AsSpan());
            var bits = MemoryMarshal.Cast<Mask, long>(Masks.AsSpan());
            for (int k = 0; k < 4 * blocks; k++)
            {
                var (i, j) = Math.DivRem(Math.Min(k, Count - 1), n + 1);
                int lane = k / 4 * 12 + k % 4;
                reciprocals[k] = 1 / (Binomial.Row(m)[i] * Binomial.Row(n)[j]);
                Places[k] = new Vec2((double)i / m, (double)j / n);
                bits[lane] = i + 2 <= m ? -1 : 0;
                bits[lane + 4] = j + 2 <= n ? -1 : 0;
                bits[lane + 8] = i < m && j < n ? -1 : 0;
            }
        }

        public int CountU { get; }

        public int CountV { get; }

        /// <summary>The number of coefficients of g.</summary>
        public int Count { get; }

        public double[] Binomials { get; }

        public Homogeneous[] Reciprocals { get; }

        public Vec2[] Places { get; }

        public Mask[] Masks { get; }

        public static int BlocksOf(int countU, int countV) => ((2 * countU - 1) * (2 * countV - 1) + 3) / 4;

        public static Shape Of(int countU, int countV) =>
            Known[(countU - 1) * Limits.MaxOrder + countV - 1] ??= new Shape(countU, countV);
    }
}
