using System.Runtime.InteropServices;

namespace Batten.Formats;

/// <summary>Draws as path commands do, and makes one curve of each subpath, with vertex i at parameter i.</summary>
/// <remarks>The kernel throws <see cref="ArgumentException"/> where coordinates leave the range of doubles.</remarks>
internal sealed class SvgPathBuilder
{
    private readonly List<NurbsCurve> pieces = [];

    // The control points of the latest segments, which all have one degree and will make one piece.
    private readonly List<Point3> run = [];
    private int degree;

    // How far the sums of relative moves may have drifted from their exact values.
    private double drift;
    private bool hasDrawn;

    /// <summary>The subpaths that are finished.</summary>
    public List<NurbsCurve> Curves { get; } = [];

    public Point3 Start { get; private set; }

    public Point3 Current { get; private set; }

    public void Reset()
    {
        Curves.Clear();
        pieces.Clear();
        run.Clear();
        Start = Point3.Origin;
        Current = Point3.Origin;
        drift = 0;
        hasDrawn = false;
    }

    public void MoveTo(Point3 point)
    {
        Finish();
        Start = point;
        Current = point;
        drift = 0;
    }

    /// <summary>Draws a line, quadratic or cubic. One of no length is left out, unless the subpath has nothing else.</summary>
    public void DrawTo(params ReadOnlySpan<Point3> controls)
    {
        hasDrawn = true;
        if (!controls.ContainsAnyExcept(Current))
            return;

        if (degree != controls.Length)
            EndRun();
        if (run.Count == 0)
            run.Add(Current);

        degree = controls.Length;
        run.AddRange(controls);
        AdvanceTo(controls[^1]);
    }

    /// <summary>Draws an elliptic arc from its endpoint parameterization (SVG 1.1, appendix F.6).</summary>
    public void ArcTo(double radiusX, double radiusY, double degrees, bool isLarge, bool isPositive, Point3 end)
    {
        if (end == Current)
            return;

        // Where the ellipse is the unit circle, the half chord is the sine of half the sweep.
        double rx = Math.Abs(radiusX), ry = Math.Abs(radiusY);
        var halfChord = (end - Current) / 2;
        var rotated = TransformList.Rotation(-degrees).Apply(halfChord);
        var along = new Vec3(rotated.X / rx, rotated.Y / ry, 0);
        double sine = double.Hypot(along.X, along.Y);
        if (rx == 0 || ry == 0 || sine == 0)
        {
            DrawTo(end);
            return;
        }

        // Near a half turn the center moves by the square root of an error, so what is one but for rounding is made one.
        double noise = 2 * DoublePrecision.Epsilon * (1 + Math.Max(Size(Current), Size(end)) / Math.Min(rx, ry));
        double bulge = sine >= Math.Max(0.5, 1 - noise) ? 1 : sine / (1 + Math.Sqrt((1 - sine) * (1 + sine)));
        bulge = (isLarge ? 1 / bulge : bulge) * (isPositive ? 1 : -1);

        // Scaling by the sine also enlarges radii that are too small for the chord.
        var arc = Lines.Polyline([Point3.Origin - along / sine, Point3.Origin + along / sine], [bulge], Vec3.UnitZ);
        var map = Transform3.Scaling(rx * sine, ry * sine, 1).Then(TransformList.Rotation(degrees));
        var points = arc.Points.ToArray();
        foreach (ref var point in points.AsSpan())
            point = Current + (halfChord + map.Apply(point - Point3.Origin));

        (points[0], points[^1]) = (Current, end);
        EndRun();
        pieces.Add(new NurbsCurve(arc.Knots, points, arc.Weights));
        AdvanceTo(end);
    }

    public void Close()
    {
        // Relative moves that return to the start miss it by rounding, which is no reason for one more segment.
        bool missed = Current != Start;
        if (missed && Current.DistanceTo(Start) > drift)
            DrawTo(Start);
        else if (missed && run.Count > 0)
            run[^1] = Start;
        else if (missed)
            pieces[^1] = new NurbsCurve(pieces[^1].Knots, [.. pieces[^1].Points[..^1], Start], pieces[^1].Weights);

        MoveTo(Start);
    }

    /// <summary>Ends the subpath.</summary>
    public void Finish()
    {
        EndRun();
        if (pieces.Count > 0)
            Curves.Add(pieces.Count == 1 ? pieces[0] : pieces.Join());
        else if (hasDrawn)
            Curves.Add(Lines.Segment(Current, Current));

        pieces.Clear();
        hasDrawn = false;
    }

    private static double Size(Point3 point) => Math.Max(Math.Abs(point.X), Math.Abs(point.Y));

    private void AdvanceTo(Point3 end)
    {
        drift += DoublePrecision.Epsilon * Size(Current) + DoublePrecision.Epsilon * Size(end);
        Current = end;
    }

    private void EndRun()
    {
        if (run.Count == 0)
            return;

        var points = CollectionsMarshal.AsSpan(run);
        pieces.Add(degree == 1 ? Lines.Polyline(points) : new NurbsCurve(degree, BezierKnots(), points));
        run.Clear();
    }

    private double[] BezierKnots()
    {
        var knots = new double[run.Count + degree + 1];
        for (int i = 1; i < knots.Length; i++)
            knots[i] = Math.Min(i - 1, run.Count - 1) / degree;
        return knots;
    }
}
