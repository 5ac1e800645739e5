namespace Batten;

/// <summary>A piecewise linear map from one parameter of a chart to steps, of which a mesh edge may span about one.</summary>
/// <param name="parameters">Increasing.</param>
/// <param name="steps">The value at each, from 0. Whole values are the lines of the grid.</param>
/// <param name="creases">The lines along which the surface has a crease.</param>
/// <param name="wraps">Whether the parameters are one period, and the map goes on from period to period.</param>
internal sealed class GridAxis(double[] parameters, double[] steps, int[] creases, bool wraps)
{
    /// <summary>The steps of the whole range. A whole number, unless it is below 1.</summary>
    public double Length => steps[^1];

    public int[] Creases => creases;

    public bool Wraps => wraps;

    /// <summary>Whether there are lines inside the range.</summary>
    public bool HasLines => Length > 1;

    /// <summary>The axis on which a step is a given length of the parameter.</summary>
    public static GridAxis Uniform(double start, double step) => new([start, start + step], [0, 1], [], wraps: false);

    public double StepAt(double parameter) => Map(parameter, parameters, steps);

    public double ParameterAt(double step) => Map(step, steps, parameters);

    /// <summary>Whether a line of the grid is a crease.</summary>
    public bool IsCrease(double line) =>
        creases.Length > 0 && Array.BinarySearch(creases, (int)(wraps ? line - Length * Math.Floor(line / Length) : line)) >= 0;

    private double Map(double value, double[] from, double[] to)
    {
        double turns = wraps ? Math.Floor((value - from[0]) / (from[^1] - from[0])) : 0;
        value -= turns * (from[^1] - from[0]);
        int i = from.Length == 2 ? 1 : Math.Clamp(KnotVector.CountBelow(from, value, orEqual: true), 1, from.Length - 1);
        return to[i - 1] + (value - from[i - 1]) / (from[i] - from[i - 1]) * (to[i] - to[i - 1]) + turns * (to[^1] - to[0]);
    }
}
