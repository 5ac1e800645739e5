namespace Batten.Formats;

/// <summary>Passes on the first warnings and counts the rest, so that a million of one kind do not bury the first.</summary>
internal sealed class WarningLimiter(Action<string> tell, int most = 100)
{
    private long count;

    public void Add(string warning)
    {
        if (++count <= most)
            tell(warning);
    }

    /// <summary>Says how many were held back, if any were.</summary>
    public void Finish()
    {
        if (count > most)
            tell(Invariant($"Warnings not listed: {count - most}."));
        count = Math.Min(count, most);
    }
}
