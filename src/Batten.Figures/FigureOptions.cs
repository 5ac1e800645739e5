namespace Batten.Figures;

/// <summary>What a <see cref="Figure"/> shows. Layers combine.</summary>
[Flags]
public enum FigureLayers
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>The curve itself.</summary>
    Curve = 1,

    /// <summary>The control polygon, with the weights of a rational curve.</summary>
    Polygon = 1 << 1,

    /// <summary>The curve's points at its knots.</summary>
    Knots = 1 << 2,

    /// <summary>The levels of de Boor's algorithm (corner cutting) at <see cref="FigureOptions.Parameter"/>.</summary>
    Cutting = 1 << 3,

    /// <summary>Members of the envelope family of <see cref="FigureOptions.Level"/>.</summary>
    Envelope = 1 << 4,

    /// <summary>The control polygons after halving every span, <see cref="FigureOptions.Steps"/> times over.</summary>
    Refinement = 1 << 5,

    /// <summary><see cref="FigureOptions.Line"/>, and where the polygon and the curve meet it.</summary>
    Crossings = 1 << 6,

    /// <summary>The curvature comb, with the inflections of a planar curve.</summary>
    Comb = 1 << 7,

    /// <summary>A chart of the first curve's basis functions.</summary>
    Basis = 1 << 8,

    /// <summary>The curves as a cutter's job: the move from each to the next, and their starts, numbered from 1.</summary>
    Travel = 1 << 9,
}

/// <summary>What a <see cref="Figure"/> shows, and from where.</summary>
public sealed record FigureOptions
{
    // More members merge into one blot, and each step doubles the points of a polygon.
    internal const int MostMembers = 2000, MostSteps = 10;

    // A narrower figure has no room for its legend, and a wider one is beyond any screen.
    internal const int LeastWidth = 200, MostWidth = 10_000;

    /// <summary>The layers; by default the curve alone.</summary>
    public FigureLayers Layers { get; init; } = FigureLayers.Curve;

    /// <summary>The direction from which the curves are seen; by default from +z.</summary>
    public Projection Projection { get; init; } = Projection.Top;

    /// <summary>
    /// The parameter of de Boor's algorithm, which is by default the middle of each domain. If given, the envelope's member
    /// and the basis functions are marked there too.
    /// </summary>
    public double? Parameter { get; init; }

    /// <summary>The level of the envelope family; by default the degree less 1, whose members are straight.</summary>
    public int? Level { get; init; }

    /// <summary>How many members of the family are drawn, from 1 to 2,000; by default 60.</summary>
    public int Members { get; init => field = Within(value, 1, MostMembers, "number of members"); } = 60;

    /// <summary>How often the spans are halved, from 0 to 10; by default 3.</summary>
    public int Steps { get; init => field = Within(value, 0, MostSteps, "number of steps"); } = 3;

    /// <summary>
    /// The line to cross, as it is seen: in space it stands for the plane through it along the direction of view. By default it
    /// runs horizontally through the middle of the figure.
    /// </summary>
    public Line3? Line { get; init; }

    /// <summary>The width of the picture in CSS pixels, from 200 to 10,000; by default 720.</summary>
    public int Width { get; init => field = Within(value, LeastWidth, MostWidth, "width"); } = 720;

    /// <summary>The symbol of the unit of length, for the scale bar.</summary>
    public string? Units { get; init; }

    /// <summary>Whether the legend, the scale bar and the weights are written. A thumbnail has no room for them.</summary>
    internal bool Captions { get; init; } = true;

    private static int Within(int value, int least, int most, string what) => value >= least && value <= most
        ? value
        : throw new ArgumentOutOfRangeException(
            nameof(value), Invariant($"The {what} is {value}; it must be from {least} to {most}."));
}
