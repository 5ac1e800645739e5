namespace Batten;

/// <summary>A point of a plane and a unit direction, from which an arc may set out. Distances are in tolerances.</summary>
internal readonly record struct ArcPose(Vec2 Point, Vec2 Tangent)
{
    /// <summary>Where the arc of a curvature comes nearest to a point, and its direction there.</summary>
    public ArcPose Project(Vec2 point, double curvature)
    {
        var (ahead, left) = ToLocal(point);
        double along = 1 - curvature * left, across = curvature * ahead, norm = Math.Sqrt(along * along + across * across);
        var tangent = (along * Tangent + across * Tangent.Left()) / norm;
        double aside = (2 * left - curvature * (ahead * ahead + left * left)) / (1 + norm);
        return new(point - aside * tangent.Left(), tangent);
    }

    /// <summary>The curvature of the arc through a point.</summary>
    public double CurvatureThrough(Vec2 point)
    {
        var (ahead, left) = ToLocal(point);
        return 2 * left / (ahead * ahead + left * left);
    }

    /// <summary>Narrows a range of curvatures to those that pass within 1 of a point ahead, and tells if any do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Passes(Vec2 point, ref double least, ref double most)
    {
        // The limits are the two circles that touch the disc about the point. Every arc passes a disc that it starts in.
        var (ahead, left) = ToLocal(point);
        double power = ahead * ahead + left * left - 1;
        if (power > 0)
        {
            double scale = 2 / power, low = (left - 1) * scale, high = (left + 1) * scale;
            (least, most) = (low > least ? low : least, high < most ? high : most);
        }

        return ahead > 0 && least <= most;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vec2 ToLocal(Vec2 point) => new(Tangent.Dot(point - Point), Tangent.Cross(point - Point));
}
