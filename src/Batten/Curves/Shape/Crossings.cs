namespace Batten;

/// <summary>A place where a curve or its control polygon meets a line or a plane.</summary>
/// <param name="Parameters">
/// One parameter, or the stretch that lies on the line or plane. On a polygon, control point i has the parameter i.
/// </param>
/// <param name="Point">The point at the start of <paramref name="Parameters"/>.</param>
/// <param name="Kind">
/// Crossing if the sides before and after differ. At the start and the end there is only one, so they touch.
/// </param>
public readonly record struct Encounter(Interval Parameters, Point3 Point, IntersectionKind Kind)
{
    /// <summary>Whether a whole stretch lies on the line or plane, and not only a point.</summary>
    public bool IsOverlap => Parameters.Length > 0;
}

/// <summary>How a curve or its control polygon passes a line or a plane, from start to end.</summary>
public sealed class Crossings
{
    internal Crossings(List<PlaneContact> contacts)
    {
        Encounters =
        [
            .. contacts.Select(contact => new Encounter(
                contact.Parameters,
                contact.Point,
                contact.Before * contact.After < 0 ? IntersectionKind.Crossing : IntersectionKind.Touching)),
        ];
        Count = Encounters.Count(encounter => encounter.Kind == IntersectionKind.Crossing);
    }

    /// <summary>How often the signed distance changes sign, zeros skipped. A change across a discontinuity counts.</summary>
    public int Count { get; }

    /// <summary>The crossings and the touches, in order.</summary>
    public IReadOnlyList<Encounter> Encounters { get; }
}
