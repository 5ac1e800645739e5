using System.Text.RegularExpressions;

namespace Batten.Formats;

/// <summary>A program whose px is not the 1/96 inch of CSS.</summary>
internal sealed partial record SvgGenerator(string Name, int Dpi)
{
    private static readonly SvgGenerator Illustrator = new("Adobe Illustrator", 72);
    private static readonly SvgGenerator OldInkscape = new("Inkscape before 0.92", 90);

    /// <summary>The generator that a file shows, if it is such a program.</summary>
    /// <param name="comments">The comments before the root.</param>
    /// <param name="root">The root. Illustrator's "Export As" writes no comment, but names a layer there.</param>
    public static SvgGenerator? Of(IEnumerable<string> comments, SvgElement root)
    {
        if (root["inkscape:version"] is { } version)
            return OldInkscapeVersion().IsMatch(version) ? OldInkscape : null;

        bool isNamed = comments.Any(comment => comment.Contains(Illustrator.Name, StringComparison.Ordinal));
        return isNamed || root["data-name"] is not null ? Illustrator : null;
    }

    [GeneratedRegex(@"^0\.([1-8][0-9]|9[01])")]
    private static partial Regex OldInkscapeVersion();
}
