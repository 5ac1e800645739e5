namespace Batten;

/// <summary>A stretch of a curve that is one line, one circular arc, or free-form.</summary>
/// <param name="Domain">Its parameters on the curve. <c>curve.Trim(piece.Domain)</c> makes a curve of them.</param>
/// <param name="Segment">The line or the arc, or null where the stretch is neither.</param>
public readonly record struct CurvePiece(Interval Domain, ArcSegment? Segment);
