namespace Batten.Formats;

/// <summary>Finds which side of a loop on a closed surface a file means. Its direction does not tell.</summary>
/// <remarks>What a boundary encloses is what its image encloses in the plane of the parameters.</remarks>
internal static class LoopSides
{
    // Shares of a size: how far a surface's sides may be apart and yet meet, and a loop from its image and yet be the same.
    private const double Closing = 2e-3, Agreement = 0.02;

    // The samples of a loop that vote on its direction.
    private const int Votes = 12;

    /// <summary>Whether both sides of a loop may be finite. Elsewhere the kernel turns a loop as it must be.</summary>
    public static bool AreInDoubt(FaceSurface surface)
    {
        if (surface.Nurbs is not { } nurbs)
            return surface.Kind is SurfaceKind.Sphere or SurfaceKind.Torus;

        // Each way, the two sides must meet, or else both be poles.
        double gap = Closing * Box3.Around(nurbs.Points).Size.Length;
        bool meetsU = AreNear(0, 0.4, 1, 0.4), meetsV = AreNear(0.4, 0, 0.4, 1);
        return (meetsU && (meetsV || (AreNear(0, 0, 0.4, 0) && AreNear(0, 1, 0.4, 1))))
            || (meetsV && AreNear(0, 0, 0, 0.4) && AreNear(1, 0, 1, 0.4));

        bool AreNear(double u, double v, double otherU, double otherV) => At(u, v).DistanceTo(At(otherU, otherV)) <= gap;

        Point3 At(double u, double v) => nurbs.PointAt(nurbs.DomainU.At(u), nurbs.DomainV.At(v));
    }

    /// <summary>Whether a loop runs along a curve twice, as only an outer one does.</summary>
    public static bool HasSeam(NurbsCurve[] loop, FaceSupport support) => Attempt(() => support.Surface
        .TrimTo([loop], double.MaxValue, support.IsFlipped).Loops
        .Any(own => own.Edges.DistinctBy(use => use.Edge).Count() < own.Edges.Count)) == true;

    /// <summary>Whether a loop has what its boundary encloses on its left, seen along the normal of the file's surface.</summary>
    public static bool EnclosesLeft(NurbsCurve[] loop, IgesBoundary boundary, IgesSurface surface, FaceSupport support)
    {
        double size = ControlPointBounds.Of(loop).Size.Length;
        return Attempt(() => ByImages(loop, boundary, surface, size))
            ?? Attempt(() => ByShape(loop, support, size))
            ?? true;
    }

    /// <summary>Whether another loop lies on a loop's left, or null if that one does not part the surface in two.</summary>
    public static bool? HasOnLeft(NurbsCurve[] loop, NurbsCurve[] other, FaceSupport support) => Attempt(() =>
    {
        if (FaceOn(support, loop) is not { } left || FaceOn(support, CurveLoops.Reverse(loop)) is not { } right)
            return null;

        // One point could be where the loops touch.
        Point3[] points = [.. other.Take(Votes).Select(curve => curve.PointAt(curve.Domain.At(0.43)))];
        double toLeft = DistanceTo(left), toRight = DistanceTo(right);
        double clear = Math.Max(Math.Min(toLeft, toRight), 1e-6 * ControlPointBounds.Of(loop).Size.Length);
        return Math.Abs(toLeft - toRight) > clear ? toLeft < toRight : null;

        double DistanceTo(BodyFace face) => points.Select(new Body([face]).ClosestPoint).Sum(foot => foot.Distance);
    });

    /// <summary>The smaller part of a torus between two loops that go round it, or null if they are other loops.</summary>
    public static BodyFace? BetweenRings(NurbsCurve[] one, NurbsCurve[] other, FaceSupport support)
    {
        if (support.Surface.Kind == SurfaceKind.Sphere || FaceOn(support, one) is not null)
            return null;

        var bands = from first in new[] { one, CurveLoops.Reverse(one) }
                    from second in new[] { other, CurveLoops.Reverse(other) }
                    select FaceOn(support, first, second);
        return bands.OfType<BodyFace>().MinBy(band => band.Area());
    }

    private static BodyFace? FaceOn(FaceSupport support, params NurbsCurve[][] loops)
    {
        try
        {
            return support.Surface.TrimTo(loops, double.MaxValue, support.IsFlipped);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>Whether the kernel had to turn the loops of a face that was made of curves.</summary>
    private static bool WasTurned(BodyFace face)
    {
        OrientedEdge[] uses = [.. face.Loops.SelectMany(loop => loop.Edges)];
        return 2 * uses.Count(use => use.IsReversed) > uses.Length;
    }

    private static bool? Attempt(Func<bool?> decide)
    {
        try
        {
            return decide();
        }
        catch (Exception refusal) when (DrawingBuilder.IsRefusal(refusal))
        {
            return null;
        }
    }

    // Each image that lies along the loop says whether it runs the same way. Those of a seam cancel.
    private static bool? ByImages(NurbsCurve[] loop, IgesBoundary boundary, IgesSurface surface, double size)
    {
        if (!boundary.HasImages() || boundary.ImageArea() is not (not 0 and var area))
            return null;

        var curves = new CurveSet(loop);
        double votes = 0;
        int stride = Math.Max(1, boundary.Images.Length / Votes);
        foreach (var image in boundary.Images.Where((_, i) => i % stride == 0))
        {
            var point = surface.PointAt(image.PointAt(image.Domain.At(0.43)));
            var step = surface.PointAt(image.PointAt(image.Domain.At(0.44))) - point;
            var nearest = curves.ClosestPoint(point);
            var tangent = loop[nearest.Index].DerivativeAt(nearest.Parameter);
            if (nearest.Distance <= Agreement * size && tangent.Length > 0 && !IsSeam(loop, nearest, size))
                votes += step.Dot(tangent.Normalized());
        }

        return Math.Abs(votes) > 1e-5 * size ? votes > 0 == area > 0 : null;
    }

    private static bool IsSeam(NurbsCurve[] loop, IndexedClosestPoint on, double size) =>
        loop.Where((_, i) => i != on.Index).Any(curve => curve.ClosestPoint(on.Point).Distance <= 1e-5 * size);

    // A seam lies within its face. Failing that, the smaller side is taken.
    private static bool? ByShape(NurbsCurve[] loop, FaceSupport support, double size)
    {
        var left = support.Surface.TrimTo([loop], size, support.IsFlipped);
        if (WasTurned(left))
            return false;

        double turn = TurnAtSeams(left);
        if (Math.Abs(turn) > 0.1)
            return turn > 0;

        var right = support.Surface.TrimTo([CurveLoops.Reverse(loop)], size, support.IsFlipped);
        return left.Area() <= 1.001 * right.Area();
    }

    /// <summary>The sum of the sines by which the loops turn left as they enter and leave their seams.</summary>
    private static double TurnAtSeams(BodyFace face)
    {
        double sum = 0;
        foreach (var uses in face.Loops.Select(loop => loop.Edges))
        {
            var counts = uses.ToLookup(use => use.Edge);
            foreach (var (use, next) in uses.Zip(uses.Skip(1).Append(uses[0])))
            {
                if (counts[use.Edge].Count() == counts[next.Edge].Count())
                    continue;

                var foot = face.ToNurbs().ClosestPoint(use.End.Point);
                sum += Leaving(next).Cross(Leaving(use.Reverse())).Dot(face.ToNurbs().NormalAt(foot.U, foot.V));
            }
        }

        return face.IsReversed ? -sum : sum;

        static Vec3 Leaving(OrientedEdge use) => use.IsReversed
            ? -use.Edge.Curve.TangentAt(use.Edge.Curve.Domain.End)
            : use.Edge.Curve.TangentAt(use.Edge.Curve.Domain.Start);
    }
}
