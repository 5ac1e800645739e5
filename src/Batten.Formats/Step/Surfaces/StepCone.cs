namespace Batten.Formats;

/// <summary>A cone about the z axis of a frame, with v as the height. A cylinder has the angle 0.</summary>
/// <param name="frame">Its position.</param>
/// <param name="radius">The radius at v = 0.</param>
/// <param name="angle">The angle to the axis, in the file's unit.</param>
/// <param name="turn">A full turn, in that unit.</param>
internal sealed class StepCone(Transform3 frame, double radius, double angle, double turn)
    : StepRevolution(Generator(frame, radius, Radians(angle, turn)), frame.Origin, frame.ZAxis, turn)
{
    // Edges that miss the cone by more than this share of the face's size cast doubt on the unit of its angle.
    private const double Suspicious = 1e-3;

    protected override Vec3 Side => frame.XAxis;

    public override FaceSupport Cover(FaceOutline outline, double offset)
    {
        if (angle == 0)
            return new(FaceSurface.Cylinder(frame.Origin, frame.ZAxis, Math.Abs(radius + offset)), radius + offset < 0);

        double radians = offset == 0 && !outline.IsEmpty ? AngleThatFits(outline) : Radians(angle, Turn);
        var axis = radians > 0 ? frame.ZAxis : -frame.ZAxis;
        var (sin, cos) = Math.SinCos(Math.Abs(radians));

        // Both nappes have their normals away from the axis, so their offsets are different cones.
        var apex = frame.Origin - radius * cos / sin * axis;
        bool isFarNappe = offset != 0 && outline.Samples.Sum(point => (point - apex).Dot(axis)) < 0;
        double moved = radius + (isFarNappe ? -offset : offset) / cos;
        return new(moved >= 0
            ? FaceSurface.Cone(frame.Origin, axis, moved, Math.Abs(radians))
            : FaceSurface.Cone(frame.Origin - moved * cos / sin * axis, axis, 0, Math.Abs(radians)));
    }

    // No cone has an angle above a quarter turn, so such a number of radians is one of degrees.
    private static double Radians(double angle, double turn) =>
        Math.Abs(angle) > turn / 4 ? double.DegreesToRadians(angle) : angle / turn * Math.Tau;

    private static StepLine Generator(Transform3 frame, double radius, double radians) => new(
        frame.Origin + radius * frame.XAxis, Math.Sin(radians) * frame.XAxis + Math.Cos(radians) * frame.ZAxis,
        1 / Math.Cos(radians));

    /// <summary>Some programs declare one unit of angle and write the other. The edges tell.</summary>
    private double AngleThatFits(FaceOutline outline)
    {
        double stated = Radians(angle, Turn), other = Turn == 360 ? angle : double.DegreesToRadians(angle);
        double miss = Miss(stated);
        return miss > Suspicious * outline.Box.Size.Length && Math.Abs(other) < Math.PI / 2 && Miss(other) < miss / 10
            ? other
            : stated;

        double Miss(double radians)
        {
            double widest = 0, slope = Math.Tan(radians);
            foreach (var point in outline.Corners)
            {
                var offset = point - frame.Origin;
                double expected = Math.Abs(radius + slope * offset.Dot(frame.ZAxis));
                widest = Math.Max(widest, Math.Abs(offset.Cross(frame.ZAxis).Length - expected));
            }

            return widest * Math.Cos(radians);
        }
    }
}
