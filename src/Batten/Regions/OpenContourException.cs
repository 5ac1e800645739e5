namespace Batten;

/// <summary>The refusal to cut a contour that almost closes. <see cref="CutOptions.AllowGaps"/> lifts it.</summary>
public sealed class OpenContourException : InvalidOperationException
{
    internal OpenContourException(string message, int index, Point3 from, Point3 to)
        : base(message) => (Index, From, To) = (index, from, to);

    /// <summary>The place, among the curves given, of the one that ends at the contour's widest gap.</summary>
    public int Index { get; }

    /// <summary>Where that gap starts.</summary>
    public Point3 From { get; }

    /// <summary>Where it ends.</summary>
    public Point3 To { get; }
}
