namespace Batten;

/// <summary>One patch of a surface as four polynomials in s and t, which run from 0 to 1 over its spans of u and v.</summary>
/// <typeparam name="T"><see cref="double"/> or <see cref="Rational"/>.</typeparam>
/// <param name="SpanU">The index of the span of u.</param>
/// <param name="SpanV">The index of the span of v.</param>
/// <param name="X">The coefficients of wx: that of s^k t^l is in row k and column l.</param>
/// <param name="Y">The coefficients of wy.</param>
/// <param name="Z">The coefficients of wz.</param>
/// <param name="W">The coefficients of w, by which the others are divided.</param>
public sealed record PatchPowerForm<T>(
    int SpanU, int SpanV, DenseMatrix<T> X, DenseMatrix<T> Y, DenseMatrix<T> Z, DenseMatrix<T> W)
    where T : INumber<T>;
