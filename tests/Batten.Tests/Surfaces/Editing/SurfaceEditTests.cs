namespace Batten.Tests.Editing;

public class SurfaceEditTests
{
    [Fact]
    public void Edits_keep_a_saddle()
    {
        var saddle = new NurbsSurface(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 1)]);
        var edited = saddle.ElevateDegree(1, 2).Refine([0.3], [0.6, 0.7]).Reverse(SurfaceDirection.U).Trim(new(0.1, 1), new(0, 0.9));
        Assert.Equal(0, edited.PointAt(0.75, 0.5).DistanceTo(new(0.25, 0.5, 0.125)), 1e-15);
    }
}
