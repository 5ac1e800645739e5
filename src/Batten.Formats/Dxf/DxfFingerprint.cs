namespace Batten.Formats;

/// <summary>A hash of the geometry of some entities, which shows whether another program has edited them.</summary>
/// <remarks>
/// Saving a file again reorders groups and adds or drops defaults. So this is a sum, of a hash of each value with its code and
/// its place among the values of that code, and defaults add nothing. Files hold it, so it must not change.
/// </remarks>
internal sealed class DxfFingerprint
{
    private const int VertexCode = 10, BulgeCode = 42, NormalZCode = 230;

    private readonly int[] counts = new int[NormalZCode + 1];

    /// <summary>The hash of the entities so far.</summary>
    public ulong Sum { get; private set; }

    /// <summary>The hash of some entities together with the numbers that are stored beside them.</summary>
    public static string Of(ulong entities, IEnumerable<double> numbers) =>
        Invariant($"{numbers.Aggregate(entities, (hash, number) => Mix(hash, BitConverter.DoubleToUInt64Bits(number))):X16}");

    /// <summary>Starts the next entity.</summary>
    public void Add(string type) => Sum += type.Aggregate((ulong)counts[0]++, (hash, letter) => Mix(hash, letter));

    /// <summary>Takes groups of the current entity, or of one of its vertices.</summary>
    public void Add(ReadOnlySpan<(int Code, double Value)> groups)
    {
        foreach (var (code, value) in groups)
        {
            int place = code == BulgeCode ? counts[VertexCode] : counts[code]++;
            if (value != (code == NormalZCode ? 1 : 0))
                Sum += Mix(Mix((ulong)code << 32, (ulong)place), BitConverter.DoubleToUInt64Bits(value));
        }
    }

    // A step of SplitMix64.
    private static ulong Mix(ulong hash, ulong value)
    {
        ulong z = (hash ^ value) + 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
