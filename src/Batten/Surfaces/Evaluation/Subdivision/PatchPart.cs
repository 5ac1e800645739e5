namespace Batten;

/// <summary>A rectangle of the domain that lies within one patch: the patch's spans, and a part of each.</summary>
internal readonly record struct PatchPart(int SpanU, int SpanV, SpanPart U, SpanPart V);
