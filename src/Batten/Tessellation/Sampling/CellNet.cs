namespace Batten;

/// <summary>The control points of a cell, with weights of 1. The outer rows and columns are those of its sides.</summary>
internal readonly ref struct CellNet(ReadOnlySpan<Homogeneous> points, int countV)
{
    /// <summary>Point (i, j), with i along u, is at i·<see cref="CountV"/> + j.</summary>
    public ReadOnlySpan<Homogeneous> Points { get; } = points;

    public int CountU { get; } = points.Length / countV;

    public int CountV => countV;

    /// <summary>Of the lines of points along a direction: the longest chord, and the farthest point from its chord.</summary>
    public (double Chord, double Bend) Measure(SurfaceDirection along)
    {
        var (count, step, lines, lineStep) =
            along == SurfaceDirection.U ? (CountU, countV, countV, 1) : (countV, 1, CountU, countV);
        Homogeneous longest = default, bend = default;
        for (int line = 0, first = 0; line < lines; line++, first += lineStep)
        {
            var chord = new Chord(Points[first], Points[first + (count - 1) * step]);
            longest = Homogeneous.Max(longest, chord.LengthSquared);
            for (int k = 1; k < count - 1; k++)
            {
                var offset = chord.OffsetTo(Points[first + k * step]);
                bend = Homogeneous.Max(bend, Homogeneous.Dot(offset, offset));
            }
        }

        return (Math.Sqrt(longest.X), Math.Sqrt(bend.X));
    }
}
