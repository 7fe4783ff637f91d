namespace Eckhoff.Numbers;

/// <summary>Work that can run in any number type.</summary>
internal interface IPrecisionTask<out TResult>
{
    TResult Run<T>()
        where T : struct, IReal<T>;
}

/// <summary>Chooses the number type for a precision that is known only at run time.</summary>
internal static class Precision
{
    public static int MaxDigits => Real.Digits<Wide<Bits2048>>();

    /// <summary>Runs the task in the fastest type that holds so many digits. "16 digits" means double.</summary>
    public static TResult Run<TResult>(int digits, IPrecisionTask<TResult> task)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, MaxDigits);
        return digits <= 16 ? task.Run<Real64>()
            : digits <= Real.Digits<DoubleDouble>() ? task.Run<DoubleDouble>()
            : digits <= Real.Digits<Wide<Bits256>>() ? task.Run<Wide<Bits256>>()
            : digits <= Real.Digits<Wide<Bits576>>() ? task.Run<Wide<Bits576>>()
            : task.Run<Wide<Bits2048>>();
    }
}
