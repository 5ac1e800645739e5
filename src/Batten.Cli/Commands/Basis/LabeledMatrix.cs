namespace Batten.Cli;

/// <summary>One result of <c>batten matrix</c>. Its numbers are doubles or exact fractions.</summary>
/// <param name="Labels">What the matrix belongs to. Each value is an index, a number or an array of numbers.</param>
/// <param name="Rows">The entries.</param>
internal sealed record LabeledMatrix((string Key, object Value)[] Labels, object[][] Rows);
