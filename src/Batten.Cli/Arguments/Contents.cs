namespace Batten.Cli;

/// <summary>What a command takes from a drawing. It tells the user that it leaves out the rest.</summary>
[Flags]
internal enum Contents
{
    Curves = 1,
    Surfaces = 2,
    All = Curves | Surfaces,
    Bodies = 4,
}
