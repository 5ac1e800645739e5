namespace Batten.SurfacePairs;

/// <summary>A rational Bézier patch over [0, 1]², which Newton's method may also evaluate some way outside.</summary>
internal sealed class Patch(PatchTree tree, int piece, Homogeneous[] net, double noise)
{
    private const int MostSteps = 16;

    // After a step this short, the height above the patch is right to rounding.
    private const double LastStep = 1e-9;

    public static Vec2 Middle => new(0.5, 0.5);

    /// <summary>The whole patch, as the root of its subdivision.</summary>
    public Cell Whole => field ??= new Cell(this, net, new(0, 1), new(0, 1));

    public Vec3 MiddlePoint { get; } = BezierPatch.At(net, tree.OrderV, 0.5, 0.5).Projected;

    public int OrderU => tree.OrderU;

    public int OrderV => tree.OrderV;

    /// <summary>The length below which a difference of control points has no direction.</summary>
    public double Noise => noise;

    public static Vec2 Clamp(Vec2 at) => new(Math.Clamp(at.X, 0, 1), Math.Clamp(at.Y, 0, 1));

    /// <summary>How far fractions are from the nearest side: negative outside.</summary>
    public static double Depth(Vec2 at) => Math.Min(Math.Min(at.X, 1 - at.X), Math.Min(at.Y, 1 - at.Y));

    public TangentPlane At(Vec2 at) => new(BezierPatch.At(net, OrderV, at.X, at.Y, out var u, out var v), u, v);

    public PatchJet JetAt(Vec2 at) => BezierPatch.JetAt(net, OrderV, at.X, at.Y);

    public int SpanOf(int axis) => axis == 0 ? tree.PartOf(piece).SpanU : tree.PartOf(piece).SpanV;

    /// <summary>The surface's parameters at fractions, which are first moved into the patch.</summary>
    public Vec2 ToDomain(Vec2 at)
    {
        var (u, v) = tree.ParametersAt(piece, Math.Clamp(at.X, 0, 1), Math.Clamp(at.Y, 0, 1));
        return new Vec2(u, v);
    }

    public Vec2 FractionsOf(Vec2 parameters) =>
        new(tree.PartOf(piece).U.FractionOf(parameters.X), tree.PartOf(piece).V.FractionOf(parameters.Y));

    /// <summary>How far the surface's parameters lie outside this patch, in fractions of it.</summary>
    public double Excess(Vec2 parameters) => -Depth(FractionsOf(parameters));

    /// <summary>Drops a nearby point onto the patch or its continuation, by the Gauss–Newton method from a guess.</summary>
    /// <remarks>The height is measured along the normal.</remarks>
    public bool TryProject(Vec3 point, ref Vec2 at, out double height)
    {
        for (int i = 0; i < MostSteps && Depth(at) > -2; i++)
        {
            var plane = At(at);
            var step = plane.StepFor(point - plane.Point);
            at += step;
            height = plane.Normal.Dot(point - plane.Point);
            if (plane.Move(step).Length <= LastStep * (plane.U.Length + plane.V.Length) + noise)
                return true;
        }

        height = double.NaN;
        return false;
    }

    /// <summary>The nearest point within the patch that lies downhill from a guess. Safe at a pole.</summary>
    public Vec2 Descend(Vec3 point, Vec2 guess)
    {
        guess = Clamp(guess);
        var descent = new DistanceDescent(new(0, 1), new(0, 1), guess.X, guess.Y, noise);
        PatchJet jet;
        do
            jet = JetAt(new Vec2(descent.U, descent.V));
        while (descent.Step(jet with { Point = jet.Point - point }));
        return new Vec2(descent.U, descent.V);
    }

    /// <summary>The nearest point of the whole patch, if it is nearer than a limit.</summary>
    public bool TryFindClosest(Vec3 point, double limit, out Vec2 at)
    {
        at = default;
        return Whole.IsNear(point, limit) && double.IsFinite(PatchProjection.Find(net, OrderV, point, limit, out at, out _));
    }
}
