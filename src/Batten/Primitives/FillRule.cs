namespace Batten;

/// <summary>Which points a set of closed contours encloses.</summary>
public enum FillRule
{
    /// <summary>Those that lie within an odd number of contours, whichever way the contours run.</summary>
    EvenOdd,

    /// <summary>Those whose winding number is not zero, so that a hole must run against its outline.</summary>
    NonZero,
}
