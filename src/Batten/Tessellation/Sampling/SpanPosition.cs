namespace Batten;

/// <summary>A parameter as a fraction of a span, which keeps its digits however short or far away the span is.</summary>
/// <param name="Span">The span, counting only those that are not empty.</param>
/// <param name="Fraction">From 0 to 1. A knot is 1 of the span before it where the limit from the left is meant.</param>
internal readonly record struct SpanPosition(int Span, double Fraction)
{
    public Side Side => Fraction == 1 ? Side.Left : Side.Right;

    public bool IsKnot => Fraction is 0 or 1;

    public double ParameterIn(KnotVector knots) => knots.IntervalOf(knots.SpanIndices[Span]).At(Fraction);
}
