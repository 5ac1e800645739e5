namespace Batten;

/// <summary>Newton's method for a local minimum of the distance from a patch to a target, within a box of parameters.</summary>
/// <remarks>
/// A parameter that pushes against a side of the box is held there (an active set), and a step that leads uphill is shortened.
/// As with <see cref="RootSearch"/>, the loop is the caller's: it evaluates at <see cref="U"/> and <see cref="V"/>, and calls
/// <see cref="Step"/> until that returns false.
/// </remarks>
/// <param name="rangeU">The box in u.</param>
/// <param name="rangeV">The box in v.</param>
/// <param name="u">Where to start.</param>
/// <param name="v">Where to start.</param>
/// <param name="noise">The rounding error of an evaluated point.</param>
internal struct DistanceDescent(Interval rangeU, Interval rangeV, double u, double v, double noise)
{
    private const int MostSteps = 60;

    // After a Newton step of this share of the box, the next would be below rounding.
    private const double LastStep = 3e-8;

    // The share of the box to go downhill where the distance is concave.
    private const double Stride = 0.25;

    private Vec2 accepted = new(u, v);
    private int steps;

    /// <summary>Where to evaluate next. After a step has returned false, the best place found.</summary>
    public double U { get; private set; } = u;

    /// <inheritdoc cref="U"/>
    public double V { get; private set; } = v;

    /// <summary>From the target to the best point so far.</summary>
    public Vec3 Offset { get; private set; }

    public double Distance { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether the descent ended at a point that is stationary within the box.</summary>
    public bool HasConverged { get; private set; }

    /// <summary>1 or -1 if the distance still falls beyond the upper or the lower side of the box in u, and else 0.</summary>
    public int PushU { get; private set; }

    /// <summary>The same in v.</summary>
    public int PushV { get; private set; }

    /// <summary>Takes the derivatives at the current parameters, and the target in the same coordinates.</summary>
    public bool Step(in PatchJet jet, Vec3 target = default)
    {
        var offset = jet.Point - target;
        double distance = offset.Length;
        if (!(distance <= Distance + noise))
            return Retreat();

        (accepted, Offset, Distance) = (new(U, V), offset, distance);
        PushU = Push(rangeU, U, -offset.Dot(jet.U));
        PushV = Push(rangeV, V, -offset.Dot(jet.V));

        // Along a collapsed edge a parameter moves nothing, and its derivative is only rounding.
        bool movesU = Moves(jet.U, rangeU), movesV = Moves(jet.V, rangeV);
        var (step, isNewton, isStationary) = movesU && movesV ? InBoth(offset, jet) : default;
        if (!movesU || !movesV || Push(rangeU, U, step.X) != 0 || Push(rangeV, V, step.Y) != 0)
        {
            // Of two parameters that are both free to move, one that would leave the box is held.
            bool alongU = movesU && PushU == 0 && (!movesV || PushV != 0 || Push(rangeU, U, step.X) == 0);
            (step, isNewton, isStationary) = alongU ? InOne(offset, jet.U, jet.UU, Vec2.UnitX)
                : movesV && PushV == 0 ? InOne(offset, jet.V, jet.VV, Vec2.UnitX.Left())
                : new(default, IsNewton: false, IsStationary: true);
        }

        // However short, a step that leaves the box is cut there and changes the rest, so it cannot be the last.
        bool isShort = Math.Abs(step.X) <= LastStep * rangeU.Length && Math.Abs(step.Y) <= LastStep * rangeV.Length;
        if (isNewton && isShort && StaysInside(step))
            return Finish(jet, step);

        HasConverged = isStationary;
        return !isStationary && ++steps < MostSteps && double.IsFinite(step.X + step.Y) && Advance(step);
    }

    private static double Square(double value) => value * value;

    private static int Push(Interval range, double t, double direction) =>
        direction > 0 && t >= range.End ? 1 : direction < 0 && t <= range.Start ? -1 : 0;

    /// <summary>The multiple of a step that reaches the end of a range.</summary>
    private static double Room(Interval range, double t, double step) =>
        step == 0 ? double.PositiveInfinity : ((step > 0 ? range.End : range.Start) - t) / step;

    private static double Moved(Interval range, double t, double step, double share, double room) =>
        share >= room ? step > 0 ? range.End : range.Start : Math.Clamp(t + share * step, range.Start, range.End);

    private readonly double ShareOf(Vec2 step) => Math.Max(Math.Abs(step.X) / rangeU.Length, Math.Abs(step.Y) / rangeV.Length);

    private readonly bool Moves(Vec3 tangent, Interval range) => tangent.LengthSquared * Square(range.Length) > Square(noise);

    /// <summary>The step along one direction of the parameters, from the first and second derivatives along it.</summary>
    private readonly Proposal InOne(Vec3 offset, Vec3 first, Vec3 second, Vec2 direction)
    {
        double slope = offset.Dot(first), curvature = first.LengthSquared + offset.Dot(second);
        double length = curvature > 0 ? -slope / curvature : -Math.CopySign(Stride / ShareOf(direction), slope);
        return new(length * direction, curvature > 0, Square(slope) <= Square(noise) * first.LengthSquared);
    }

    private readonly Proposal InBoth(Vec3 offset, in PatchJet jet)
    {
        // Shearing the parameters until the tangents are perpendicular keeps the digits of a sliver.
        double metricU = jet.U.LengthSquared, shear = jet.U.Dot(jet.V) / metricU;
        Vec3 across = jet.V - shear * jet.U, mixed = jet.UV - shear * jet.UU, second = jet.VV - shear * (jet.UV + mixed);
        double metricV = across.LengthSquared, slopeU = offset.Dot(jet.U), slopeV = offset.Dot(across);
        bool isStationary = Square(slopeU) <= Square(noise) * metricU && Square(slopeV) <= Square(noise) * metricV;

        double uu = metricU + offset.Dot(jet.UU), uv = offset.Dot(mixed), inverse = 1 / uu, ratio = uv * inverse;
        double pivot = metricV + offset.Dot(second) - ratio * uv;
        if (uu > 0 && pivot > 0)
        {
            double y = (ratio * slopeU - slopeV) / pivot, x = -slopeU * inverse - ratio * y;
            return new(new Vec2(x - shear * y, y), true, isStationary);
        }

        // The Hessian is not positive, so Gauss–Newton gives the direction.
        double dv = Moves(across, rangeV) ? -slopeV / metricV : 0, du = -slopeU / metricU - shear * dv;
        var bend = du * du * jet.UU + 2 * du * dv * jet.UV + dv * dv * jet.VV;
        return new(InOne(offset, du * jet.U + dv * jet.V, bend, new Vec2(du, dv)).Step, false, isStationary);
    }

    private readonly bool StaysInside(Vec2 step) => rangeU.Contains(U + step.X) && rangeV.Contains(V + step.Y);

    private bool Advance(Vec2 step)
    {
        if (StaysInside(step))
        {
            (U, V) = (U + step.X, V + step.Y);
            return U != accepted.X || V != accepted.Y;
        }

        double roomU = Room(rangeU, U, step.X), roomV = Room(rangeV, V, step.Y), share = Math.Min(1, Math.Min(roomU, roomV));
        U = Moved(rangeU, U, step.X, share, roomU);
        V = Moved(rangeV, V, step.Y, share, roomV);
        return new Vec2(U, V) != accepted;
    }

    // So short a step needs no evaluation: the tangents give the point.
    private bool Finish(in PatchJet jet, Vec2 step)
    {
        (U, V) = (U + step.X, V + step.Y);
        Offset += (U - accepted.X) * jet.U + (V - accepted.Y) * jet.V;
        Distance = Offset.Length;
        HasConverged = true;
        return false;
    }

    private bool Retreat()
    {
        var step = (new Vec2(U, V) - accepted) / 3;
        (U, V) = accepted;
        return ++steps < MostSteps && Advance(step);
    }

    private readonly record struct Proposal(Vec2 Step, bool IsNewton, bool IsStationary);
}
