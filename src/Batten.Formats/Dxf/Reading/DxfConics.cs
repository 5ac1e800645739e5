namespace Batten.Formats;

/// <summary>Makes the curves of CIRCLE, ARC and ELLIPSE.</summary>
internal static class DxfConics
{
    // Files round their angles, so a full turn may be written as 6.283185 or as 6.2832. These are in radians.
    private const double FullTurnShortfall = 1e-6;
    private const double FullTurnExcess = 1e-4;

    public static NurbsCurve Circle(DxfRecord record) => Circular(record, record.Labels.StartAngle % 360 / 360, 1);

    /// <summary>The arc, or null if its angles are equal.</summary>
    public static NurbsCurve? Arc(DxfRecord record)
    {
        double start = record.Required(50, "start angle"), end = record.Required(51, "end angle");
        return start == end ? null : Circular(record, start % 360 / 360, Sweep((end - start) / 360));
    }

    public static NurbsCurve Ellipse(DxfRecord record)
    {
        Vec3 major = record.Vector(11), across = record.Normal.Cross(major);
        if (across == Vec3.Zero)
            throw new InvalidDataException($"The major axis is {major}; it must have a length and lie across the normal.");

        var minor = record.Required(40, "ratio of the axes") * major.Length * across.Normalized();
        double start = record.Number(41, 0), sweep = Sweep((record.Number(42, Math.Tau) - start) / Math.Tau);
        if (record.Labels.IsReversed)
            (start, sweep) = (start + sweep % 1 * Math.Tau, -sweep);
        return Conics.EllipticArc(record.Point(10, "center"), major, minor, start, sweep * Math.Tau);
    }

    // Angles are in turns, so that right angles stay exact.
    private static NurbsCurve Circular(DxfRecord record, double start, double sweep)
    {
        double radius = record.Required(40, "radius");
        if (radius <= 0)
            throw new InvalidDataException(Invariant($"The radius is {radius}; it must be positive."));

        if (record.Labels.IsReversed)
            (start, sweep) = (start + sweep % 1, -sweep);

        var frame = record.ObjectToWorld;
        var center = frame.Apply(record.Point(10, "center"));
        return Conics.EllipticArc(center, radius * frame.XAxis, radius * frame.YAxis, start * Math.Tau, sweep * Math.Tau);
    }

    /// <summary>The sweep in turns: counterclockwise from start to end, whatever whole turns lie between the two.</summary>
    public static double Sweep(double turns)
    {
        double beyondFull = (turns - Math.Max(1, Math.Round(turns))) * Math.Tau, part = turns - Math.Floor(turns);
        return part == 0 || beyondFull is >= -FullTurnShortfall and <= FullTurnExcess ? 1 : part;
    }
}
