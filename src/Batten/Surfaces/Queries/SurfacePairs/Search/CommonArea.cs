namespace Batten.SurfacePairs;

/// <summary>Finds whether two patches coincide, from one place where they are within the tolerance.</summary>
/// <remarks>
/// Polynomial patches that share an area go on together until one of them ends (Hu, Maekawa, Patrikalakis and Ye). So each is
/// sampled on a grid, and every sample must lie on the other patch or beyond its sides. Where a grid line passes over a side,
/// that point of the outline is found and tested too.
/// </remarks>
internal sealed class CommonArea(SurfacePair surfaces, PairPoint contact)
{
    // Samples in each direction, beyond the number of control points.
    private const int ExtraSamples = 3;

    // The outline is placed to this fraction of a patch.
    private const double Resolution = 1e-12;

    private readonly PatchPair patches = contact.Patches;
    private readonly bool[] leavesOther = new bool[2];
    private bool hasParted;

    /// <summary>Places in the area, with its outline among them.</summary>
    public List<Parameters> Samples { get; } = [];

    public bool IsAllOfFirst => !leavesOther[0];

    public bool IsAllOfSecond => !leavesOther[1];

    /// <summary>This area, or null if the patches part or share only a line.</summary>
    public CommonArea? Find()
    {
        if (PartsAsPredicted())
            return null;

        Samples.Add(contact.At);
        for (int operand = 0; operand < 2 && !hasParted; operand++)
            SampleGrid(operand);

        // An area too small to hold a point of either grid still holds the middle of its outline.
        var middle = 1.0 / Samples.Count * Samples.Aggregate((sum, next) => sum + next);
        Drop(0, middle.First, middle.Second);
        return !hasParted && Samples.Exists(IsWellInside) ? this : null;
    }

    /// <summary>
    /// Whether the surfaces part just where the slope and curvature of their gap say that they should. This tells a crossing or
    /// a tangency from an overlap also where whole patches are small enough to be within the tolerance.
    /// </summary>
    private bool PartsAsPredicted()
    {
        const double Growth = 8;
        var gap = LocalGap.At(contact);
        double height = Growth * surfaces.Tolerance, slope = gap.Slope.Length;
        double bySlope = height / slope, byCurvature = Math.Sqrt(2 * height / Math.Abs(gap.CurvatureAcross));
        var stride = bySlope < byCurvature ? bySlope / slope * gap.Slope : byCurvature * gap.Across;
        return stride.Length < 1 && (HasParted(contact.Point + stride) || HasParted(contact.Point - stride));

        bool HasParted(Vec3 probe) => Proximity.Near(surfaces, probe) is var place
            && Math.Abs(place.Offset.Dot(place.Second.Normal)) > Math.Max(2 * surfaces.Tolerance, place.Gap / 2);
    }

    private void SampleGrid(int operand)
    {
        var (patch, known) = (PatchOf(operand), contact.At.Of(operand));
        double[] us = Lines(patch.OrderU, known.X), vs = Lines(patch.OrderV, known.Y);
        var feet = new Vec2?[us.Length, vs.Length];
        for (int i = 0; i < us.Length && !hasParted; i++)
        {
            for (int j = 0; j < vs.Length && !hasParted; j++)
            {
                var at = new Vec2(us[i], vs[j]);
                var guess = (j > 0 ? feet[i, j - 1] : null) ?? (i > 0 ? feet[i - 1, j] : null) ?? contact.At.Of(1 - operand);
                feet[i, j] = Drop(operand, at, guess);
                if (i > 0)
                    FindOutline(operand, (at, feet[i, j]), (new Vec2(us[i - 1], vs[j]), feet[i - 1, j]));
                if (j > 0)
                    FindOutline(operand, (at, feet[i, j]), (new Vec2(us[i], vs[j - 1]), feet[i, j - 1]));
            }
        }

        static double[] Lines(int order, double known) =>
            [.. Enumerable.Range(0, order + ExtraSamples).Select(k => k / (order + ExtraSamples - 1.0)).Append(known).Order()];
    }

    /// <summary>Tests one sample, and returns its place on the other patch if it is common to both.</summary>
    private Vec2? Drop(int operand, Vec2 at, Vec2 guess)
    {
        var (plane, other) = (PatchOf(operand).At(at), PatchOf(1 - operand));
        var foot = guess;
        bool isOver = other.TryProject(plane.Point, ref foot, out double height) && Patch.Depth(foot) >= 0;
        if (isOver && Math.Abs(height) <= surfaces.WidestGap)
            return Keep(foot);

        if (other.TryFindClosest(plane.Point, surfaces.WidestGap, out var closest))
            return Keep(closest);

        // A patch that curls round may pass over the other again, but then it faces the other way.
        double facing = contact.First.Normal.Dot(contact.Second.Normal);
        leavesOther[operand] = true;
        hasParted |= isOver && !(facing * plane.Normal.Dot(other.At(foot).Normal) < 0.5);
        return null;

        Vec2 Keep(Vec2 place)
        {
            Samples.Add(operand == 0 ? new(at, place) : new(place, at));
            return place;
        }
    }

    private void FindOutline(int operand, (Vec2 At, Vec2? Foot) one, (Vec2 At, Vec2? Foot) other)
    {
        if (one.Foot.HasValue == other.Foot.HasValue)
            return;

        var (inside, outside, guess) = one.Foot is { } known ? (one.At, other.At, known) : (other.At, one.At, other.Foot!.Value);
        var search = new RootSearch(new(0, 1), rising: false, guess: 0.5, Resolution);
        Vec2 at, foot;
        double depth;
        do
        {
            (at, foot) = (inside + search.X * (outside - inside), guess);
            depth = PatchOf(1 - operand).TryProject(PatchOf(operand).At(at).Point, ref foot, out _) ? Patch.Depth(foot) : -1;

            // Where the grid line runs along a side of the other patch, that side says nothing.
            depth = Math.Abs(depth) < Resolution ? Resolution : depth;
        }
        while (search.Secant(depth));
        Drop(operand, at, Patch.Clamp(foot));
        if (Math.Abs(depth) < Math.Sqrt(Resolution))
            hasParted |= patches.At(operand == 0 ? new(at, foot) : new(foot, at)).Gap > surfaces.WidestGap;
    }

    private bool IsWellInside(Parameters at)
    {
        var place = patches.At(at);
        return Enumerable.Range(0, Parameters.Count).All(k => -at.Excess(k) > place.SlackFor(k, 2 * surfaces.Tolerance));
    }

    private Patch PatchOf(int operand) => operand == 0 ? patches.First : patches.Second;
}
