using System.Text.Json;

namespace Batten.Testing;

/// <summary>The shape of a JSON value without its values, as in <c>{a, b: [{c: []}]}</c>.</summary>
internal static class JsonKeys
{
    /// <summary>Keys are sorted, and the items of a list are merged, so that only what a reader relies on is left.</summary>
    public static string Of(JsonElement value) => Of([value]);

    private static string Of(JsonElement[] values)
    {
        if (Array.FindAll(values, value => value.ValueKind == JsonValueKind.Array) is [_, ..] lists)
            return $"[{Of([.. lists.SelectMany(list => list.EnumerateArray())])}]";
        if (Array.FindAll(values, value => value.ValueKind == JsonValueKind.Object) is not [_, ..] objects)
            return "";

        var keys = objects.SelectMany(one => one.EnumerateObject())
            .GroupBy(property => property.Name, property => property.Value)
            .OrderBy(key => key.Key, StringComparer.Ordinal)
            .Select(key => Of([.. key]) is [_, ..] inner ? $"{key.Key}: {inner}" : key.Key);
        return $"{{{string.Join(", ", keys)}}}";
    }
}
