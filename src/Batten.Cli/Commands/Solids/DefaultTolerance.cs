namespace Batten.Cli;

/// <summary>Chooses a tolerance from the size of a model, and tells the user.</summary>
internal static class DefaultTolerance
{
    /// <summary>The greatest of 1, 2 or 5 times a power of ten that is within a share of the diagonal of some boxes.</summary>
    /// <param name="run">The command line.</param>
    /// <param name="bodies">The bodies, which may be none, with the file's name and unit.</param>
    /// <param name="others">Boxes around whatever else there is.</param>
    /// <param name="share">The share.</param>
    /// <param name="doing">What starts the note: <c>Meshing</c>.</param>
    public static double Choose(Invocation run, BodySelection bodies, IEnumerable<Box3> others, double share, string doing)
    {
        var bounds = new PlacedBounds();
        double size = Boxes.Union(others.Concat(bodies.Compute(bounds.Loose).Select(pair => pair.Result))).Size.Length;
        double most = size > 0 ? share * size : 1;
        int exponent = (int)Math.Floor(Math.Log10(most));
        int digit = (most / Math.Pow(10, exponent)) switch { >= 5 => 5, >= 2 => 2, _ => 1 };
        double tolerance = Options.ParseNumber(Invariant($"{digit}e{exponent}"));
        string length = Invariant($"{tolerance} {bodies.Drawing.Units}").TrimEnd();
        run.Note(bodies.File, $"{doing} within {length}; --tolerance sets another bound.");
        return tolerance;
    }
}
