namespace Batten.Testing;

/// <summary>A record of what releases have promised: each question on a line, and its answer indented below it.</summary>
internal sealed class Promises(string project)
{
    private readonly Dictionary<string, string> answers = File
        .ReadAllText(Path.Combine(Repository.Root, "tests", project, "Released.txt"))
        .ReplaceLineEndings("\n").Split("\n\n")
        .Where(entry => !entry.StartsWith('#'))
        .Select(entry => entry.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        .ToDictionary(lines => lines[0], lines => string.Join(' ', lines[1..]));

    public IEnumerable<string> Questions => answers.Keys;

    public void Check(string question, string answer) => Assert.True(
        answers[question] == answer,
        $"Released.txt may gain, but never lose or change.\nReleased: {answers[question]}\nNow:      {answer}");
}
