namespace Batten.Formats;

/// <summary>The rule for what places a body or a mesh.</summary>
internal static class Placements
{
    public static Transform3 Checked(Transform3 value) => value.IsSimilarity() && value.Origin.IsFinite
        ? value
        : throw new ArgumentException("A placement must be finite and keep angles; transform the geometry.", nameof(value));
}
