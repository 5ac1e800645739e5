namespace Batten.Formats;

/// <summary>The labels that curves, surfaces and bodies have alike.</summary>
internal interface IDrawingItem
{
    string? Name { get; }

    string? Layer { get; }

    DrawingColor? Color { get; }

    bool IsHidden { get; }
}
