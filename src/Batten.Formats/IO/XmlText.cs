using System.Text;
using System.Xml;

namespace Batten.Formats;

/// <summary>Puts users' text into one XML document.</summary>
internal sealed class XmlText
{
    /// <summary>Whether some text had a character that XML forbids, which was written as <c>\uXXXX</c>.</summary>
    public bool HasSpelledOut { get; private set; }

    /// <summary>Text for an attribute or an element. White space is escaped too, or a parser would change it.</summary>
    public string Escape(string text)
    {
        var escaped = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            bool isPaired = char.IsSurrogatePair(text, i) || (i > 0 && char.IsSurrogatePair(text, i - 1));
            HasSpelledOut |= !isPaired && !XmlConvert.IsXmlChar(c);
            escaped.Append(c switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                _ when !isPaired && !XmlConvert.IsXmlChar(c) => Invariant($@"\u{(int)c:x4}"),
                _ when char.IsControl(c) => Invariant($"&#{(int)c};"),
                _ => c.ToString(),
            });
        }

        return escaped.ToString();
    }
}
