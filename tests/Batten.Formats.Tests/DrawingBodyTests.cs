using System.Runtime.CompilerServices;
using System.Text;
using Batten.Formats.Tests.StepFiles;

namespace Batten.Formats.Tests;

/// <summary>When bodies are built, and what becomes of them in each format.</summary>
public class DrawingBodyTests
{
    [Fact]
    public void Bodies_are_built_once_on_first_use_and_then_their_source_is_let_go()
    {
        int[] builds = [0];
        var (drawing, source) = Deferred(builds, Transform3.Identity);
        GC.Collect();
        Assert.Equal((0, true), (builds[0], source.IsAlive));

        var lists = new IReadOnlyList<DrawingBody>[8];
        Parallel.For(0, lists.Length, i => lists[i] = drawing.Bodies);
        GC.Collect();
        Assert.Equal((1, false), (builds[0], source.IsAlive));
        Assert.Single(lists.Distinct());
    }

    [Fact]
    public void An_uneven_placement_is_applied_to_the_body_and_a_rounded_rotation_is_not()
    {
        var stretched = Deferred([0], Transform3.Scaling(1, 2, 3)).Drawing.Bodies;
        Assert.Same(stretched[0].Body, stretched[1].Body);
        Expect.Near(8 * Math.PI, stretched[0].Body.Measure().Volume!.Value, 1e-7);

        var turned = Deferred([0], new(new(0.866025, 0.5, 0), new(-0.5, 0.866025, 0), Vec3.UnitZ, default)).Drawing.Bodies[0];
        Assert.Equal(SurfaceKind.Sphere, turned.Body.Faces[0].Surface.Kind);
        Assert.Throws<ArgumentException>(() => turned with { Placement = Transform3.Scaling(1, 2, 3) });
    }

    [Fact]
    public void Cancelling_stops_the_bodies_and_not_a_later_writing()
    {
        using var cancellation = new CancellationTokenSource();
        var drawing = DrawingFile.Read(
            new MemoryStream(Encoding.UTF8.GetBytes(StepBodyTests.PaintedAssembly())),
            new() { CancellationToken = cancellation.Token });
        cancellation.Cancel();
        Assert.Throws<OperationCanceledException>(() => drawing.Bodies);
        List<string> warnings = [];
        Fuzzing.Samples.Write(drawing, DrawingFormat.Json, warnings.Add);
        Assert.StartsWith("Left out 3 bodies", Assert.Single(warnings));
    }

    [Fact]
    public void A_format_keeps_bodies_or_says_so_without_building_them() => Assert.All(DrawingFormat.BuiltIn, format =>
    {
        int[] builds = [0];
        List<string> warnings = [];
        Fuzzing.Samples.Write(Deferred(builds, Transform3.Identity).Drawing, format, warnings.Add);
        Assert.Equal(format.HoldsBodies ? 1 : 0, builds[0]);
        Assert.Equal(!format.HoldsBodies, warnings.Exists(text => text.Contains("Left out 2 bodies")));
        if (!format.HoldsBodies)
            return;

        var back = BodySamples.Through(format, BodySamples.Assembly);
        Assert.Equal(BodySamples.Assembly.Bodies.Select(BodySamples.Describe), back.Bodies.Select(BodySamples.Describe));
        Assert.Same(back.Bodies[0].Body, back.Bodies[1].Body);
    });

    [Fact]
    public void STEP_neither_gains_nor_loses_curves()
    {
        var drawing = Part21.Open(StepBodyTests.PaintedAssembly());
        var saddle = BodySamples.Assembly.Bodies[^1].Body.Faces[0].ToNurbs();
        var first = BodySamples.Through(
            DrawingFormat.Step, drawing with { Curves = [.. drawing.Curves, Conics.Circle(default, 1)], Surfaces = [saddle] });
        var second = BodySamples.Through(DrawingFormat.Step, BodySamples.Through(DrawingFormat.Json, first));
        Assert.All([first, second], each => Assert.Equal(
            (36 + 1 + 4, 1, 3), (each.Curves.Count, each.Surfaces.Count, each.Bodies.Count)));
        Assert.Equal(saddle.Points, second.Surfaces[0].Surface.Points);
    }

    /// <summary>A drawing that places a ball twice and counts how often it is built, and what only its reader holds.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (Drawing Drawing, WeakReference Source) Deferred(int[] builds, Transform3 placement)
    {
        var (model, part, place) = (new Block("The model"), new Block("The part"), new JsonPlace(1, "bodies", 0));
        part.Bodies.Add(new(place, BodyTally.One(isSolid: true, 1), _ =>
        {
            Interlocked.Increment(ref builds[0]);
            return [new Body([new(FaceSurface.Sphere(default, 1), [])])];
        }));
        model.Add(new Instance(part, place, placement));
        model.Add(new Instance(part, place, placement with { Origin = new(5, 0, 0) }));
        var builder = new DrawingBuilder(null, new()) { Units = LengthUnit.Millimeter };
        new BlockExpansion(builder).Expand(model);
        return (builder.Build(), new(place));
    }
}
