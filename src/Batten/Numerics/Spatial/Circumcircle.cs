namespace Batten;

/// <summary>The circle through three points, as seen from the first. It has no center, so a flat one loses no digits.</summary>
/// <param name="Normal">The unit normal about which the points run counterclockwise, or zero if they are collinear.</param>
/// <param name="Tangent">The unit tangent at the first point.</param>
/// <param name="Curvature">The reciprocal of the radius.</param>
/// <param name="Bulge">The tangent of a quarter of the sweep from the first point to the third.</param>
internal readonly record struct Circumcircle(Vec3 Normal, Vec3 Tangent, double Curvature, double Bulge)
{
    /// <summary>Takes the chords from the first point to the second, and from there to the third.</summary>
    public static Circumcircle Along(Vec3 firstChord, Vec3 secondChord)
    {
        // By the inscribed angle theorem, the two chords turn by half the sweep.
        Vec3 first = firstChord.NormalizedOrZero(), second = secondChord.NormalizedOrZero(), whole = firstChord + secondChord;
        Vec3 turn = second - first, ahead = second + first, normal = ahead.Cross(turn).NormalizedOrZero();
        double sine = turn.Length * ahead.Length / 2;
        var tangent = (first.Dot(second) * whole - sine * normal.Cross(whole)).NormalizedOrZero();
        return new Circumcircle(normal, tangent, 2 * sine / whole.Length, turn.Length / ahead.Length);
    }
}
