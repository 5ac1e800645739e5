using System.CommandLine.Parsing;
using System.Globalization;

namespace Batten.Cli;

/// <summary>Makes the kinds of option that commands share. Numbers are finite and read the same in every locale.</summary>
/// <remarks>An option that is not given is null, unless it is given a <c>DefaultValueFactory</c>.</remarks>
internal static class Options
{
    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<double?> Number(string name, string placeholder, string description) =>
        Parsed<double?>(name, placeholder, description, text => ParseNumber(text));

    /// <summary>A comma-separated list of one or more numbers.</summary>
    public static Option<double[]?> Numbers(string name, string placeholder, string description) =>
        Parsed<double[]?>(name, placeholder, description, ParseNumbers);

    /// <summary>Text that may be given several times, each after the option's name.</summary>
    public static Option<string[]?> Repeated(string name, string placeholder, string description) =>
        new(name) { Description = description, HelpName = placeholder, Arity = ArgumentArity.OneOrMore };

    /// <summary>A value of any kind that may be given several times.</summary>
    public static Option<T[]?> Repeated<T>(
        string name, string placeholder, string description, Func<string, T> parse) => new(name)
        {
            Description = description,
            HelpName = placeholder,
            Arity = ArgumentArity.OneOrMore,
            CustomParser = result => Parse<T[]>(result, name, _ => [.. result.Tokens.Select(token => parse(token.Value))]),
        };

    /// <summary>X,Y or X,Y,Z.</summary>
    public static Option<Point3?> Point(string name, string description) =>
        Parsed<Point3?>(name, "X,Y,Z", description, text => ParseNumbers(text) switch
        {
            [var x, var y] => new Point3(x, y, 0),
            [var x, var y, var z] => new Point3(x, y, z),
            _ => throw new FormatException($"{Message.Quote(text)} is not a point; give X,Y or X,Y,Z."),
        });

    /// <summary><c>--line X0,Y0,X1,Y1</c>.</summary>
    public static Option<Line3?> Line(string description) =>
        Parsed<Line3?>("--line", "X0,Y0,X1,Y1", description, text =>
            ParseNumbers(text) is [var x0, var y0, var x1, var y1] && (x0, y0) != (x1, y1)
                ? new Line3(new Point3(x0, y0, 0), new Point3(x1, y1, 0))
                : throw new FormatException($"{Message.Quote(text)} is not a line; give two different points as X0,Y0,X1,Y1."));

    /// <summary><c>--plane X,Y,Z,NX,NY,NZ</c>.</summary>
    public static Option<Plane3?> Plane(string description) =>
        Parsed<Plane3?>("--plane", "X,Y,Z,NX,NY,NZ", description, text =>
            ParseNumbers(text) is [var x, var y, var z, var nx, var ny, var nz] && (nx, ny, nz) != (0, 0, 0)
                ? new Plane3(new Point3(x, y, z), new Vec3(nx, ny, nz))
                : throw new FormatException(
                    $"{Message.Quote(text)} is not a plane; give a point and a normal that is not zero as X,Y,Z,NX,NY,NZ."));

    public static Option<int?> Integer(string name, string placeholder, string description, int least, int most = int.MaxValue) =>
        Parsed<int?>(name, placeholder, description, text => ParseInteger(text, least, most));

    public static int ParseInteger(string text, int least, int most) =>
        ParseNumber(text) switch
        {
            var value when value < least || !double.IsInteger(value) =>
                throw new FormatException(Invariant($"{Message.Quote(text)} is not a whole number of {least} or more.")),
            var value when value > most =>
                throw new FormatException(Invariant($"{Message.Quote(text)} passes the limit of {most:N0}.")),
            var value => (int)value,
        };

    /// <summary><c>--tolerance E</c>, which is positive.</summary>
    public static Option<double?> Tolerance(string description) => Positive("--tolerance", "E", description);

    public static Option<double?> Positive(string name, string placeholder, string description) =>
        Parsed<double?>(name, placeholder, description, text => ParseNumber(text) is > 0 and var value
            ? value
            : throw new FormatException($"{Message.Quote(text)} is not positive."));

    /// <summary>One of some words, in any letter case. The first is the default.</summary>
    public static Option<ChoiceValue<T>> Choice<T>(string name, string description, params (string Word, T Value)[] choices)
    {
        string[] words = [.. choices.Select(choice => choice.Word)];
        var option = Parsed(name, string.Join('|', words), description, text =>
            Array.FindIndex(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
                ? new ChoiceValue<T>(words[index], choices[index].Value)
                : throw new FormatException($"{Message.Quote(text)} is not one of {string.Join(", ", words)}."));
        option.DefaultValueFactory = _ => new ChoiceValue<T>(words[0], choices[0].Value);
        return option;
    }

    /// <summary><c>-o FILE</c>.</summary>
    public static Option<string?> Output(string description)
    {
        var option = Parsed<string?>("--output", "FILE", description, ParsePath);
        option.Aliases.Add("-o");
        return option;
    }

    /// <summary>A file given without an option's name, or <c>-</c>.</summary>
    public static Argument<string?> File(string name, string description) => new(name)
    {
        Description = description,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result => Parse(result, null, ParsePath),
    };

    /// <summary>An option of any other kind. The function refuses a value with a <see cref="FormatException"/>.</summary>
    public static Option<T> Parsed<T>(string name, string placeholder, string description, Func<string, T> parse) => new(name)
    {
        Description = description,
        HelpName = placeholder,
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result => Parse(result, name, parse),
    };

    public static double ParseNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : throw new FormatException($"{Message.Quote(text)} is not a finite number such as 2, -0.5 or 1e-6.");

    public static double[] ParseNumbers(string text) => Array.ConvertAll(text.Split(','), ParseNumber);

    public static string Unknown(string option) => $"{Message.Quote(option)} is not an option of this command.";

    // The parser takes any word that it does not know for a file.
    public static string ParsePath(string text) => text switch
    {
        "" => throw new FormatException("The file's name is empty."),
        ['-', _, ..] when !Path.Exists(text) => throw new FormatException(Unknown(text)),
        _ => text,
    };

    private static T? Parse<T>(ArgumentResult result, string? name, Func<string, T> parse)
    {
        try
        {
            return parse(result.Tokens[0].Value);
        }
        catch (FormatException refusal)
        {
            result.AddError(Message.Join(name, refusal.Message));
            return default;
        }
    }
}
