namespace Batten.Formats;

/// <summary>The labels that curves and surfaces have alike.</summary>
internal interface IDrawingItem
{
    string? Name { get; }

    string? Layer { get; }

    DrawingColor? Color { get; }

    bool IsHidden { get; }
}
