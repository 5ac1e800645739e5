using System.Numerics;

namespace Batten.Cli;

/// <summary>A comma-separated list of numbers, each with just the value that was typed.</summary>
/// <param name="Values">The numbers.</param>
/// <param name="HasFraction">Whether one was written as a quotient, which no double may be able to hold.</param>
internal sealed record ExactList(Rational[] Values, bool HasFraction)
{
    public static Option<ExactList?> Option(string name, string placeholder, string description) => Options.Parsed<ExactList?>(
        name, placeholder, description, text => new(Array.ConvertAll(text.Split(','), Rational.Parse), text.Contains('/')));

    public T[] As<T>()
        where T : INumber<T> => Array.ConvertAll(Values, T.CreateChecked);
}
