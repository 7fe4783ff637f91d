namespace Eckhoff.Auto;

/// <summary>A limit on the work of a search. It counts operations, so that a result never depends on the machine.</summary>
internal sealed class Budget
{
    /// <summary>Some ten times the median for plain or noisy data at M = 1000. Beyond that it grows like a fit of M/25 jumps.</summary>
    private const double Operations = 4e9;

    private double left = double.PositiveInfinity;

    public bool IsSpent => left < 0;

    public void Renew(int top) => left = Operations * Math.Pow(Math.Max(1, top / 1000.0), 3);

    /// <summary>A fit costs a QR factorisation, and the making of its columns.</summary>
    public void Spend(int rows, int columns) => left -= (double)rows * (columns + 4) * (columns + 60);
}
