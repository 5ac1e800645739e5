namespace Batten;

/// <summary>A body that was sewn from loose faces.</summary>
public sealed class SewnBody
{
    internal SewnBody(Body body, int[] sources, double widestGap) =>
        (Body, Sources, WidestGap) = (body, Array.AsReadOnly(sources), widestGap);

    /// <summary>The body.</summary>
    public Body Body { get; }

    /// <summary>For each of the body's faces, the index of the given face that it was made from.</summary>
    public IReadOnlyList<int> Sources { get; }

    /// <summary>The widest gap that was closed between two edges.</summary>
    public double WidestGap { get; }

    /// <summary>A summary such as <c>solid of 6 faces, with gaps up to 0.001</c>.</summary>
    public override string ToString() => Invariant($"{Body}, with gaps up to {WidestGap:G3}");
}
