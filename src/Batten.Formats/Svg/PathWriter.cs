namespace Batten.Formats;

/// <summary>Writes curves of the XY plane as path data, span by span: exactly where a command has the span's shape.</summary>
internal sealed class PathWriter(Utf8Output output)
{
    // A reader finds an arc's center from its ends, and near a half turn that costs half the digits.
    private const double LargestSweep = Math.Tau / 3;

    // It costs digits in proportion to how thin an ellipse is, too.
    private const double LargestAspect = 1e4;

    // Radii and angles are measured from the curve, so their last digits are noise.
    private const int MeasuredDigits = 14;

    public void Write(NurbsCurve curve, double tolerance)
    {
        foreach (var part in ContinuousParts.Of(curve).Select(part => part.Clamp()))
        {
            var start = part.Points[0];
            bool isClosed = part.IsClosed && part.Points.ContainsAnyExcept(part.Points[0]);
            var end = isClosed ? start : part.Points[^1];
            Command("M"u8, [], start);
            if (part.Degree == 1)
            {
                Command("L"u8, part.Points[1..^1], end);
            }
            else
            {
                var spans = part.SplitIntoBeziers();
                for (int i = 0; i < spans.Count; i++)
                    WriteSpan(spans[i], i + 1 < spans.Count ? spans[i].Points[^1] : end, tolerance);
            }

            if (isClosed)
                output.Write("Z"u8);
        }
    }

    /// <summary>Whether a Bézier curve has the shape that it would without weights, as when they grow by one factor.</summary>
    private static bool IsPolynomial(NurbsCurve span)
    {
        var weights = span.Weights;
        for (int i = 2; i < weights.Length; i++)
        {
            if (!(Math.Abs(weights[i] / weights[i - 1] * (weights[0] / weights[1]) - 1) <= 4 * DoublePrecision.Epsilon))
                return false;
        }

        return true;
    }

    private void WriteSpan(NurbsCurve span, Point3 end, double tolerance)
    {
        if (!span.Points.ContainsAnyExcept(span.Points[0]) || span.TryGetLine(out _))
            Command("L"u8, [], end);
        else if (span.Degree <= 3 && IsPolynomial(span))
            Command(span.Degree == 2 ? "Q"u8 : "C"u8, span.Points[1..^1], end);
        else if (span.TryGetArc(out var arc) && Math.Abs(arc.Sweep) <= LargestSweep)
            WriteArc(arc.Radius, arc.Radius, 0, arc.Sweep * arc.Normal.Z, end);
        else if (span.TryGetEllipse(out var ellipse) && ellipse.MajorRadius <= LargestAspect * ellipse.MinorRadius)
            WriteEllipse(ellipse, end);
        else
            WriteCubics(span.FlattenToCubics(tolerance).Segments, end);
    }

    private void WriteCubics(IReadOnlyList<CubicBezier> cubics, Point3 end)
    {
        for (int i = 0; i < cubics.Count; i++)
            Command("C"u8, [cubics[i].StartHandle, cubics[i].EndHandle], i + 1 < cubics.Count ? cubics[i].End : end);
    }

    private void WriteEllipse(EllipticArc ellipse, Point3 end)
    {
        var (center, major, minor, start, sweep) = ellipse;
        double degrees = double.Atan2Pi(-major.Y, major.X) * 180;
        int pieces = (int)Math.Ceiling(Math.Abs(sweep) / LargestSweep);
        for (int i = 1; i <= pieces; i++)
        {
            var (sin, cos) = Math.SinCos(start + sweep * i / pieces);
            var to = i < pieces ? center + (cos * major + sin * minor) : end;
            WriteArc(ellipse.MajorRadius, ellipse.MinorRadius, degrees, sweep * ellipse.Normal.Z, to);
        }
    }

    private void WriteArc(double radiusX, double radiusY, double degrees, double counterclockwise, Point3 end)
    {
        var (rx, ry) = (Measured(radiusX), Measured(radiusY));
        output.Write($"A{rx} {ry} {(rx == ry ? "0" : Measured(degrees))} 0 ");
        Command(counterclockwise > 0 ? "0 "u8 : "1 "u8, [], end);

        static string Measured(double value) => DecimalText.Of(value + 0.0, MeasuredDigits);
    }

    private void Command(ReadOnlySpan<byte> letter, ReadOnlySpan<Point3> before, Point3 end)
    {
        output.Write(letter);
        foreach (var point in before)
        {
            WritePoint(point);
            output.Write(" "u8);
        }

        WritePoint(end);
    }

    // Subtracting from zero negates without making -0.
    private void WritePoint(Point3 point)
    {
        output.Write(point.X);
        output.Write(","u8);
        output.Write(0 - point.Y);
    }
}
