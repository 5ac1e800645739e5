namespace Batten.Cli.Viewer;

/// <summary>How much one request may ask of the viewer. The other commands go far beyond these.</summary>
internal static class WorkLimits
{
    public const long BodyBytes = 64 << 20;

    public const int Curves = 200_000;

    /// <summary>The control points of a drawing.</summary>
    public const int Points = 2_000_000;

    /// <summary>The highest degree whose exact span matrix is shown.</summary>
    public const int MatrixDegree = 12;

    /// <summary>The members of an envelope family.</summary>
    public const int Members = 400;

    /// <summary>The triangles of a model, counting a repeated part once.</summary>
    public const int Triangles = 5_000_000;

    /// <summary>The opened files whose bodies the server keeps, besides the one that it was started with.</summary>
    public const int Models = 4;

    /// <summary>The points of a table to fit, or of a new curve.</summary>
    public const int TablePoints = 20_000;

    /// <summary>The faults of one kind that are marked on a drawing.</summary>
    public const int Findings = 500;

    /// <summary>Requests that compute at once; the rest wait.</summary>
    public const int Concurrent = 4;

    // Work on a curve grows with its points times the square of its order. This is 20,000 points of a cubic.
    private const long CurveCost = 320_000;

    // A drawing is only outlined, so it may cost as much as a hundred curves with their constructions.
    private const long DrawingCost = 100 * CurveCost;

    // The finest tolerance for drawing, as a share of a curve's size: a pixel at a zoom of about a million.
    private const double FinestShare = 1e-9;

    // Joining and planning a cut cannot be stopped halfway, so their input and their tolerance are bounded more tightly.
    private const int ContourCurves = Curves / 10, ContourPoints = Points / 10;
    private const double FinestCutShare = 1e-8;

    public static TimeSpan Time { get; } = TimeSpan.FromSeconds(60);

    public static void CheckDrawing(IReadOnlyCollection<NurbsCurve> curves)
    {
        if (curves.Count > Curves || curves.Sum(curve => (long)curve.Points.Length) > Points)
        {
            throw new ArgumentException(
                Invariant($"The drawing passes the viewer's limit of {Curves:N0} curves or {Points:N0} control points."));
        }

        if (curves.Sum(Cost) > DrawingCost)
        {
            throw new ArgumentException(
                Invariant($"The drawing passes the viewer's limit of {DrawingCost:N0} on points times (degree + 1)²."));
        }
    }

    /// <summary>Checks the size of what is to be joined or cut.</summary>
    public static void CheckContours(int curves, long points)
    {
        if (curves > ContourCurves || points > ContourPoints)
        {
            throw new ArgumentException(
                Invariant($"The viewer joins at most {ContourCurves:N0} curves with {ContourPoints:N0} control points. ")
                + "Hide some layers, or use 'batten join' and 'batten cut'.");
        }
    }

    public static void CheckCutTolerance(double tolerance, Box3 drawing)
    {
        double finest = FinestCutShare * drawing.Size.Length;
        if (!(tolerance >= finest))
            throw new ArgumentException(
                Invariant($"The tolerance is {tolerance}; the viewer's finest for this drawing is {finest:G2}."));
    }

    /// <summary>Checks a curve whose constructions are to be drawn.</summary>
    public static void CheckConstructions(NurbsCurve curve)
    {
        if (Cost(curve) <= CurveCost)
            return;

        long most = CurveCost / (Cost(curve) / curve.Points.Length);
        throw new ArgumentException(
            Invariant($"A curve of {curve.Points.Length:N0} control points is too large to explore: ")
            + Invariant($"at degree {curve.Degree} the viewer's limit is {most:N0}."));
    }

    public static void CheckSurface(NurbsSurface surface)
    {
        if (surface.Points.Length * (surface.DegreeU + 1L) * (surface.DegreeV + 1) > DrawingCost)
        {
            throw new ArgumentException(
                Invariant($"A surface passes the viewer's limit of {DrawingCost:N0} on points times both orders."));
        }
    }

    public static void CheckTriangles(long count)
    {
        if (count > Triangles)
        {
            throw new ArgumentException(
                Invariant($"The mesh passes the viewer's limit of {Triangles:N0} triangles; 'batten mesh' goes further."));
        }
    }

    /// <summary>A tolerance no finer than a screen can use, which bounds the number of pieces drawn.</summary>
    public static double DrawingTolerance(double tolerance, NurbsCurve curve) =>
        Math.Max(tolerance, FinestShare * Box3.Around(curve.Points).Size.Length);

    private static long Cost(NurbsCurve curve) => curve.Points.Length * (curve.Degree + 1L) * (curve.Degree + 1);
}
