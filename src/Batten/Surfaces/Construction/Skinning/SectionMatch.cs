namespace Batten;

/// <summary>How well a section lines up with the one before it: the correlation of their points about their centers.</summary>
/// <remarks>
/// Components along the line between the centers count for less, since that is where a bend of the loft shows. Sections then
/// still match across a bend of 120 degrees.
/// </remarks>
internal sealed class SectionMatch
{
    private const double AlongShare = 0.25;

    // Vector areas whose product is below this, in units of the sections' lengths, do not tell which way those run.
    private const double LeastAreaProduct = 1e-7;

    private readonly Section section, previous;
    private readonly Vec3 axis;

    // One for each step by which the seam could move; an open section has only the first.
    private readonly double[] correlations;

    public SectionMatch(Section section, Section previous)
    {
        (this.section, this.previous) = (section, previous);
        var between = section.Center - previous.Center;
        axis = between.Length > 1e-4 * Box3.Around(section.Curve.Points).Size.Length ? between.Normalized() : Vec3.Zero;

        var targets = Array.ConvertAll(previous.Offsets, offset => offset - (1 - AlongShare) * offset.Dot(axis) * axis);
        (targets[0], targets[^1]) = (targets[0] / 2, targets[^1] / 2);
        correlations = new double[section.IsClosed ? Section.Steps : 1];
        for (int shift = 0; shift < correlations.Length; shift++)
        {
            for (int i = 0; i < targets.Length; i++)
                correlations[shift] += targets[i].Dot(section.Offsets[section.IsClosed ? (i + shift) % Section.Steps : i]);
        }
    }

    public double Best => correlations.Max();

    /// <summary>The fraction of its length at which a closed section best starts.</summary>
    public double BestSeam
    {
        get
        {
            // The peak of the sinusoid through the best three values, which is exact for circles.
            const double Step = Math.Tau / Section.Steps;
            int best = Array.IndexOf(correlations, Best);
            double before = At(best - 1), after = At(best + 1);
            return (best + Math.Atan2((after - before) * Math.Tan(Step / 2), 2 * Best - before - after) / Step) / Section.Steps;
        }
    }

    /// <summary>Whether the section runs against the one before it.</summary>
    public bool IsOpposed()
    {
        // The way that a thin loop runs hardly shows in its points. For normals, the shares change places.
        Vec3 area = section.Area, other = previous.Area;
        double product = AlongShare * area.Dot(other) + (1 - AlongShare) * area.Dot(axis) * other.Dot(axis);
        return Math.Abs(product) > LeastAreaProduct ? product < 0 : new SectionMatch(section.Reversed(), previous).Best > Best;
    }

    /// <summary>The correlation if the section started at a fraction of its length.</summary>
    public double CorrelationAt(double fraction) => At((int)Math.Round(fraction * Section.Steps));

    private double At(int shift) => correlations[(shift + correlations.Length) % correlations.Length];
}
