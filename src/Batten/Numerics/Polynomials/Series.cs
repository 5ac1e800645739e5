namespace Batten;

/// <summary>A number with a bound on its error (ball arithmetic).</summary>
internal readonly record struct Ball(double Value, double Error)
{
    /// <summary>Whether the error cannot explain the value.</summary>
    public bool IsNonzero => Math.Abs(Value) > Error;

    public static Ball operator +(Ball a, Ball b) => new(a.Value + b.Value, a.Error + b.Error);

    public static Ball operator -(Ball a, Ball b) => new(a.Value - b.Value, a.Error + b.Error);

    // The inputs' errors are many times the rounding of this arithmetic, which is therefore not counted.
    public static Ball operator *(Ball a, Ball b) =>
        new(a.Value * b.Value, Math.Abs(a.Value) * b.Error + a.Error * (Math.Abs(b.Value) + b.Error));

    public static Ball operator *(double factor, Ball a) => new(factor * a.Value, Math.Abs(factor) * a.Error);

    public static Ball operator /(Ball a, double divisor) => new(a.Value / divisor, a.Error / Math.Abs(divisor));
}

/// <summary>
/// The memory of some power series of one length. Each thread reuses its own, so that batches allocate nothing.
/// </summary>
internal sealed class SeriesStore
{
    [ThreadStatic]
    private static SeriesStore? ofThread;

    private Ball[] terms = new Ball[256];
    private int used;

    /// <summary>The number of terms of each series.</summary>
    public int Length { get; private set; }

    public ref Ball this[int index] => ref terms[index];

    /// <summary>Starts a new computation, which ends the life of this thread's earlier series.</summary>
    public static SeriesStore Start(int length)
    {
        var store = ofThread ??= new SeriesStore();
        (store.Length, store.used) = (length, 0);
        return store;
    }

    public Series Zero()
    {
        if (used + Length > terms.Length)
            Array.Resize(ref terms, 2 * (used + Length));
        terms.AsSpan(used, Length).Clear();
        used += Length;
        return new Series(this, used - Length);
    }
}

/// <summary>A truncated power series in s whose terms know their errors.</summary>
internal readonly struct Series(SeriesStore store, int start)
{
    public int Length => store.Length;

    public ref Ball this[int power] => ref store[start + power];

    public static Series operator +(Series a, Series b) => a.Termwise(b, static (x, y) => x + y);

    public static Series operator -(Series a, Series b) => a.Termwise(b, static (x, y) => x - y);

    public static Series operator *(Series a, Series b)
    {
        var product = a.Zero();
        for (int k = 0; k < a.Length; k++)
        {
            for (int i = 0; i <= k; i++)
                product[k] += a[i] * b[k - i];
        }

        return product;
    }

    public static Series operator /(Series a, double divisor)
    {
        var quotient = a.Zero();
        for (int k = 0; k < a.Length; k++)
            quotient[k] = a[k] / divisor;
        return quotient;
    }

    private Series Zero() => store.Zero();

    private Series Termwise(Series other, Func<Ball, Ball, Ball> operation)
    {
        var result = Zero();
        for (int k = 0; k < Length; k++)
            result[k] = operation(this[k], other[k]);
        return result;
    }
}

/// <summary>A vector whose components are power series.</summary>
internal readonly record struct VectorSeries(Series X, Series Y, Series Z)
{
    /// <summary>The power of the first term that errors cannot explain, or -1.</summary>
    public int Order
    {
        get
        {
            for (int k = 0; k < X.Length; k++)
            {
                if (X[k].IsNonzero || Y[k].IsNonzero || Z[k].IsNonzero)
                    return k;
            }

            return -1;
        }
    }

    /// <summary>The term of power <see cref="Order"/>.</summary>
    public Vec3 Leading => Order is >= 0 and int k ? new(X[k].Value, Y[k].Value, Z[k].Value) : Vec3.Zero;

    public static VectorSeries operator -(VectorSeries a, VectorSeries b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static VectorSeries operator *(Series factor, VectorSeries a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static VectorSeries operator /(VectorSeries a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    public Series Dot(VectorSeries other) => X * other.X + Y * other.Y + Z * other.Z;

    public VectorSeries Cross(VectorSeries other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}
