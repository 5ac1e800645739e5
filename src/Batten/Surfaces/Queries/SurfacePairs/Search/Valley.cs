namespace Batten.SurfacePairs;

/// <summary>Samples along the floor of a gap that is convex across a cell. A ridge counts as a valley upside down.</summary>
internal sealed class Valley
{
    // A valley that runs through a corner of a cell passes its other corners this many widths away, at most.
    private const double Reach = 1.5;

    private Valley(List<PairPoint> floor)
    {
        Floor = floor;
        int sign = LocalGap.At(Middle).CurvatureAcross < 0 ? -1 : 1;
        double[] heights = [.. floor.Select(place => -sign * place.Offset.Dot(place.Second.Normal))];
        Heights = new Interval(heights.Min(), heights.Max());
    }

    public List<PairPoint> Floor { get; }

    /// <summary>The range of the samples: positive where the surfaces miss each other, and negative where they cross.</summary>
    public Interval Heights { get; }

    private PairPoint Middle => Floor[Floor.Count / 2];

    /// <summary>The valley along one operand's cell, or null if it does not keep near that.</summary>
    public static Valley? Of(CellPair cells, int operand, int across, TangentTrack track)
    {
        int along = 2 * operand + 1 - across;
        var guess = cells.Middle;
        List<PairPoint> floor = [];
        foreach (double node in GapSeries.Nodes)
        {
            double level = cells.Range(along).At(node);
            if (!track.TrySolve(cells.Patches, guess.With(along, level), Slice.AtParameter(along, level), out var found))
                return null;

            guess = found.Place.At;
            if (cells[operand].Excess(guess.Of(operand)) > Reach)
                return null;

            floor.Add(found.Place);
        }

        return new Valley(floor);
    }

    /// <summary>Where the gap's parabola is zero, to side 1 or -1 of a floor that is below zero.</summary>
    public Parameters CrossingGuess(int side)
    {
        var gap = LocalGap.At(Middle);
        return Middle.At + Middle.StepTo(side * Math.Sqrt(2 * Middle.Gap / Math.Abs(gap.CurvatureAcross)) * gap.Across);
    }
}
