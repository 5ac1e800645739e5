namespace Batten.SurfacePairs;

/// <summary>Cones around a cell's tangents and normals (Sederberg and Meyers), and how much they turn along u and v.</summary>
internal sealed class Cones
{
    // Surfaces that are tangent along the side of two cells have cones that only just touch.
    private const double Clearance = 1e-6;

    // A flat cell's normals and tangents stay within these angles, so it is a tame height field over its plane.
    private const double FlatTilt = 0.2, FlatFan = 0.4;

    private readonly Vec2 turning;

    [SkipLocalsInit]
    public Cones(ReadOnlySpan<Homogeneous> net, int countV, double noise)
    {
        int countU = net.Length / countV, lineU = 2 * countV - 1, lineV = 2 * countU - 1;
        int inU = (countU - 1) * lineU, all = inU + (countV - 1) * lineV;
        using var generators = new Scratch<Vec3>(all, stackalloc Vec3[Scratch.OnStack(all)]);
        Span<Vec3> ofU = generators.Span[..inU], ofV = generators.Span[inU..];
        U = TangentCone.Of(net, countV, 0, noise, ofU);
        V = TangentCone.Of(net, countV, 1, noise, ofV);

        var (uAlong, uAcross) = Turning(ofU, lineU);
        var (vAlong, vAcross) = Turning(ofV, lineV);
        turning = new Vec2(Math.Max(uAlong, vAcross), Math.Max(vAlong, uAcross));

        // A tangent plane holds a vector of each cone. Both are low over the cell's plane, and they are well apart.
        var product = U.Axis.Cross(V.Axis);
        Normal = product.NormalizedOrZero();
        double apart = Math.Asin(Math.Min(1, product.Length)) - U.Angle - V.Angle;
        double sine = (Rise(ofU) / Math.Cos(U.Angle) + Rise(ofV) / Math.Cos(V.Angle)) / Math.Sin(apart);
        Tilt = apart > 0 && sine < 1 ? Math.Asin(sine) : Math.PI;
    }

    public TangentCone U { get; }

    public TangentCone V { get; }

    /// <summary>The unit axis of the normals, or zero if there is none.</summary>
    public Vec3 Normal { get; }

    /// <summary>The half angle of the normals' cone.</summary>
    public double Tilt { get; }

    public bool IsFlat => Tilt <= FlatTilt && U.Angle <= FlatFan && V.Angle <= FlatFan;

    public TangentCone Tangents(int axis) => axis == 0 ? U : V;

    /// <summary>How much either tangent changes along a direction: about an angle, and at most 2.</summary>
    public double Turning(int axis) => turning.Get(axis);

    /// <summary>Whether no tangent in a direction is parallel to any tangent plane of another cell.</summary>
    /// <remarks>Then each isocurve in that direction meets the other cell at most once, so there is no loop.</remarks>
    public bool Pierces(int axis, Cones other) =>
        Tangents(axis).Angle + other.Tilt + Clearance is < Math.PI / 2 and var spread
        && Math.Abs(Tangents(axis).Axis.Dot(other.Normal)) > Math.Sin(spread);

    private static (double Along, double Across) Turning(ReadOnlySpan<Vec3> generators, int line)
    {
        double along = 0, across = 0;
        for (int start = 0, middle = generators.Length / line / 2 * line; start < generators.Length; start += line)
        {
            for (int k = 0; k < line; k++)
            {
                along = Math.Max(along, SquaredChord(generators[start + k], generators[middle + k]));
                across = Math.Max(across, SquaredChord(generators[start + k], generators[start + line / 2]));
            }
        }

        return (Math.Sqrt(along), Math.Sqrt(across));

        static double SquaredChord(Vec3 one, Vec3 other) =>
            one == Vec3.Zero || other == Vec3.Zero ? 0 : (one - other).LengthSquared;
    }

    private double Rise(ReadOnlySpan<Vec3> generators)
    {
        double highest = 0;
        foreach (var generator in generators)
            highest = Math.Max(highest, Math.Abs(generator.Dot(Normal)));
        return highest;
    }
}
