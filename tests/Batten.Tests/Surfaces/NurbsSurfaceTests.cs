namespace Batten.Tests;

public class NurbsSurfaceTests
{
    private static readonly Point3[] Saddle = [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 1)];

    [Fact]
    public void A_broken_rule_is_named_with_its_place()
    {
        Refused("In v: knot 2 is -1, after 0; knots must not decrease", () => new(1, 1, [0, 0, 1, 1], [0, 0, -1, 1], Saddle));
        Refused("In u: the degree is 0", () => new(0, 1, [0, 0, 1, 1], [0, 0, 1, 1], Saddle));
        Refused("need 3 × 2", () => new(1, 1, [0, 0, 1, 2, 2], [0, 0, 1, 1], Saddle));
        Refused("3 weights for 4 points", () => new(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], Saddle, [1, 1, 1]));
        Refused("Weight (1, 0) is 0", () => new(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], Saddle, [1, 1, 0, 1]));
        Refused("Point (1, 1) is", () => new(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], [.. Saddle[..3], new(double.NaN, 0, 0)]));

        static void Refused(string words, Func<NurbsSurface> make) =>
            Assert.Contains(words, Assert.ThrowsAny<ArgumentException>(make).Message);
    }
}
