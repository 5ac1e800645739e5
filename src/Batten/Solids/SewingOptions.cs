namespace Batten;

/// <summary>How faces are sewn.</summary>
public sealed record SewingOptions
{
    /// <summary>The widest gap to close, or null to find that from the faces.</summary>
    /// <remarks>
    /// The tolerance that is found is 2e-4 of the whole size, but at most 1% of a typical face. It grows up to tenfold if edges
    /// are that far from their own surfaces or <see cref="ExpectedGap"/> says so, and wherever that closes a shell.
    /// </remarks>
    public double? Tolerance { get; init; }

    /// <summary>The accuracy that the source of the faces claims, if any. It matters only without a tolerance.</summary>
    public double ExpectedGap { get; init; }

    /// <summary>Stops the work.</summary>
    public CancellationToken CancellationToken { get; init; }
}
