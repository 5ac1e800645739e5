namespace Batten;

/// <summary>Builds the solid that one part of a region sweeps along a vector.</summary>
internal static class Prism
{
    // The faces look outward if the vector leaves the plane's front. Otherwise all look inward, and the body turns them.
    public static Body Of(RegionPart part, Plane3 plane, Vec3 by)
    {
        List<FaceLoop> bottom = [], top = [];
        List<BodyFace> walls = [];
        foreach (var contour in part.Holes.Prepend(part.Outline))
        {
            var sides = ContourSides.Of(contour);
            var risers = Array.ConvertAll(sides, side => Riser(side.StartPoint, by));
            List<OrientedEdge> lower = [], upper = [];
            for (int i = 0; i < sides.Length; i++)
            {
                BodyEdge before = risers[i], after = risers[(i + 1) % sides.Length];
                lower.Add(new(new(sides[i], before.Start, after.Start), false));
                upper.Add(new(new(sides[i].Transform(Transform3.Translation(by)), before.End, after.End), false));
                var wall = sides[i].Extrude(by);
                var surface = FaceSurface.Recognize(wall, 100 * Accuracy.Within(Box3.Around(wall.Points)), out bool isReversed);
                walls.Add(new(surface, [new([lower[i], new(after, false), upper[i].Reverse(), new(before, true)])], isReversed));
            }

            bottom.Add(new FaceLoop(lower).Reverse());
            top.Add(new(upper));
        }

        return new(
        [
            new(FaceSurface.Plane(plane.Origin, -plane.Normal), bottom),
            new(FaceSurface.Plane(plane.Origin + by, plane.Normal), top),
            .. walls,
        ]);
    }

    private static BodyEdge Riser(Point3 foot, Vec3 by) => new(Lines.Segment(foot, foot + by), new(foot), new(foot + by));
}
