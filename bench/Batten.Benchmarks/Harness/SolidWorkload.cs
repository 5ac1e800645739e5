using Batten.Formats;

namespace Batten.Benchmarks;

/// <summary>A STEP file of solids, and its diagonal. The generated ones stay in artifacts/bench.</summary>
internal sealed record SolidWorkload(string Path, double Diagonal)
{
    private const string Casting = "casting, 1 MB", SmallAssembly = "assembly, 5 MB", LargeAssembly = "assembly, 50 MB";

    /// <summary>The generated part, and any files of the user's that BATTEN_BENCH_FILES lists between colons.</summary>
    public static IEnumerable<string> Parts => [Casting, .. OwnFiles.Select(path => System.IO.Path.GetFileName(path))];

    public static IEnumerable<string> All => [.. Parts, SmallAssembly, LargeAssembly];

    private static string[] OwnFiles =>
        Environment.GetEnvironmentVariable("BATTEN_BENCH_FILES")?.Split(':', StringSplitOptions.RemoveEmptyEntries) ?? [];

    public static SolidWorkload Named(string name)
    {
        string path = System.IO.Path.Combine(Directory.CreateDirectory("artifacts/bench").FullName, name switch
        {
            Casting => "casting.step",
            SmallAssembly => "assembly-5.step",
            LargeAssembly => "assembly-50.step",
            _ => System.IO.Path.GetFullPath(OwnFiles.First(file => System.IO.Path.GetFileName(file) == name)),
        });
        if (!File.Exists(path) && name == Casting)
            Agreement.Require(OcctShape.WriteCasting(path, 5, 3) != 0, "Open CASCADE cannot make the casting.");
        if (!File.Exists(path) && name is SmallAssembly or LargeAssembly)
            StepAssembly.Write(path, name == SmallAssembly ? 5_000_000 : 50_000_000);

        var boxes = DrawingFile.Read(path).Bodies.Select(item => item.Body.Bounds(item.Placement));
        return new(path, boxes.Aggregate((all, box) => all.Union(box)).Size.Length);
    }

    /// <summary>Meshes on one thread, checks that every solid is watertight, and returns the number of triangles.</summary>
    public static int Mesh(Drawing drawing, double tolerance)
    {
        var meshes = drawing.Tessellate(tolerance);
        Agreement.Require(meshes.All(item => item.Mesh.IsClosed), "A mesh is not watertight.");
        return meshes.Sum(item => item.Mesh.TriangleCount);
    }
}
