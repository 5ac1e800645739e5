namespace Batten.Formats;

/// <summary>One entity of a file. What is wrong with its attributes throws <see cref="InvalidDataException"/>.</summary>
/// <remarks>
/// A simple instance lists all its attributes, the inherited ones first: <c>CIRCLE('',#2,5.)</c>. A complex one has a part for
/// each of its types, with only that type's attributes: <c>(CIRCLE(5.)CONIC(#2)CURVE()REPRESENTATION_ITEM(''))</c>.
/// </remarks>
internal readonly record struct StepEntity(StepFile File, int Index) : IPlace
{
    // What looking at an entity costs beside its bytes.
    private const int Overhead = 32;

    public string Type => File.Records.TypeOf(Index);

    public long Position => Index;

    /// <summary>The name of a representation item, unless it is a mere placeholder.</summary>
    public string? Name => (IsComplex ? Part("REPRESENTATION_ITEM") : All)?.First?.Label;

    /// <summary>The attributes of a simple instance, or the parts of a complex one.</summary>
    public StepValue All
    {
        get
        {
            ref readonly var record = ref File.Records[Index];
            File.CountWork(this, record.Length + Overhead);
            return new(this, File.Records.TextOf(record), record.Start, record.Start + record.Length);
        }
    }

    public bool IsComplex => File.Records[Index].IsComplex;

    public bool Is(string type) => Type == type || Part(type) is not null;

    /// <summary>The attributes from those of one type on, which in a simple instance follow some inherited ones.</summary>
    public StepValue As(string type, int inherited) =>
        IsComplex ? Part(type) ?? throw Fault($"It has no part {type}") : All.After(inherited);

    /// <summary>The attributes after the name of a representation item that must be of a type.</summary>
    public StepValue Require(string type) => Is(type) ? As(type, 1) : throw Fault($"It stands where a {type} is needed");

    /// <summary>The attributes of one part of a complex instance, if it has that part.</summary>
    public StepValue? Part(string type) => IsComplex ? All.Part(type) : null;

    public InvalidDataException Fault(string cause) => new($"{cause} ({this}).");

    public bool Equals(StepEntity other) => Index == other.Index;

    public override int GetHashCode() => Index;

    public override string ToString() => Invariant($"line {File.Records[Index].Line}, #{File.Records[Index].Number} {Type}");
}
