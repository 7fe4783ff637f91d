using Eckhoff.Numbers;

namespace EckhoffSpec.Generators;

/// <summary>A real periodic function of mean zero. Positions are in turns: x = 2π·turn.</summary>
internal interface IPart<T>
    where T : struct, IReal<T>
{
    /// <summary>The points between which it is analytic.</summary>
    IEnumerable<double> Breaks { get; }

    /// <summary>c_k for k ≥ 1.</summary>
    Complex<T> Coefficient(long k);

    T ValueAt(T turn);
}
