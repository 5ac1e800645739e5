namespace Batten.Cli;

/// <summary>A word of an option that offers a choice, and what it means. Help shows a default as the word to type.</summary>
internal readonly record struct ChoiceValue<T>(string Word, T Value)
{
    public override string ToString() => Word;
}
