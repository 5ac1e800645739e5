namespace Batten;

/// <summary>Normal and curvature from the derivatives at a point, or just inside its patch where Su × Sv vanishes.</summary>
internal static class SurfaceLimits
{
    public static Vec3 NormalAt(ControlNet net, double u, double v, Side sideU, Side sideV) =>
        CurvatureAt(net, u, v, sideU, sideV).Normal;

    public static SurfaceCurvature CurvatureAt(ControlNet net, double u, double v, Side sideU, Side sideV)
    {
        var at = net.Locate(u, v, sideU, sideV);
        Interval spanU = net.KnotsU.IntervalOf(at.SpanU), spanV = net.KnotsV.IntervalOf(at.SpanV);
        Span<Vec3> d = stackalloc Vec3[9];
        PatchTaylor.Derivatives(net, at, 2, 2, 2, d);
        double size = net.HullOf(at.SpanU, at.SpanV).Size.Length;
        if (d[3].Cross(d[1]).Length * spanU.Length * spanV.Length < 1e-13 * size * size)
        {
            at = at with { U = at.U + 1e-7 * (spanU.Middle - at.U), V = at.V + 1e-7 * (spanV.Middle - at.V) };
            PatchTaylor.Derivatives(net, at, 2, 2, 2, d);
        }

        Vec3 normal = d[3].Cross(d[1]).Normalized(), x = d[3].Normalized(), y = normal.Cross(x);
        double a = d[3].Length, b = d[1].Dot(x) / a, c = d[1].Dot(y);
        double l = d[6].Dot(normal), m = d[4].Dot(normal), n = d[2].Dot(normal);
        double xx = l / a / a, xy = (m - b * l) / a / c, yy = (n - 2 * b * m + b * b * l) / c / c;
        double mean = (xx + yy) / 2, radius = double.Hypot((xx - yy) / 2, xy), angle = Math.Atan2(2 * xy, xx - yy) / 2;
        return new SurfaceCurvature
        {
            Normal = normal,
            Max = mean + radius,
            Min = mean - radius,
            Mean = mean,
            Gaussian = xx * yy - xy * xy,
            MaxDirection = Math.Cos(angle) * x + Math.Sin(angle) * y,
        };
    }
}
