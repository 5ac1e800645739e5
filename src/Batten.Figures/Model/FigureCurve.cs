namespace Batten.Figures;

/// <summary>A curve to draw, with the look that its file gave it.</summary>
/// <param name="Curve">The geometry.</param>
/// <param name="Number">What warnings call it.</param>
/// <param name="Color">A CSS color, or null for the figure's own.</param>
/// <param name="Pattern">The lengths of dashes and gaps in the curve's unit, or null for a continuous line.</param>
internal readonly record struct FigureCurve(
    NurbsCurve Curve, int Number, string? Color = null, IReadOnlyList<double>? Pattern = null);
