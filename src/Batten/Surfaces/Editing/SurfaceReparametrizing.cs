namespace Batten;

/// <summary>
/// The same shape on other parameters. Knots are rounded with the care that <see cref="Reparametrizing"/> takes.
/// </summary>
public static class SurfaceReparametrizing
{
    /// <summary>The surface with one parameter run backward over the same domain, which turns its normal over.</summary>
    public static NurbsSurface Reverse(this NurbsSurface surface, SurfaceDirection direction)
    {
        ArgumentNullException.ThrowIfNull(surface);
        var mirrored = surface.WithLines(direction, Array.ConvertAll(surface.Lines(direction), Reparametrizing.Mirrored));
        return mirrored.WithDomain(direction, surface.KnotsOf(direction).Domain);
    }

    /// <summary>The surface with u and v exchanged, which turns its normal over. Nothing is rounded.</summary>
    public static NurbsSurface SwapDirections(this NurbsSurface surface)
    {
        ArgumentNullException.ThrowIfNull(surface);
        var (points, weights) = (new Point3[surface.Points.Length], new double[surface.Points.Length]);
        int countU = surface.CountU, countV = surface.CountV;
        for (int i = 0, from = 0; i < countU; i++)
        {
            for (int j = 0; j < countV; j++, from++)
                (points[j * countU + i], weights[j * countU + i]) = (surface.Points[from], surface.Weights[from]);
        }

        return new NurbsSurface(surface.KnotsV, surface.KnotsU, points, weights);
    }

    /// <summary>The surface with one parameter shifted and scaled to fill another domain.</summary>
    /// <exception cref="ArgumentException">
    /// The domain is empty or not finite, or holds fewer doubles than that direction has knots.
    /// </exception>
    public static NurbsSurface WithDomain(this NurbsSurface surface, SurfaceDirection direction, Interval domain)
    {
        ArgumentNullException.ThrowIfNull(surface);
        if (domain == surface.KnotsOf(direction).Domain)
            return surface;

        // All lines must keep the same knots, so a span that one of them needs pinned is pinned in all.
        double allowed = Accuracy.Within(Box3.Around(surface.Points)) / 2;
        while (true)
        {
            var knots = Reparametrizing.MapKnots(surface.KnotsOf(direction), domain);
            var lines = surface.Lines(direction);
            var moved = Array.ConvertAll(lines, line => new NurbsCurve(knots, line.Points, line.Weights));
            double[] pins = Reparametrizing.KnotsToPin(lines, moved, allowed);
            if (pins.Length == 0)
                return surface.WithLines(direction, moved);
            surface = surface.Refined(direction, pins);
        }
    }
}
