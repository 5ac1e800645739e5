namespace Batten.Formats;

/// <summary>The sections of a file, in their order.</summary>
internal enum IgesSection
{
    Start,
    Global,
    Directory,
    Parameters,
    Terminate,
}
