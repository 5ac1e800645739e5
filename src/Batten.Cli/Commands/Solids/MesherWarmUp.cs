namespace Batten.Cli;

/// <summary>Has the runtime load and compile the mesher on another core, while the main thread reads the file.</summary>
/// <remarks>On a part of a megabyte, that is more work than the meshing itself.</remarks>
internal static class MesherWarmUp
{
    public static void Start(MeshFormat format)
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => MeshSamples(format)) { IsBackground = true }.Start();
    }

    // Caps of a sphere and of a NURBS surface, and a cone, each closed by a disc.
    private static void MeshSamples(MeshFormat format)
    {
        var circle = Conics.Circle(Point3.Origin, 1);
        var vertex = new BodyVertex(circle.StartPoint);
        var rim = new FaceLoop([new(new(circle, vertex, vertex), false)]);
        var disc = new BodyFace(FaceSurface.Plane(Point3.Origin, -Vec3.UnitZ), [rim.Reverse()]);
        FaceSurface[] surfaces =
        [
            FaceSurface.Cone(Point3.Origin, -Vec3.UnitZ, 1, 1), FaceSurface.Sphere(Point3.Origin, 1),
            new(ElementarySurfaces.Sphere(Point3.Origin, 1)),
        ];
        foreach (var surface in surfaces)
        {
            var drawing = new Drawing([]) { Bodies = [new Body([new(surface, [rim]), disc])] };
            MeshFile.Write(drawing.Tessellate(1, new() { Angle = 1, InParallel = true }), Stream.Null, new() { Format = format });
        }
    }
}
