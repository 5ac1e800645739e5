namespace Batten;

/// <summary>What operations on planar curves accept as a plane, which the tool must know to explain their results.</summary>
internal static class PlaneTolerances
{
    /// <summary>The share of an operation's tolerance by which a curve may miss its plane. The rest is for the fit.</summary>
    public const double OutOfPlane = 0.25;

    /// <summary>A component of a unit normal that is no larger than this is rounding, and does not decide the side.</summary>
    public const double NormalRounding = 1e-12;
}
