namespace Batten;

/// <summary>Refuses a control net that would pass the limit of points, before it is made.</summary>
internal static class NetSize
{
    public static void Check(long countU, long countV)
    {
        if ((double)countU * countV > Limits.MaxPoints)
            throw new InvalidOperationException(
                Invariant($"The net would have {countU} × {countV} points; the limit is {Limits.MaxPoints}."));
    }
}
