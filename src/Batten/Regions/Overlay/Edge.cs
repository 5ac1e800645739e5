namespace Batten.Regions;

/// <summary>The winding numbers of the two operands about a point, or a difference of them.</summary>
internal readonly record struct Winding(int First, int Second)
{
    public static Winding operator +(Winding left, Winding right) => new(left.First + right.First, left.Second + right.Second);

    public static Winding operator *(int factor, Winding winding) => new(factor * winding.First, factor * winding.Second);
}

/// <summary>A segment between two vertices of an arrangement, and the part of a contour that it stands for.</summary>
internal struct Edge
{
    public Segment Segment;

    public int From, To;

    /// <summary>The winding numbers on its left less those on its right. An edge that changes neither is dropped.</summary>
    public Winding Step;

    public int Contour;

    /// <summary>The contour's parameters at its ends.</summary>
    public Interval Range;

    /// <summary>Numbers for its ends, which it shares only with the edges that precede and follow it on its contour.</summary>
    public int FromJoint, ToJoint;
}
