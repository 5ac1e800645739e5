namespace Batten.Tests.Queries;

/// <summary>Other ways to write or place a curve, which must not change any answer about its shape.</summary>
internal static class SameShape
{
    public static NurbsCurve[] As(NurbsCurve curve) =>
        [curve.Reverse(), curve.Refine([curve.Domain.At(0.137), curve.Domain.At(0.5), curve.Domain.At(0.81)]),
            curve.ElevateDegree(), curve.Clamp()];

    public static Transform3 Motion(double size) =>
        Transform3.Rotation(new Vec3(1, 2, 3), 0.9).Then(Transform3.Translation(size * new Vec3(3, -1, 2)));
}
