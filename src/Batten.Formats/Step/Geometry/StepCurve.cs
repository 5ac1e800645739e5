namespace Batten.Formats;

/// <summary>
/// A curve as ISO 10303-42 has it: perhaps without ends, and on the standard's parameters, not those of its NURBS.
/// </summary>
internal abstract class StepCurve
{
    /// <summary>The error, relative to their size, of coordinates as most files round them.</summary>
    protected const double RelativeRounding = 1e-10;

    /// <summary>The widest gap between a curve's ends, relative to its size, across which a part can run on.</summary>
    protected const double WidestSeam = 1e-2;

    /// <summary>The parameters, or null if the curve has no ends.</summary>
    public virtual Interval? Range => null;

    public abstract Point3 PointAt(double t);

    /// <summary>The parameter of the point nearest to another.</summary>
    public abstract double ParameterOf(Point3 point);

    /// <summary>Adds what runs from one bound to another. Equal bounds on a closed curve mean all of it.</summary>
    /// <param name="from">Where the result starts.</param>
    /// <param name="to">Where it ends.</param>
    /// <param name="forward">Whether it runs with the parameter, which picks one of the two ways round a closed curve.</param>
    /// <param name="pieces">Takes the result, in order.</param>
    public abstract void Cut(Bound from, Bound to, bool forward, List<NurbsCurve> pieces);

    /// <summary>Adds the whole curve, which must have ends.</summary>
    public virtual void AddWhole(List<NurbsCurve> pieces) => Cut(new(Range!.Value.Start), new(Range.Value.End), true, pieces);

    /// <summary>Makes the pieces from an index on run the other way.</summary>
    protected static void Reverse(List<NurbsCurve> pieces, int first)
    {
        pieces.Reverse(first, pieces.Count - first);
        for (int i = first; i < pieces.Count; i++)
            pieces[i] = pieces[i].Reverse();
    }

    /// <summary>One end of a part of a curve: a point on or near it, or else a parameter.</summary>
    public readonly record struct Bound(double Parameter, Point3? Point = null)
    {
        public static Bound At(Point3 point) => new(double.NaN, point);

        public double ParameterOn(StepCurve curve) => Point is { } point ? curve.ParameterOf(point) : Parameter;

        public Point3 PointOn(StepCurve curve) => Point ?? curve.PointAt(Parameter);
    }
}
