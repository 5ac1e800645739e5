namespace Batten;

/// <summary>The exact motion of a sweep, by arc length. Coordinates are offsets from the rail's start.</summary>
internal sealed class Rail
{
    /// <summary>The share of the tolerance that a gap or a kink between spans may use up.</summary>
    public const double JointShare = 0.2;

    // A unit tangent with less than this across the up direction has no heading.
    private const double LeastHeading = 1e-6;

    private readonly Vec3? up;
    private readonly double rounding, widestGap, rollRate;
    private readonly (Vec3, Vec3) startAxes;
    private readonly List<Leg> legs = [];

    public Rail(NurbsCurve curve, Vec3? up, double tolerance)
    {
        (Origin, this.up) = (curve.StartPoint, up);
        rounding = Accuracy.Within(Box3.Around(curve.Points));
        widestGap = Math.Max(rounding, JointShare * tolerance);
        var local = curve.Transform(Transform3.Translation(Point3.Origin - Origin));
        foreach (var span in local.SplitIntoBeziers().Where(span => Box3.Around(span.Points).Size.Length > rounding))
            Add(span.WithDomain(CommonBasis.UnitDomain));
        if (legs.Count == 0)
            throw Guard.Invalid("rail", $"The rail is a point, so it leads nowhere.");

        var (first, last) = (legs[0], legs[^1]);
        startAxes = AxesOf(first.Curve.TangentAt(0), first.StartNormal, Vec3.Zero);
        IsClosed = Length > widestGap && last.Curve.EndPoint.DistanceTo(first.Curve.StartPoint) <= widestGap;
        if (IsClosed && up is null)
        {
            // The frame comes back turned about the tangent by the rail's holonomy.
            var (tangent, normal) = startAxes;
            var returned = NormalAfter(last, tangent);
            rollRate = returned.AngleTo(normal, tangent) / Length;
        }
    }

    public Point3 Origin { get; }

    /// <summary>The rail's spans that have a length, with straight ones in line made one.</summary>
    public IReadOnlyList<Leg> Legs => legs;

    public bool IsClosed { get; }

    public double Length => legs.Count == 0 ? 0 : legs[^1].Start + legs[^1].Length;

    public Point3 ToWorld(Vec3 offset) => Origin + offset;

    /// <summary>An error about a place on the rail, whose coordinates go where the text has {0}.</summary>
    public InvalidOperationException Fault(string text, Vec3 place) => new(text.Replace("{0}", ToWorld(place).ToString("G6")));

    /// <summary>The motion at some parameters of a leg, which must not decrease.</summary>
    public Station[] StationsAt(Leg leg, double[] parameters)
    {
        var frames = leg.Curve.RotationMinimizingFrames(parameters, leg.StartNormal);
        return [.. parameters.Select((t, k) => StationAt(leg, t, frames[k]))];
    }

    private Station StationAt(Leg leg, double t, Frame3 frame)
    {
        double length = leg.Start + (t == 1 ? leg.Length : leg.Curve.LengthBetween(0, t, Accuracy.Relative * leg.Length));
        var (place, tangent) = (frame.Origin - Point3.Origin, frame.Tangent);
        var (sin, cos) = Math.SinCos(rollRate * length);
        var axes = AxesOf(tangent, cos * frame.Normal + sin * frame.Binormal, place);

        // Where the rail stops for a moment its curvature may be infinite. The fit then closes in from the side.
        double curvature = leg.IsStraight ? 0 : leg.Curve.CurvatureAt(t);
        var bend = curvature is > 0 and < double.PositiveInfinity ? curvature * leg.Curve.FrenetFrameAt(t).Binormal : Vec3.Zero;
        var spin = up is { } axis ? bend.Dot(axis) / tangent.Across(axis).LengthSquared * axis : bend + rollRate * tangent;
        var pose = Pose.Turning(startAxes, axes, place);
        return new(t, length, tangent, axes.Forward, pose, pose.RateUnder(spin, tangent));
    }

    private (Vec3 Forward, Vec3 Across) AxesOf(Vec3 tangent, Vec3 normal, Vec3 place) =>
        up is not { } axis ? (tangent, normal)
        : tangent.Across(axis).Length >= LeastHeading ? (ParallelTransport.Across(axis, tangent), axis)
        : throw Fault("The rail runs along the up direction at {0}, so it has no heading there.", place);

    private void Add(NurbsCurve span)
    {
        if (legs.Count > 0 && legs[^1].Curve.EndPoint is var end && end.DistanceTo(span.StartPoint) > widestGap)
            throw Fault("The rail jumps at {0}; sweep along each of its parts.", end - Point3.Origin);

        bool isStraight = IsStraight(span.Points);
        if (isStraight && legs is [.., { IsStraight: true } last] && IsStraight([.. last.Curve.Points, span.EndPoint]))
        {
            legs.RemoveAt(legs.Count - 1);
            span = Lines.Segment(last.Curve.StartPoint, span.EndPoint);
        }
        else if (isStraight)
        {
            span = Lines.Segment(span.StartPoint, span.EndPoint);
        }

        var tangent = span.TangentAt(0);
        var normal = legs.Count == 0 ? tangent.AnyPerpendicular() : NormalAfter(legs[^1], tangent);
        legs.Add(new(span, isStraight, Length, span.Length(), normal));
    }

    private static Vec3 NormalAfter(Leg leg, Vec3 nextTangent)
    {
        var end = leg.Curve.RotationMinimizingFrames([1], leg.StartNormal)[0];
        return ParallelTransport.Turn(end.Normal, end.Tangent, nextTangent);
    }

    // Whether the points lie on their chord, in order.
    private bool IsStraight(ReadOnlySpan<Point3> points)
    {
        var direction = (points[^1] - points[0]).NormalizedOrZero();
        for (int i = 1; i < points.Length; i++)
        {
            if ((points[i] - points[0]).Across(direction).Length > rounding
                || (points[i] - points[i - 1]).Dot(direction) < -rounding)
                return false;
        }

        return true;
    }

    /// <summary>A Bézier curve on [0, 1], with the arc length and the rotation-minimizing normal at its start.</summary>
    public sealed record Leg(NurbsCurve Curve, bool IsStraight, double Start, double Length, Vec3 StartNormal);

    /// <summary>The motion at one place. Forward is the tangent, or its heading if there is an up direction.</summary>
    public sealed record Station(double Parameter, double Length, Vec3 Tangent, Vec3 Forward, Pose Pose, Pose Rate);
}
