using System.Collections.Frozen;

namespace Batten.Formats;

/// <summary>An entry of the directory, with the text of its parameters and what is found out about it.</summary>
internal sealed class IgesEntity : IPlace
{
    /// <summary>The forms of a property.</summary>
    public const int LevelListForm = 1, LevelNameForm = 3, NameForm = 15;

    // Values of the entity use flag.
    private const int AnnotationUse = 1, ParametricUse = 5;

    private static readonly FrozenDictionary<IgesType, string> TypeNames = Enum.GetValues<IgesType>().ToFrozenDictionary(
        type => type,
        type => string.Concat(type.ToString().Select(c => char.IsUpper(c) ? $" {char.ToLowerInvariant(c)}" : $"{c}"))[1..]
            + Invariant($" ({(int)type})"));

    /// <summary>The sequence number of its first line in the directory, by which others point to it.</summary>
    public required int Number { get; init; }

    public required IgesType Type { get; init; }

    public required int Form { get; init; }

    /// <summary>The sequence number of the first line of its parameters.</summary>
    public required int ParameterStart { get; init; }

    /// <summary>A level, a negated pointer to a list of levels, or 0.</summary>
    public required int Level { get; init; }

    /// <summary>The number of a line font, a negated pointer to its definition, or 0.</summary>
    public required int Font { get; init; }

    /// <summary>Likewise for its color.</summary>
    public required int Color { get; init; }

    /// <summary>A pointer to its matrix, or 0.</summary>
    public required int Matrix { get; init; }

    /// <summary>Four flags of two digits each: blanked, subordinate, use and hierarchy.</summary>
    public required int Status { get; init; }

    /// <summary>The line of the file on which its parameters start, or else that of its entry.</summary>
    public required int Line { get; set; }

    /// <summary>Its name property, or else its label.</summary>
    public string? Name { get; set; }

    /// <summary>Null again once its curves are made, unless a body may need them.</summary>
    public byte[]? Parameters { get; set; }

    /// <summary>What it is drawn by, or null if it is not made of other entities.</summary>
    public IgesPart[]? Parts { get; set; }

    /// <summary>How often it is part of another entity, or helps to define one.</summary>
    public int Parents { get; set; }

    /// <summary>How often a group lists it.</summary>
    public int Groups { get; set; }

    /// <summary>Whether it helps to make a surface or a solid, and so is no body itself, whatever else lists it.</summary>
    public bool IsConstituent { get; set; }

    /// <summary>Whether there may be more than one way to reach it.</summary>
    public bool IsShared => Parents + Groups > 1;

    public bool IsBlanked => Status / 1_000_000 == 1;

    /// <summary>Whether its hierarchy flag leaves its parts their own status.</summary>
    public bool DefersToParts => Status % 100 == 1;

    public bool IsGroup => Type == IgesType.Associativity && Form is 1 or 7 or 14 or 15;

    /// <summary>Whether it only describes other entities, so that nothing is lost if it is not drawn.</summary>
    public bool IsAuxiliary => !IsGroup && Type is IgesType.Null or IgesType.Direction or IgesType.Matrix
        or IgesType.Associativity or IgesType.Property or IgesType.View or IgesType.VertexList
        or (>= IgesType.AssociativityDefinition and < IgesType.Associativity);

    /// <summary>Whether its flags say that it belongs to a dimension, a symbol or a drawing sheet.</summary>
    public bool IsPartOfAnnotation => !IsAuxiliary && int.IsOddInteger(Status / 10_000) && Use == AnnotationUse;

    public bool IsInParameterSpace => !IsAuxiliary && Use == ParametricUse && Type != IgesType.CurveOnSurface;

    /// <summary>Such as <c>circular arc (100)</c>.</summary>
    public string TypeName => TypeNames.GetValueOrDefault(Type) ?? Invariant($"entity ({(int)Type})");

    long IPlace.Position => Line;

    string IPlace.Type => TypeName;

    private int Use => Status / 100 % 100;

    public override string ToString() => Invariant($"line {Line}, {TypeName} D{Number}");
}
