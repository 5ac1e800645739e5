namespace Batten.Formats;

/// <summary>A filled area of a drawing, such as a hatch or a filled SVG shape.</summary>
/// <param name="Area">A number that the curves bounding this area share, and no other curve of the drawing has.</param>
/// <param name="Rule">Which points those curves enclose.</param>
public readonly record struct Fill(int Area, FillRule Rule);
