using System.Globalization;
using System.Numerics;
using CsCheck;

namespace Batten.Tests.Numerics;

public class RationalTests
{
    private static readonly Gen<double> AnyDouble = Gen.Long.Select(BitConverter.Int64BitsToDouble).Where(double.IsFinite);
    private static readonly Gen<Rational> Small = Gen.Select(Gen.Int[-30, 30], Gen.Int[1, 30], (a, b) => new Rational(a, b));

    [Fact]
    public void The_default_value_is_zero()
    {
        Assert.Equal(new Rational(0, -5), default);
        Assert.Equal(new Rational(0, 7).GetHashCode(), default(Rational).GetHashCode());
        Assert.Equal("0", (new Rational(1, 6) - new Rational(1, 6)).ToString());
    }

    [Fact]
    public void Arithmetic_follows_the_schoolbook_rules() => Small.Select(Small).Check((x, y) =>
    {
        var (a, b, c, d) = (x.Numerator, x.Denominator, y.Numerator, y.Denominator);
        Assert.Equal(new Rational(a * d + c * b, b * d), x + y);
        Assert.Equal(new Rational(a * d - c * b, b * d), x - y);
        Assert.Equal(new Rational(a * c, b * d), x * y);
        Assert.Equal(((double)x).CompareTo((double)y), x.CompareTo(y));
        if (y == 0)
            Assert.Throws<DivideByZeroException>(() => x / y);
        else
            Assert.Equal((new Rational(a * d, b * c), new Rational(a * d % (b * c), b * d)), (x / y, x % y));
    }, 500);

    [Fact]
    public void Rounding_agrees_with_the_processor() => AnyDouble.Select(AnyDouble).Check((x, y) =>
    {
        Assert.Equal(x, double.CreateChecked(Create<Rational>(x)));
        Assert.Equal(x, (double)Rational.FromShortestDecimal(x));
        Assert.Equal(x * y, (double)((Rational)x * (Rational)y));
        Assert.Equal(x + y, (double)((Rational)x + (Rational)y));
        Assert.Equal((float)x, float.CreateChecked((Rational)x));
    }, 500);

    [Fact]
    public void The_shortest_decimal_of_every_power_of_two_reads_back() => Assert.All(
        Enumerable.Range(-1074, 2098).Select(exponent => Math.ScaleB(1, exponent)),
        power => Assert.Equal(power, (double)Rational.FromShortestDecimal(power)));

    [Theory]
    [InlineData("4.9e-324")]
    [InlineData("2.4703282292062327e-324")]
    [InlineData("2.4703282292062328e-324")]
    [InlineData("-2.2250738585072011e-308")]
    [InlineData("1.7976931348623158e308")]
    [InlineData("1.7976931348623159e308")]
    [InlineData("-1e9999")]
    [InlineData("9007199254740993")]
    [InlineData("9007199254740995")]
    public void Ties_subnormals_and_overflow_round_as_the_parser_of_doubles_does(string text) =>
        Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), (double)Rational.Parse(text));

    [Fact]
    public void Other_numbers_convert_exactly()
    {
        Assert.Equal(new Rational(-3, BigInteger.One << 1074), (Rational)(-3 * double.Epsilon));
        Assert.Equal(new Rational(1, 10), Rational.CreateChecked(0.1m));
        Assert.Equal(1m / 3, decimal.CreateChecked(new Rational(1, 3)));
        Assert.Equal(-2, int.CreateChecked(new Rational(-8, 3)));
        Assert.Equal(byte.MaxValue, byte.CreateSaturating((Rational)1000));
        Assert.Throws<OverflowException>(() => Rational.CreateChecked(double.NaN));
    }

    [Theory]
    [InlineData("1/3", "1/3")]
    [InlineData("0.1", "1/10")]
    [InlineData("1e-8", "1/100000000")]
    [InlineData(" -.5E+1 ", "-5")]
    [InlineData("1.5 / -6", "-1/4")]
    public void Text_is_read_exactly(string text, string expected) => Assert.Equal(expected, Rational.Parse(text).ToString());

    [Theory]
    [InlineData("", "not a number")]
    [InlineData("1,5", "not a number")]
    [InlineData("1/2/3", "not a number")]
    [InlineData(".-5", "not a number")]
    [InlineData("NaN", "not a number")]
    [InlineData("1/0", "divides by zero")]
    [InlineData("1e999999999999", "exponent")]
    [InlineData("1e-2147483648", "exponent")]
    public void Bad_text_is_refused_with_its_cause(string text, string cause)
    {
        Assert.False(Rational.TryParse(text, out _));
        Assert.Contains(cause, Assert.Throws<FormatException>(() => Rational.Parse(text)).Message);
    }

    private static T Create<T>(double value)
        where T : INumber<T> => T.CreateChecked(value);
}
