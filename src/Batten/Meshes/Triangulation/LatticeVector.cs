namespace Batten;

/// <summary>A vector of integers below 2³⁰, on which the predicates of a triangulation are exact in machine integers.</summary>
internal readonly record struct LatticeVector(int X, int Y)
{
    public long LengthSquared => Dot(this);

    public static LatticeVector operator +(LatticeVector a, LatticeVector b) => new(a.X + b.X, a.Y + b.Y);

    public static LatticeVector operator -(LatticeVector a, LatticeVector b) => new(a.X - b.X, a.Y - b.Y);

    public static LatticeVector operator -(LatticeVector a) => new(-a.X, -a.Y);

    public static implicit operator Vec2(LatticeVector a) => new(a.X, a.Y);

    public long Dot(LatticeVector other) => (long)X * other.X + (long)Y * other.Y;

    /// <summary>Positive if the other vector points to the left of this one.</summary>
    public long Cross(LatticeVector other) => (long)X * other.Y - (long)Y * other.X;

    /// <summary>Whether the origin is strictly inside the circle through three points that run counterclockwise.</summary>
    public static bool CircleHoldsOrigin(LatticeVector a, LatticeVector b, LatticeVector c)
    {
        double first = (double)a.LengthSquared * b.Cross(c);
        double second = (double)b.LengthSquared * c.Cross(a);
        double third = (double)c.LengthSquared * a.Cross(b);
        double sum = first + second + third;
        return Math.Abs(sum) > 8 * Rounding.Unit * (Math.Abs(first) + Math.Abs(second) + Math.Abs(third))
            ? sum > 0
            : ExactSum(a, b, c) > 0;
    }

    // Kept apart, since 128-bit arithmetic would keep its caller from being compiled ahead of time.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ExactSum(LatticeVector a, LatticeVector b, LatticeVector c) => Int128.Sign(
        (Int128)a.LengthSquared * b.Cross(c) + (Int128)b.LengthSquared * c.Cross(a) + (Int128)c.LengthSquared * a.Cross(b));
}
