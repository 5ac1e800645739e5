using System.Text;

namespace Batten.Formats;

/// <summary>Words errors and warnings alike everywhere.</summary>
internal static class Message
{
    private const int MaxQuoted = 60;

    /// <summary>Joins the parts that are there with colons, from the widest to the cause.</summary>
    public static string Join(params string?[] parts) => Printable(string.Join(": ", parts.Where(part => part is not null)));

    /// <summary>A user's text in quotes, cut short if it is long.</summary>
    public static string Quote(string? text) =>
        $"'{Printable(text?.Length > MaxQuoted ? text[..MaxQuoted] + "..." : text ?? "")}'";

    /// <summary>A number with its noun: <c>1 surface</c>, <c>2 surfaces</c>.</summary>
    public static string Count(int count, string noun) => Invariant($"{count} {(count == 1 ? noun : Plural(noun))}");

    public static string Plural(string noun) => noun == "body" ? "bodies" : $"{noun}s";

    /// <summary>Spells out the characters that would steer a terminal.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(IsControl))
            return text;

        var result = new StringBuilder();
        foreach (char c in text)
        {
            if (IsControl(c))
                result.Append(Escape(c));
            else
                result.Append(c);
        }

        return result.ToString();
    }

    /// <summary>Control characters, line separators, and the overrides that reverse the rest of a line.</summary>
    private static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    // These are JSON's escapes, which Utf8Output relies on.
    private static string Escape(char c) =>
        c switch { '\n' => @"\n", '\r' => @"\r", '\t' => @"\t", _ => Invariant($@"\u{(int)c:x4}") };
}
