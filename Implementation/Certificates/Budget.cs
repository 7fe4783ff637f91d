namespace Eckhoff.Certificates;

/// <summary>Work is counted and not timed, so that every machine gives the same answer. A unit is about a nanosecond.</summary>
internal sealed class Budget(double billions)
{
    /// <summary>One operation on balls of doubles, and one on wide balls, beside 1 for a term of a dot product.</summary>
    public const double Narrow = 10,
        Wide = 100;

    private double spent;

    public double ShareLeft => 1 - spent / (1e9 * billions);

    /// <summary>Something was left undone for want of budget.</summary>
    public bool IsSpent => ShareLeft < 0;

    /// <summary>Pays for work before it is done. After the first refusal, all are refused.</summary>
    public bool Pays(double work)
    {
        spent += work;
        return !IsSpent;
    }
}
