namespace Batten.Tests.Regions;

public class BooleanPropertyTests
{
    [Theory]
    [InlineData(2, 150)]
    [InlineData(5, 40)]
    [InlineData(9, 40)]
    public void Booleans_of_shapes_that_touch_and_coincide_agree_with_Clipper_and_with_winding_numbers(int kinds, int cases) =>
        Property.Seeds.Check(seed => RegionJudge.RandomBooleans(new Random(seed), kinds), cases: cases);

    [Theory]
    [InlineData(2, 60)]
    [InlineData(5, 30)]
    [InlineData(9, 10)]
    public void Offsets_keep_their_distance_from_the_region(int kinds, int cases) =>
        Property.Seeds.Check(seed => RegionJudge.RandomOffset(new Random(seed), kinds), cases: cases);
}
