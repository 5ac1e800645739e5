namespace Batten.Formats;

/// <summary>A torus about the z axis of a frame, with v as the angle about its tube. A sphere has the major radius 0.</summary>
/// <param name="frame">Its position.</param>
/// <param name="major">From the axis to the middle of the tube. Some programs make it negative.</param>
/// <param name="minor">The radius of the tube.</param>
/// <param name="turn">A full turn, in the file's unit of angle.</param>
internal sealed class StepTorus(Transform3 frame, double major, double minor, double turn)
    : StepRevolution(Meridian(frame, major, minor, turn), frame.Origin, frame.ZAxis, turn)
{
    /// <summary>Of a torus that crosses its axis, whether the file means the apple or the lemon, if it says.</summary>
    public bool? SelectsOuter { get; init; }

    public override (Interval U, Interval V)? Range
    {
        get
        {
            double reach = Math.Acos(Math.Clamp(-major / minor, -1, 1)) / Math.Tau * Turn;
            bool isRing = Math.Abs(major) >= minor;
            return (new(0, Turn), isRing ? new(0, Turn) : SelectsOuter == false ? new(reach, Turn - reach) : new(-reach, reach));
        }
    }

    protected override Vec3 Side => frame.XAxis;

    public override FaceSupport Cover(FaceOutline outline, double offset)
    {
        if (major == 0)
            return new(FaceSurface.Sphere(frame.Origin, Math.Abs(minor + offset)), minor + offset < 0);

        // The parametrization is inside out where it has passed through the axis.
        double reach = Math.Abs(major), tube = Math.Abs(minor + offset);
        bool isLemon = reach < tube && IsOnLemon(outline, reach, tube);
        bool isFlipped = SelectsOuter is null && isLemon == major > 0;
        return new(FaceSurface.Torus(frame.Origin, frame.ZAxis, isLemon ? -reach : reach, tube), isFlipped != minor + offset < 0)
        {
            IsNormalInDoubt = isLemon || (major < 0 && reach < tube),
        };
    }

    private static StepEllipse Meridian(Transform3 frame, double major, double minor, double turn) =>
        new(new(frame.XAxis, frame.ZAxis, -frame.YAxis, frame.Origin + major * frame.XAxis), minor, minor, turn);

    private bool IsOnLemon(FaceOutline outline, double reach, double tube)
    {
        double fromApple = 0, fromLemon = 0;
        foreach (var point in outline.Samples)
        {
            double across = (point - frame.Origin).Cross(frame.ZAxis).Length, height = (point - frame.Origin).Dot(frame.ZAxis);
            fromApple += Math.Abs(double.Hypot(across - reach, height) - tube);
            fromLemon += Math.Abs(double.Hypot(across + reach, height) - tube);
        }

        return outline.IsEmpty ? !(SelectsOuter ?? major > 0) : fromLemon < fromApple;
    }
}
