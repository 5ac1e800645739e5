using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Batten.Cli;

namespace Batten.Manual.Tests;

/// <summary>
/// Runs the manual's commands. After a deliberate change, BATTEN_REWRITE_MANUAL=1 puts the new output and figures in.
/// </summary>
public class CommandExampleTests
{
    private const string Number = @"-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?";

    private static readonly bool Rewrite = Environment.GetEnvironmentVariable("BATTEN_REWRITE_MANUAL") == "1";

    public static TheoryData<string> Pages => Manual.PagesWith("console");

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_command_prints_and_draws_what_the_page_shows(string page)
    {
        using var manual = new Manual();
        foreach (string example in Manual.Blocks(page, "console")
            .SelectMany(block => Regex.Split(block, @"^(?=\$ )", RegexOptions.Multiline).Skip(1)))
        {
            string line = example[..example.IndexOf('\n')], printed = $"{line}\n{Run(line[2..])}".TrimEnd() + "\n";
            if (Rewrite)
                File.WriteAllText(
                    Path.Combine(Repository.Root, page), Manual.Read(page).Replace(example.TrimEnd() + "\n", printed));
            else
                SameButForRounding(example, printed, 1e-9);
        }

        foreach (string drawn in Directory.GetFiles(".", "*.svg").Concat(Directory.GetFiles(".", "*.png"))
            .Select(Path.GetFileName)
            .Where(name => Manual.Pages.Any(any => Manual.Read(any).Contains($"images/{name}"))))
        {
            if (Rewrite)
                File.Copy(drawn, Path.Combine(Repository.Root, "docs", "images", drawn), overwrite: true);
            else if (drawn.EndsWith(".png", StringComparison.Ordinal))
                SameButForRounding(Png.Read(Path.Combine(Repository.Root, "docs", "images", drawn)), Png.Read(drawn));
            else
                SameButForRounding(Manual.Read($"docs/images/{drawn}"), File.ReadAllText(drawn), 0.011);
        }
    }

    [Fact]
    public void The_reference_has_every_command() => Assert.Equal(
        CommandTable.Root.CreateParser().Descendants().Select(command => command.FullName()),
        Regex.Matches(Manual.Read("docs/reference.md"), @"\$ batten ([\w -]+) --help").Select(match => match.Groups[1].Value));

    [Fact]
    public void Every_link_leads_somewhere_and_the_readme_lists_every_page()
    {
        Assert.All(Manual.Pages[1..], page => Assert.Contains($"({page})", Manual.Read("README.md")));
        foreach (string page in Manual.Pages)
        {
            foreach (Match link in Regex.Matches(Manual.Read(page), @"\]\(([\w./-]+)(?:#([\w-]+))?\)"))
            {
                string target = Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value);
                Assert.True(Path.Exists(Path.Combine(Repository.Root, target)), $"{page} links to {target}.");
                if (link.Groups[2].Success)
                    Assert.Matches($"(?im)^#+ {link.Groups[2].Value.Replace("-", ".+")}$", Manual.Read(target));
            }
        }
    }

    // Runs a pipe of commands. Messages come before the last command's output, as they do on a terminal.
    private static string Run(string pipe)
    {
        using var messages = new StringWriter { NewLine = "\n" };
        byte[] passed = [];
        foreach (string[] words in pipe.Split(" | ").Select(command => command.Split(' ')))
        {
            using var output = new MemoryStream();
            Assert.Equal("batten", words[0]);
            Assert.True(
                Program.Run(words[1..], new Terminal(new MemoryStream(passed), output, messages)) == 0, $"{pipe}: {messages}");
            passed = output.ToArray();
        }

        return messages + Encoding.UTF8.GetString(passed);
    }

    // Rounding may move a sample across an edge, or choose another diagonal in a mesh.
    private static void SameButForRounding(Png expected, Png actual)
    {
        Assert.Equal((expected.Width, expected.Height), (actual.Width, actual.Height));
        int changed = expected.Bytes.Zip(actual.Bytes).Count(pair => Math.Abs(pair.First - pair.Second) > 8);
        Assert.InRange(changed, 0, expected.Bytes.Length / 500);
    }

    // The last digits, and with them the widths of columns, differ between processors.
    private static void SameButForRounding(string expected, string actual, double tolerance)
    {
        Assert.Equal(Words(expected), Words(actual));
        foreach (var (shown, found) in Numbers(expected).Zip(Numbers(actual)))
            Expect.Near(shown, found, Math.Max(tolerance, 1e-9 * Math.Abs(shown)));

        static string Words(string text) => Regex.Replace(Regex.Replace(text, Number, "#"), @"\s+", " ").Trim();

        static IEnumerable<double> Numbers(string text) =>
            Regex.Matches(text, Number).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture));
    }
}
