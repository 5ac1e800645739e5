namespace Batten.Formats;

/// <summary>The box round a drawing, which gives files their extents and defaults their scale.</summary>
internal static class Hull
{
    /// <summary>Round the control points; just the origin if there are no curves.</summary>
    public static Box3 Of(IEnumerable<NurbsCurve> curves) => Of(curves.Select(curve => Box3.Around(curve.Points)));

    /// <summary>Just the origin if there are no boxes.</summary>
    public static Box3 Of(IEnumerable<Box3> boxes) => boxes.DefaultIfEmpty().Aggregate((all, one) => all.Union(one));
}
