namespace Batten.Tests;

public class SurfaceRecognitionTests
{
    private static readonly Point3 Center = new(10, -20, 5);
    private static readonly Vec3 Axis = new Vec3(1, 2, -2) / 3;

    private static readonly Dictionary<string, (NurbsSurface Surface, string Summary)> Known = new()
    {
        ["plane"] = (ElementarySurfaces.Plane(Center, new(1, 2, 3), new(0, 1, -4)), "plane"),
        ["disc"] = (Lines.Segment(Point3.Origin, new(2, 0, 0)).Revolve(Point3.Origin, Vec3.UnitZ), "plane"),
        ["cylinder"] = (ElementarySurfaces.Cylinder(Center, 7 * Axis, 2), "cylinder, radius 2"),
        ["mitered cylinder"] = (Conics.Ellipse(Center, new(2, 0, 3), new(0, 2, 0)).Extrude(new(0, 0, 9)), "cylinder, radius 2"),
        ["cone"] = (ElementarySurfaces.Cone(Center, 3 * Axis, 3), "cone, half angle 45°"),
        ["frustum"] = (ElementarySurfaces.Cone(Center, Math.Sqrt(3) * Axis, 1, 2), "cone, half angle 30°"),
        ["sphere"] = (ElementarySurfaces.Sphere(Center, 3), "sphere, radius 3"),
        ["torus"] = (ElementarySurfaces.Torus(Center, Axis, 5, 2), "torus, radii 5 and 2"),
        ["lemon"] = (Conics.Arc(new(-1, 0, 0), 2, -1, 2).Revolve(Point3.Origin, Vec3.UnitY), "torus, radii -1 and 2"),
    };

    public static TheoryData<string> Names => [.. Known.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_surface_is_found_however_it_is_cut_and_turned(string name)
    {
        var (whole, summary) = Known[name];
        var part = whole.Trim(
            new(whole.DomainU.At(0.2), whole.DomainU.At(0.3)), new Interval(whole.DomainV.At(0.55), whole.DomainV.At(0.7)));
        NurbsSurface[] forms = [whole, whole.SwapDirections(), part.Reverse(SurfaceDirection.U), part.ElevateDegree(1, 2)];
        foreach (var surface in forms)
        {
            Assert.Equal(summary, FaceSurface.Recognize(surface, out _).ToString());

            // The face's front is along Su × Sv.
            var face = surface.ToFace();
            var (u, v) = (surface.DomainU.At(0.3), surface.DomainV.At(0.6));
            var foot = face.ToNurbs().ClosestPoint(surface.PointAt(u, v));
            Assert.InRange(foot.Distance, 0, 1e-9);
            Assert.Equal(face.IsReversed ? -1 : 1, face.ToNurbs().NormalAt(foot.U, foot.V).Dot(surface.NormalAt(u, v)), 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void One_moved_control_point_refuses_it(string name)
    {
        var surface = Known[name].Surface.ElevateDegree(1, 1);
        var points = surface.Points.ToArray();
        points[^(surface.CountV + 2)] += 1e-3 * surface.NormalAt(surface.DomainU.At(0.95), surface.DomainV.At(0.9));
        var dented = new NurbsSurface(surface.KnotsU, surface.KnotsV, points, surface.Weights);
        Assert.Same(dented, FaceSurface.Recognize(dented, out bool isReversed).Nurbs);
        Assert.False(isReversed);
    }

    [Fact]
    public void Near_relatives_are_refused()
    {
        NurbsSurface[] others =
        [
            Conics.Circle(Center, 2).Extrude(new(1, 0, 5)),
            ElementarySurfaces.Sphere(Center, 1).Transform(Transform3.Scaling(1, 1, 1.001)),
            Lines.Segment(new(1, -1, -1), new(1, 1, 1)).Revolve(Point3.Origin, Vec3.UnitZ),
            Lines.Segment(new(-1, 0, -1), new(1, 0, 1)).Revolve(Point3.Origin, Vec3.UnitZ),
        ];
        Assert.All(others, surface => Assert.Equal(SurfaceKind.Nurbs, FaceSurface.Recognize(surface, out _).Kind));
    }
}
