namespace Batten;

/// <summary>Two parameters, with the spans of a patch that holds them. On a knot, the span says which side is meant.</summary>
internal readonly record struct PatchParameter(int SpanU, int SpanV, double U, double V);
