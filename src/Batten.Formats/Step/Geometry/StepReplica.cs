namespace Batten.Formats;

/// <summary>A copy of another curve, moved, turned, mirrored or evenly scaled.</summary>
internal sealed class StepReplica(StepCurve parent, Transform3 map) : StepCurve
{
    private readonly Transform3 back = map.Inverse();

    public override Interval? Range => parent.Range;

    public override Point3 PointAt(double t) => map.Apply(parent.PointAt(t));

    public override double ParameterOf(Point3 point) => parent.ParameterOf(back.Apply(point));

    public override void AddWhole(List<NurbsCurve> pieces) => AddMapped(parent.AddWhole, pieces);

    public override void Cut(Bound from, Bound to, bool forward, List<NurbsCurve> pieces) =>
        AddMapped(own => parent.Cut(OnParent(from), OnParent(to), forward, own), pieces);

    private Bound OnParent(Bound bound) => bound.Point is { } point ? Bound.At(back.Apply(point)) : bound;

    private void AddMapped(Action<List<NurbsCurve>> add, List<NurbsCurve> pieces)
    {
        List<NurbsCurve> own = [];
        add(own);
        pieces.AddRange(own.Select(piece => piece.Transform(map)));
    }
}
