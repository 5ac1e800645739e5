namespace Batten;

/// <summary>Compensated summation with Knuth's two-sum: the error hardly grows with the number of terms.</summary>
internal struct CompensatedSum
{
    private double total;
    private double lost;

    public readonly double Value => total + lost;

    public void Add(double term)
    {
        double sum = total + term, taken = sum - total;
        lost += total - (sum - taken) + (term - taken);
        total = sum;
    }
}
