using System.Numerics;

namespace Batten.Figures;

/// <summary>Paints the lines and dots of a figure over the faces in a band, except where those hide them.</summary>
internal sealed class MarkRasterizer(SampleBand band)
{
    // A segment is painted in pieces of so many samples, whose boxes hold little else.
    private const double LongestPiece = 24;

    // A curve on a face shows, though it lies up to so many samples behind the face's mesh.
    private const double DepthAllowance = 4 * SampleBand.PerPixel;

    private int owner;

    /// <summary>Strokes a polyline with round ends and joints. Its points and the lengths of its dashes are in samples.</summary>
    public void Stroke(IReadOnlyList<Point3> points, Pen pen, double[]? dashes)
    {
        var color = ColorOf(pen);
        double radius = SampleBand.PerPixel * pen.Width / 2;
        int dash = 0;
        double dashLeft = dashes?[0] ?? double.PositiveInfinity;
        owner--;
        for (int i = 1; i < points.Count; i++)
        {
            var (from, chord) = (points[i - 1], points[i] - points[i - 1]);
            double length = double.Hypot(chord.X, chord.Y);
            if (length == 0 && dash % 2 == 0)
                PaintSegment(from, from, radius, color);

            for (double done = 0; done < length;)
            {
                double step = Math.Min(LongestPiece, dashLeft), next = Math.Min(length, done + step);
                if (dash % 2 == 0)
                    PaintSegment(from + done / length * chord, from + next / length * chord, radius, color);
                dashLeft -= next < length ? step : length - done;
                done = next;
                if (dashLeft <= 0)
                    dashLeft = dashes![++dash % dashes.Length];
            }
        }
    }

    public void Dot(Point3 center, Pen pen)
    {
        var color = ColorOf(pen);
        double radius = SampleBand.PerPixel * pen.Radius, halfRing = SampleBand.PerPixel * pen.RingWidth / 2;
        var (left, top, right, bottom) = band.Clip(center, center, radius + halfRing);
        owner--;
        for (int y = top; y <= bottom; y++)
        {
            for (int x = left; x <= right; x++)
            {
                double across = Math.Abs(x - center.X), down = Math.Abs(y - center.Y);
                bool inside = pen.Shape switch
                {
                    DotShape.Square => Math.Max(across, down) <= radius,
                    DotShape.Diamond => across + down <= radius,
                    DotShape.Ring => Math.Abs(double.Hypot(across, down) - radius) <= halfRing,
                    _ => double.Hypot(across, down) <= radius,
                };
                if (inside)
                    Blend(ref band[x, y], center.Z, color);
            }
        }
    }

    private static Vector4 ColorOf(Pen pen)
    {
        byte[] parts = Convert.FromHexString(pen.Color.AsSpan(1));
        return (float)pen.Opacity / 255 * new Vector4(parts[0], parts[1], parts[2], 255);
    }

    private void PaintSegment(Point3 from, Point3 to, double radius, Vector4 color)
    {
        var chord = to - from;
        double squared = chord.X * chord.X + chord.Y * chord.Y;
        var (left, top, right, bottom) = band.Clip(from, to, radius);
        for (int y = top; y <= bottom; y++)
        {
            for (int x = left; x <= right; x++)
            {
                double share = squared > 0 ? ((x - from.X) * chord.X + (y - from.Y) * chord.Y) / squared : 0;
                var nearest = from + Math.Clamp(share, 0, 1) * chord;
                double across = x - nearest.X, down = y - nearest.Y;
                if (across * across + down * down <= radius * radius)
                    Blend(ref band[x, y], nearest.Z, color);
            }
        }
    }

    // A faint stroke covers each sample once, although its segments overlap.
    private void Blend(ref Sample sample, double depth, Vector4 color)
    {
        if (sample.Owner == owner || depth + DepthAllowance < sample.Depth)
            return;

        sample.Color = color + (1 - color.W) * sample.Color;
        sample.Owner = owner;
    }
}
