namespace Batten.Formats;

/// <summary>
/// A curve's own degree, knots, points and weights, stored beside entities that give its shape in another form.
/// </summary>
/// <param name="Fingerprint">That of the entities and the numbers as they were written.</param>
/// <param name="Parts">How many entities, from the one that carries this, make up the curve.</param>
/// <param name="Numbers">The curve. Empty on an entity if it is too long for extended data, and is in an XRECORD.</param>
internal sealed record DxfSource(string Fingerprint, int Parts, List<double> Numbers)
{
    public const string Application = "BATTEN_SOURCE";

    /// <summary>The degree, the number of points, the knots, the points, and the weights unless all are 1.</summary>
    public static List<double> NumbersOf(NurbsCurve curve)
    {
        List<double> numbers = [curve.Degree, curve.Points.Length, .. curve.Knots.AsSpan()];
        foreach (var (x, y, z) in curve.Points)
            numbers.AddRange([x, y, z]);
        if (curve.Weights.ContainsAnyExcept(1.0))
            numbers.AddRange(curve.Weights);
        return numbers;
    }

    /// <summary>The curve of some numbers, or null if they are none.</summary>
    public static NurbsCurve? CurveOf(ReadOnlySpan<double> numbers)
    {
        if (numbers is not [>= 1 and var degree, >= 2 and var count, .. var rest] || degree + 1 + 4 * count > rest.Length)
            return null;

        int knots = (int)degree + 1 + (int)count;
        var points = new Point3[(int)count];
        for (int i = 0, x = knots; i < points.Length; i++, x += 3)
            points[i] = new(rest[x], rest[x + 1], rest[x + 2]);
        try
        {
            return new NurbsCurve((int)degree, rest[..knots], points, rest[(knots + 3 * points.Length)..]);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}
