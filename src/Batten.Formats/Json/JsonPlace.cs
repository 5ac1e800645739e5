namespace Batten.Formats;

/// <summary>An item of a list in the curve file, such as <c>line 40, parts[0].faces[3]</c>.</summary>
/// <param name="Position">The line on which it starts.</param>
/// <param name="Type">The path to the list.</param>
/// <param name="Index">Its place in the list.</param>
internal sealed record JsonPlace(long Position, string Type, int Index) : IPlace
{
    public override string ToString() => Invariant($"line {Position}, {Type}[{Index}]");
}
