namespace Batten;

/// <summary>The part of a contour that lies on one face. Seen from the plane's front, the material is on its left.</summary>
/// <param name="Face">The face.</param>
/// <param name="Curve">The geometry, or null for a piece too short to have any.</param>
/// <param name="Start">Where it enters the face, or null for a contour that is all inside the face.</param>
/// <param name="End">Where it leaves.</param>
internal sealed record SectionPiece(BodyFace Face, NurbsCurve? Curve, EdgeCrossing? Start, EdgeCrossing? End)
{
    /// <summary>About how fast the piece sweeps area as the plane moves along its unit normal.</summary>
    public double AreaRate(Vec3 normal)
    {
        if (Curve is null)
            return 0;

        var chart = Face.Domain.Chart;
        chart.NormalAt(chart.Project(Curve.PointAt(Curve.Domain.At(0.43))), out var own);
        return Curve.Length() / normal.Cross(own).Length;
    }
}
