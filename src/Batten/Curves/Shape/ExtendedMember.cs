namespace Batten;

/// <summary>A member of an <see cref="EnvelopeFamily"/> over the curve's whole domain. Immutable.</summary>
/// <remarks>
/// Away from the span of its τ a member extrapolates, so its weights may be zero or negative and it is not a
/// <see cref="NurbsCurve"/>. <see cref="Branches"/> gives the parts that are, and
/// <see cref="EnvelopeFamily.PartialsAt"/> gives single points.
/// </remarks>
public sealed class ExtendedMember
{
    private readonly MemberSpan[] spans;
    private readonly double[] sortedPoles;

    internal ExtendedMember(EnvelopeFamily family, double tau)
    {
        Tau = tau;
        spans = Array.ConvertAll(family.Curve.Knots.SpanIndices, span => new MemberSpan(family, tau, span));
        List<double> poles = [];
        for (int i = 0; i < spans.Length; i++)
        {
            // Rounding can hide a root on a knot from both of its spans, but not the change of sign.
            if (i > 0 && spans[i].IsContinuousAtStart && Math.Sign(spans[i - 1].EndWeight) != Math.Sign(spans[i].StartWeight))
                poles.Add(spans[i].Interval.Start);
            poles.AddRange(spans[i].Poles);
        }

        sortedPoles = [.. poles.Distinct()];
        Poles = Array.AsReadOnly(sortedPoles);
    }

    /// <summary>Which member this is: the parameter at which it touches the curve.</summary>
    public double Tau { get; }

    /// <summary>The parameters at which the weight is zero, in increasing order. A polynomial curve gives none.</summary>
    /// <remarks>Where the weight is zero on a whole span, both ends of the span are listed.</remarks>
    public IReadOnlyList<double> Poles { get; }

    /// <summary>The parts of the member that lie in a box, in order, as curves with the member's own parameters.</summary>
    /// <param name="window">Where the member is wanted. Its bounds may be infinite.</param>
    /// <remarks>
    /// A branch ends where the member leaves the window, at a discontinuity, and short of each pole: at the latest where the
    /// weight has fallen to 1e-9 of its largest coefficient on that span.
    /// </remarks>
    /// <exception cref="ArgumentException">A bound of the window is NaN, or its least corner is not the least.</exception>
    public IReadOnlyList<NurbsCurve> Branches(Box3 window)
    {
        if (!window.Contains(window.Min))
            throw Guard.Invalid(nameof(window), $"The window is {window}; no coordinate may be NaN or decrease.");

        List<List<NurbsCurve>> branches = [];
        foreach (var span in spans)
        {
            foreach (var piece in span.PiecesIn(window))
            {
                double start = piece.Domain.Start;
                bool continues = branches is [.., [.., var last]] && last.Domain.End == start
                    && (start > span.Interval.Start || span.IsContinuousAtStart) && Array.BinarySearch(sortedPoles, start) < 0;
                if (continues)
                    branches[^1].Add(piece.WithPoints([branches[^1][^1].Points[^1], .. piece.Points[1..]]));
                else
                    branches.Add([piece]);
            }
        }

        return branches.ConvertAll(Concatenation.Of);
    }
}
