namespace Batten;

/// <summary>How far the miter of an offset may reach from its corner, in multiples of the offset distance.</summary>
internal static class MiterLimits
{
    /// <summary>No miter is shorter than the distance itself.</summary>
    public const double Least = 1;

    /// <summary>The default of SVG's <c>stroke-miterlimit</c>.</summary>
    public const double Default = 4;

    /// <summary>The miter of a corner of about a tenth of a degree. Towards a cusp, a miter grows without bound.</summary>
    public const double Greatest = 1000;
}
