namespace Batten.Cli;

/// <summary>What <c>batten matrix</c> is asked for. With nothing else set, it is the span matrices.</summary>
internal sealed record MatrixRequest
{
    /// <summary>The columns of a weighted control point: wx, wy, wz and w.</summary>
    public const int HomogeneousColumns = 4;

    /// <summary>Whether results are written as fractions.</summary>
    public bool Exact { get; init; }

    public int? Span { get; init; }

    public SpanMatrixMethod Method { get; init; }

    public bool Bernstein { get; init; }

    public bool Inverse { get; init; }

    public bool PowerForm { get; init; }

    public IReadOnlyList<DenseMatrix<Rational>>? Pieces { get; init; }

    public double? Tolerance { get; init; }

    public ExactList? At { get; init; }

    public ExactList? Insert { get; init; }

    public int? Elevate { get; init; }

    /// <summary>Refuses, before any work is done, more entries than the limit on points: all results are held at once.</summary>
    /// <param name="file">What messages call the input, if it is a file.</param>
    /// <param name="bases">The degree, the spans that are not empty and the control points of each basis.</param>
    public void CheckSize(string? file, IEnumerable<(int Degree, int Spans, int Points)> bases) =>
        CheckSize(file, bases.Sum(basis => Entries(basis.Degree + 1, basis.Spans, basis.Points)), "--curve or --span");

    public static void CheckSize(string? file, double entries, string remedy)
    {
        if (entries > Limits.MaxPoints)
        {
            throw new InputException(file, Invariant(
                $"The matrices have {entries:N0} entries, past the limit of {Limits.MaxPoints:N0}; use {remedy}."));
        }
    }

    private double Entries(double order, double spans, double points) => this switch
    {
        { At: { } at } => at.Values.Length * order,
        { Insert: { } added } => (points + added.Values.Length) * points,
        { Elevate: { } by } => (points + by * spans) * points,
        { Pieces: not null } => HomogeneousColumns * points,
        _ => (Span is null ? spans : 1) * order * (PowerForm ? HomogeneousColumns : order),
    };
}
