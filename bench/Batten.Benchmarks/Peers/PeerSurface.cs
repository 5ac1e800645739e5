using System.Runtime.InteropServices;

namespace Batten.Benchmarks;

/// <summary>A surface in both Open CASCADE and SISL; see native/surfaces.cpp.</summary>
internal sealed partial class PeerSurface(NurbsSurface surface) : IDisposable
{
    private readonly nint handle = New(
        surface.DegreeU, surface.DegreeV, surface.CountU, surface.CountV, surface.KnotsU.AsSpan(), surface.KnotsV.AsSpan(),
        surface.Points, surface.Weights);

    public void OcctGrid(double[] steps, Point3[] points) => OcctGrid(handle, steps.Length, steps, points);

    public void SislGrid(double[] steps, Point3[] points) => SislGrid(handle, steps.Length, steps, points);

    public void OcctPoints(double[] us, double[] vs, Point3[] points) => OcctPoints(handle, us.Length, us, vs, points);

    public void SislPoints(double[] us, double[] vs, Point3[] points) => SislPoints(handle, us.Length, us, vs, points);

    public void OcctNormals(double[] us, double[] vs, Point3[] points, Vec3[] normals) =>
        OcctNormals(handle, us.Length, us, vs, points, normals);

    public int OcctMesh(double tolerance, double angle) => OcctMesh(handle, tolerance, angle);

    public int OcctIntersect(PeerSurface other, double tolerance) => OcctIntersect(handle, other.handle, tolerance);

    public int SislIntersect(PeerSurface other, double tolerance, bool measure, out double length) =>
        SislIntersect(handle, other.handle, tolerance, measure ? 1 : 0, out length);

    public double OcctArea(double relative) => OcctArea(handle, relative);

    public void OcctDistances(Point3[] queries, double[] distances) => OcctDistances(handle, queries.Length, queries, distances);

    /// <summary>Writes where a polynomial cubic meets the surface, and returns how often.</summary>
    public int SislMeet(NurbsCurve cubic, double tolerance, double[] parameters) =>
        SislMeet(handle, cubic.Points.Length, cubic.Knots.AsSpan(), cubic.Points, tolerance, parameters.Length, parameters);

    public void Dispose() => Free(handle);

    [LibraryImport("peers", EntryPoint = "surface_new")]
    private static partial nint New(
        int degreeU, int degreeV, int countU, int countV, ReadOnlySpan<double> knotsU, ReadOnlySpan<double> knotsV,
        ReadOnlySpan<Point3> points, ReadOnlySpan<double> weights);

    [LibraryImport("peers", EntryPoint = "surface_free")]
    private static partial void Free(nint surface);

    [LibraryImport("peers", EntryPoint = "surface_occt_mesh")]
    private static partial int OcctMesh(nint surface, double tolerance, double angle);

    [LibraryImport("peers", EntryPoint = "surface_occt_intersect")]
    private static partial int OcctIntersect(nint surface, nint other, double tolerance);

    [LibraryImport("peers", EntryPoint = "surface_sisl_intersect")]
    private static partial int SislIntersect(nint surface, nint other, double tolerance, int measure, out double length);

    [LibraryImport("peers", EntryPoint = "surface_occt_area")]
    private static partial double OcctArea(nint surface, double relative);

    [LibraryImport("peers", EntryPoint = "surface_occt_distances")]
    private static partial void OcctDistances(nint surface, int count, ReadOnlySpan<Point3> queries, Span<double> distances);

    [LibraryImport("peers", EntryPoint = "surface_sisl_meet_cubic")]
    private static partial int SislMeet(
        nint surface, int count, ReadOnlySpan<double> knots, ReadOnlySpan<Point3> points, double tolerance, int room,
        Span<double> parameters);

    [LibraryImport("peers", EntryPoint = "surface_occt_grid")]
    private static partial void OcctGrid(nint surface, int count, ReadOnlySpan<double> steps, Span<Point3> points);

    [LibraryImport("peers", EntryPoint = "surface_sisl_grid")]
    private static partial void SislGrid(nint surface, int count, ReadOnlySpan<double> steps, Span<Point3> points);

    [LibraryImport("peers", EntryPoint = "surface_occt_points")]
    private static partial void OcctPoints(
        nint surface, int count, ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> points);

    [LibraryImport("peers", EntryPoint = "surface_sisl_points")]
    private static partial void SislPoints(
        nint surface, int count, ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> points);

    [LibraryImport("peers", EntryPoint = "surface_occt_normals")]
    private static partial void OcctNormals(
        nint surface, int count, ReadOnlySpan<double> us, ReadOnlySpan<double> vs, Span<Point3> points, Span<Vec3> normals);
}
