namespace Batten;

/// <summary>An ellipse or an arc of one: center + cos(a)·major axis + sin(a)·minor axis, over a range of a in radians.</summary>
/// <param name="Center">The center.</param>
/// <param name="MajorAxis">From the center to a farthest point.</param>
/// <param name="MinorAxis">From the center to a nearest point, at right angles to the major axis.</param>
/// <param name="StartAngle">The first value of a.</param>
/// <param name="Sweep">The change of a, either way: ±2π for a whole ellipse.</param>
public readonly record struct EllipticArc(Point3 Center, Vec3 MajorAxis, Vec3 MinorAxis, double StartAngle, double Sweep)
{
    /// <summary>The length of the major axis.</summary>
    public double MajorRadius => MajorAxis.Length;

    /// <summary>The length of the minor axis.</summary>
    public double MinorRadius => MinorAxis.Length;

    /// <summary>The unit normal from whose tip a positive sweep is counterclockwise.</summary>
    public Vec3 Normal => (MajorAxis / MajorRadius).Cross(MinorAxis / MinorRadius);

    /// <summary>Whether it is a whole ellipse.</summary>
    public bool IsClosed => Math.Abs(Sweep) == Math.Tau;

    /// <summary>The same shape as an exact curve.</summary>
    /// <inheritdoc cref="Conics.EllipticArc" path="/exception"/>
    public NurbsCurve ToCurve() => Conics.EllipticArc(Center, MajorAxis, MinorAxis, StartAngle, Sweep);

    /// <summary>The center, the radii and the sweep, the same in every culture.</summary>
    public override string ToString() =>
        Invariant($"ellipse about {Center} of radii {MajorRadius} and {MinorRadius} and sweep {Sweep}");
}
