namespace Batten;

/// <summary>How an offset goes round the outside of a corner.</summary>
public enum CornerStyle
{
    /// <summary>An arc about the corner, which keeps the distance: the path of a round tool.</summary>
    Round,

    /// <summary>Both sides go straight on until they meet, or until <see cref="OffsetOptions.MiterLimit"/> stops them.</summary>
    Miter,
}

/// <summary>The choices of <see cref="Offsetting.Offset"/>.</summary>
public sealed record OffsetOptions
{
    /// <summary>The shape of outer corners: round by default. Inner corners are always sharp.</summary>
    public CornerStyle Corners { get; init; }

    /// <summary>
    /// How far a miter may reach from its corner, in multiples of the distance: from 1 to 1000. The default of 4 is reached
    /// at a corner of 29°. A longer miter is cut off square at that distance.
    /// </summary>
    public double MiterLimit { get; init; } = MiterLimits.Default;

    /// <summary>The limit, or null for round corners.</summary>
    internal double? CheckedMiterLimit()
    {
        if (!Enum.IsDefined(Corners))
            throw Guard.OutOfRange("options", $"The corner style is {Corners}; it must be Round or Miter.");
        if (!(MiterLimit >= MiterLimits.Least && MiterLimit <= MiterLimits.Greatest))
            throw Guard.OutOfRange("options", $"The miter limit is {MiterLimit}; it must be from 1 to {MiterLimits.Greatest}.");
        return Corners == CornerStyle.Miter ? MiterLimit : null;
    }
}
