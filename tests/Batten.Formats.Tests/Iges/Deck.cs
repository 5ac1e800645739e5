using System.Text;

namespace Batten.Formats.Tests.Iges;

/// <summary>An entity in shorthand: its parameters, and the fields of its entry that are not blank.</summary>
internal sealed record Entity(
    string Parameters, int Form = 0, int Level = 0, int Matrix = 0, string Status = "", string Label = "", int Font = 0,
    int Color = 0)
{
    public static implicit operator Entity(string parameters) => new(parameters);
}

/// <summary>Lays entities out as an IGES file, in which they are D1, D3, D5 and so on.</summary>
internal static class Deck
{
    public const string Line = "110,0,0,0,1,0,0", Surface = "128,1,1,1,1,0,0,1,0,0";

    /// <summary>The Global section up to the scale, which the unit's flag and name follow.</summary>
    public const string Preamble = ",,4Hpart,8Hpart.igs,1Ha,1Hb,32,38,6,308,15,,";

    public static string File(params Entity[] entities) => File(Preamble + "1.,2,2HMM", entities);

    public static string File(string global, Entity[] entities)
    {
        List<string> directory = [], parameters = [];
        foreach (var (text, form, level, matrix, status, label, font, color) in entities)
        {
            string[] lines = Wrap(text, 64);
            directory.Add($"{text[..3],8}{parameters.Count + 1,8}{font,16}{level,8}{matrix,16}{status,16}");
            directory.Add($"{text[..3],8}{color,16}{lines.Length,8}{form,8}{label,24}");
            parameters.AddRange(lines.Select(line => $"{line,-64}{directory.Count - 1,8}"));
        }

        return Section('S', [""]) + Section('G', Wrap(global, 72)) + Section('D', directory) + Section('P', parameters)
            + Section('T', [""]);

        static string[] Wrap(string text, int width) => [.. (text + ";").Chunk(width).Select(part => new string(part))];

        static string Section(char letter, IEnumerable<string> lines) =>
            string.Concat(lines.Select((line, i) => $"{line,-72}{letter}{i + 1,7}\n"));
    }

    public static Drawing Open(string text, bool strict = true) => Open(Encoding.UTF8.GetBytes(text), strict);

    public static Drawing Open(byte[] bytes, bool strict = true) =>
        DrawingFile.Read(new MemoryStream(bytes), new ReadOptions { Strict = strict });

    /// <summary>Reads some entities, which must give no warning.</summary>
    public static Drawing Read(params Entity[] entities) => Open(File(entities));

    public static NurbsCurve Curve(params Entity[] entities) => Assert.Single(Read(entities).Curves).Curve;

    public static DrawingFileException Refusal(params Entity[] entities) =>
        Assert.Throws<DrawingFileException>(() => Open(File(entities), strict: false));

    public static Point3[] Ends(this Drawing drawing) => [.. drawing.Curves.Select(item => item.Curve.EndPoint)];
}
