using System.Text.Json;

namespace Batten.Formats;

/// <summary>Walks the objects of the curve file, and warns of keys that they should not have.</summary>
internal static class JsonMembers
{
    /// <summary>Reads a value from its first token to its last.</summary>
    public delegate T Reader<T>(ref JsonCursor json);

    public static List<T> List<T>(this ref JsonCursor json, string plural, Reader<T> read)
    {
        json.Expect(JsonTokenType.StartArray, $"a list of {plural}");
        List<T> items = [];
        while (json.NextInside())
            items.Add(read(ref json));
        return items;
    }

    public static bool Flag(this ref JsonCursor json) =>
        json.Token is JsonTokenType.True or JsonTokenType.False
            ? json.Token == JsonTokenType.True
            : throw json.Unexpected("true or false");

    public static DrawingColor Color(this ref JsonCursor json) =>
        DrawingColor.FromHex(json.Text()) ?? throw json.Unexpected("a color such as \"#ff0000\"");

    /// <summary>
    /// Moves to the value of the object's next known key, and returns the key, or null at the end. A null value is no value.
    /// </summary>
    public static string? NextMember(this ref JsonCursor json, DrawingBuilder drawing, string[] known, List<string> seen)
    {
        while (json.NextInside())
        {
            string key = json.Key;
            if (seen.Contains(key))
                throw json.Error($"The key '{key}' is given twice.");

            json.Next();
            if (!known.Contains(key))
            {
                drawing.Warn(json.Place(), $"The key {Message.Quote(key)} is unknown; use {string.Join(", ", known)}.");
                json.SkipValue();
                continue;
            }

            seen.Add(key);
            if (json.Token != JsonTokenType.Null || key == "curves")
                return key;
        }

        return null;
    }
}
