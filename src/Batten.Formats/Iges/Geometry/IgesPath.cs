namespace Batten.Formats;

/// <summary>A curve entity as one curve, with the parameter that IGES gives it, which on an arc is the angle.</summary>
internal sealed class IgesPath
{
    // The share of their size by which the members of a composite may miss each other.
    private const double WidestGap = 1e-2;

    private readonly IgesPathPiece[] pieces;

    // Where each piece starts, from the start of the range and from that of the curve's domain.
    private readonly double[] starts, curveStarts;

    /// <exception cref="InvalidDataException">There is no piece.</exception>
    /// <exception cref="ArgumentException">The pieces do not meet.</exception>
    public IgesPath(IReadOnlyList<IgesPathPiece> pieces, bool isComposite)
    {
        this.pieces = pieces.Count > 0 ? [.. pieces] : throw new InvalidDataException("A composite curve has no members.");
        starts = new double[pieces.Count + 1];
        curveStarts = new double[pieces.Count + 1];
        for (int i = 0; i < pieces.Count; i++)
        {
            starts[i + 1] = starts[i] + pieces[i].Range.Length;
            curveStarts[i + 1] = curveStarts[i] + pieces[i].Curve.Domain.Length;
        }

        var curves = pieces.Select(piece => piece.Curve);
        Curve = pieces.Count == 1 ? pieces[0].Curve : curves.Join(WidestGap * ControlPointBounds.Of(curves).Size.Length);
        Range = isComposite ? new(0, starts[^1]) : pieces[0].Range;
    }

    public NurbsCurve Curve { get; }

    /// <summary>The values of the IGES parameter.</summary>
    public Interval Range { get; }

    /// <summary>The ends of the pieces, as shares of the range.</summary>
    public IEnumerable<double> Joints => starts.Select(start => start / starts[^1]);

    /// <summary>The period of the IGES parameter, or 0.</summary>
    public double Period => pieces is [{ IsAngle: true }] ? Math.Tau : Curve.IsClosed ? Range.Length : 0;

    /// <summary>The curve's own parameter at a share of the range.</summary>
    public double ParameterAt(double share)
    {
        double along = share * starts[^1];
        int found = Array.BinarySearch(starts, along), i = Math.Clamp(found >= 0 ? found : ~found - 1, 0, pieces.Length - 1);
        double within = pieces[i].CurveShareAt((along - starts[i]) / pieces[i].Range.Length);
        return Curve.Domain.At(Math.Clamp((curveStarts[i] + within * pieces[i].Curve.Domain.Length) / curveStarts[^1], 0, 1));
    }

    /// <summary>Whether equal shares of two ranges are equal shares of the curves' domains.</summary>
    public bool KeepsPaceWith(IgesPath other, bool isOpposite) => Enumerable.Range(1, 15).Select(k => k / 16.3).All(share =>
        Math.Abs(CurveShareAt(share) - (isOpposite ? 1 - other.CurveShareAt(1 - share) : other.CurveShareAt(share))) < 1e-9);

    /// <summary>The same as <see cref="ParameterAt"/>, as a share of the curve's domain.</summary>
    public double CurveShareAt(double share) => (ParameterAt(share) - Curve.Domain.Start) / Curve.Domain.Length;
}
