using CsCheck;

namespace Batten.Tests.Basis;

public class DiscreteBSplinesTests
{
    // Thirds with many repeats, so that ends are clamped, unclamped, half clamped and overfull, and new knots hit old ones.
    private static readonly Gen<Problem> Problems = Property.Seeds.Select(seed =>
    {
        var random = new Random(seed);
        int degree = random.Next(1, 5), count = 2 * degree + 2 + random.Next(4);
        int nonEmpty = random.Next(degree + 1, count - degree);
        var thirds = new int[count];
        for (int i = 1; i < count; i++)
            thirds[i] = thirds[i - 1] + (i == nonEmpty ? 1 : random.Next(2) * random.Next(1, 3));

        Rational InDomain() => new(random.Next(2 * thirds[degree], 2 * thirds[^(degree + 1)] + 1), 6);
        Rational[] Draw() => [.. Enumerable.Range(0, random.Next(5)).Select(_ => InDomain())];
        return new Problem(degree, [.. thirds.Select(third => new Rational(third, 3))], Draw(), Draw());
    });

    [Fact]
    public void Each_old_basis_function_is_its_column_times_the_new_ones() => Problems.Check(problem =>
    {
        var matrix = problem.Insert(problem.First);
        Assert.Equal(problem.Knots.Concat(problem.First).Order(), matrix.NewKnots);
        AssertSameFunctions(problem, matrix);
    });

    [Fact]
    public void Elevation_rewrites_each_basis_function_in_the_higher_degree() => Problems.Check(
        problem => AssertSameFunctions(problem, problem.Elevate(problem.First.Length)), cases: 40);

    [Fact]
    public void Rows_are_not_negative_and_sum_to_one() => Problems.Check(problem =>
    {
        foreach (var matrix in new[] { problem.Insert(problem.First), problem.Elevate(problem.Second.Length) })
        {
            for (int row = 0; row < matrix.RowCount; row++)
            {
                Rational[] entries = [.. matrix.EntriesOf(row)];
                Assert.All(entries, entry => Assert.True(entry.Sign >= 0));
                Assert.Equal(Rational.One, entries.Aggregate((sum, entry) => sum + entry));
                Assert.InRange(matrix.FirstColumnOf(row), 0, matrix.ColumnCount - entries.Length);
            }
        }
    });

    [Fact]
    public void Inserting_in_two_steps_multiplies_the_matrices() => Problems.Check(problem =>
    {
        var first = problem.Insert(problem.First);
        var second = DiscreteBSplines.InsertionMatrix<Rational>(problem.Degree, [.. first.NewKnots], problem.Second);
        Assert.Equal(problem.Insert([.. problem.First, .. problem.Second]).ToDense(), second.ToDense() * first.ToDense());
    });

    [Fact]
    public void At_a_knot_repeated_degree_times_a_row_holds_the_values_of_the_basis() => Problems.Check(problem =>
    {
        foreach (var t in problem.First.Where(t => t < problem.Knots[^(problem.Degree + 1)]))
        {
            var matrix = problem.Insert([.. Enumerable.Repeat(t, problem.Degree)]);
            int row = matrix.NewKnots.ToList().LastIndexOf(t) - problem.Degree;
            Assert.Equal(BasisAt(problem.Degree, problem.Knots, t).AsSpan(), matrix.ToDense().Row(row));
        }
    });

    [Fact]
    public void Doubles_give_the_exact_entries_rounded() => Problems.Check(problem =>
    {
        double[] Rounded(Rational[] values) => Array.ConvertAll(values, value => (double)value);
        var exact = problem.Insert(problem.First).ToDense().ConvertTo<double>().AsSpan();
        var rounded =
            DiscreteBSplines.InsertionMatrix<double>(problem.Degree, Rounded(problem.Knots), Rounded(problem.First)).ToDense();
        for (int i = 0; i < exact.Length; i++)
            Expect.Near(exact[i], rounded.AsSpan()[i], exact[i] == 0 ? 0 : 1e-13);
    });

    [Fact]
    public void A_quadratic_bezier_curve_becomes_a_cubic_by_thirds() => Assert.Equal(
        "[1 0 0; 1/3 2/3 0; 0 2/3 1/3; 0 0 1]",
        DiscreteBSplines.ElevationMatrix<Rational>(2, [0, 0, 0, 1, 1, 1], 1).ToDense().ToString());

    [Fact]
    public void Bad_knots_and_degrees_are_refused_by_name()
    {
        static string Refusal(Func<object> call) => Assert.ThrowsAny<ArgumentException>(call).Message;
        Assert.Contains("New knot 1 is 2", Refusal(() => DiscreteBSplines.InsertionMatrix<Rational>(1, [0, 0, 1, 3], [1, 2])));
        Assert.Contains("New knot 0 is NaN", Refusal(() => DiscreteBSplines.InsertionMatrix(1, [0.0, 0, 1, 1], [double.NaN])));
        Assert.Contains("must not decrease", Refusal(() => DiscreteBSplines.ElevationMatrix<Rational>(1, [0, 2, 1, 3], 1)));
        Assert.Contains("limit is degree 64", Refusal(() => DiscreteBSplines.ElevationMatrix<Rational>(1, [0, 0, 1, 1], 64)));
    }

    // Polynomials that agree at degree + 1 places of a span are the same.
    private static void AssertSameFunctions(Problem problem, RefinementMatrix<Rational> matrix)
    {
        Rational[] knots = [.. matrix.NewKnots];
        int degree = matrix.NewDegree;
        Assert.Equal(
            (problem.Knots[problem.Degree], problem.Knots[^(problem.Degree + 1)]), (knots[degree], knots[^(degree + 1)]));
        var dense = matrix.ToDense();
        foreach (int span in Enumerable.Range(degree, matrix.RowCount - degree).Where(span => knots[span] < knots[span + 1]))
        {
            for (int i = 0; i <= degree; i++)
            {
                var t = knots[span] + new Rational(i, degree + 1) * (knots[span + 1] - knots[span]);
                Assert.Equal(BasisAt(problem.Degree, problem.Knots, t), BasisAt(degree, knots, t) * dense);
            }
        }
    }

    private static DenseMatrix<Rational> BasisAt(int degree, Rational[] knots, Rational t)
    {
        Rational[] values = [.. knots.Zip(knots.Skip(1), (low, high) => low <= t && t < high ? Rational.One : Rational.Zero)];
        for (int p = 1; p <= degree; p++)
        {
            for (int i = 0; i < values.Length - p; i++)
            {
                values[i] = (values[i].Sign == 0 ? 0 : (t - knots[i]) / (knots[i + p] - knots[i]) * values[i])
                    + (values[i + 1].Sign == 0 ? 0 : (knots[i + p + 1] - t) / (knots[i + p + 1] - knots[i + 1]) * values[i + 1]);
            }
        }

        return new(1, values.Length - degree, values.AsSpan(..^degree));
    }

    private sealed record Problem(int Degree, Rational[] Knots, Rational[] First, Rational[] Second)
    {
        public RefinementMatrix<Rational> Insert(Rational[] knots) =>
            DiscreteBSplines.InsertionMatrix<Rational>(Degree, Knots, knots);

        public RefinementMatrix<Rational> Elevate(int by) => DiscreteBSplines.ElevationMatrix<Rational>(Degree, Knots, by);

        public override string ToString() =>
            $"{Degree}; {string.Join(' ', Knots)}; {string.Join(' ', First)}; {string.Join(' ', Second)}";
    }
}
