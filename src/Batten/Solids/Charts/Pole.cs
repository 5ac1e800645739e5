namespace Batten;

/// <summary>An end of a chart's v at which all values of u give one point.</summary>
[Flags]
internal enum Pole : byte
{
    None = 0,
    Lower = 1,
    Upper = 2,
}
