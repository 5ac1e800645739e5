namespace Batten.Tests.Numerics;

public class RootSearchTests
{
    [Theory]
    [InlineData(1, 1.0, 14)]
    [InlineData(1, -1.0, 14)]
    [InlineData(3, 1.0, 150)]
    [InlineData(9, -1.0, 150)]
    public void Secants_close_in_on_a_root_of_any_odd_multiplicity(int multiplicity, double sign, int mostSteps)
    {
        double Value(double x) => sign * Math.Pow(x * x - 2, multiplicity);
        var search = RootSearch.Between(new Interval(-1, 3), Value(-1), Value(3), resolution: 1e-15);
        int steps = 1;
        while (search.Secant(Value(search.X)))
            steps++;
        Expect.Near(Math.Sqrt(2), search.X, 2e-15);
        Assert.InRange(steps, 1, mostSteps);
    }

    [Fact]
    public void Bisection_rescues_a_Newton_step_that_leaves_the_bracket()
    {
        var search = new RootSearch(new Interval(-20, 30), rising: true, guess: 25);
        while (search.X != 1 && search.Newton(Math.Atan(search.X - 1), 1 / (1 + Math.Pow(search.X - 1, 2))))
            Assert.InRange(search.X, -20, 30);
        Expect.Near(1, search.X, 1e-15);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(1e-200)]
    public void A_step_function_is_bisected_to_neighboring_doubles(double edge)
    {
        var search = new RootSearch(new Interval(0, 1), rising: true, guess: 0.5);
        int steps = 1;
        while (search.Newton(search.X < edge ? -1 : 1, double.NaN))
            steps++;
        Assert.InRange(search.X, Math.BitDecrement(edge), edge);
        Assert.InRange(steps, 1, 80);
    }
}
