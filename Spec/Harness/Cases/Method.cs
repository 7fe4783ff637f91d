using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>A method of the library as a subject. It reads coefficients on demand, so any M is cheap.</summary>
internal sealed record Method(string Name) : ISubject
{
    /// <summary>The amended Algorithm 3: a matrix pencil, a blurred box, and a stride that is raised step by step.</summary>
    public static Method Full { get; } = new("Full");

    /// <summary>Algorithm 3 when it has to estimate J.</summary>
    public static Method Unaided { get; } = new("Full, not told J");

    public static Method Half { get; } = new("BY 2011");

    public static Method Consecutive { get; } = new("Eckhoff");

    public static Method Prony { get; } = new("Prony");

    public static Method Printed { get; } = new("Algorithm 3 as printed");

    /// <summary>It runs at the order that it is told.</summary>
    public static Method PrintedHalf { get; } = new("Algorithm 1 as printed");

    public static Method PrintedProny { get; } = new("Prony on 2K samples");

    /// <summary>Beyond the paper, and so not among <see cref="All"/>.</summary>
    public static Method Optimal { get; } = new("optimal");

    /// <summary>Likewise. It is told K, d and J, and reads every coefficient.</summary>
    public static Method Auto { get; } = new("auto");

    public static IReadOnlyList<Method> All { get; } = [Full, Half, Consecutive, Prony];

    public Abilities Abilities { get; } =
        new(Reconstruct.MaxAlgebraicJumps, Reconstruct.MaxAlgebraicOrder, Precision.MaxDigits);

    public IReadOnlyList<Jump<T>> Solve<T>(Request<T> request)
        where T : struct, IReal<T> => Run(request).Jumps;

    public Reconstruction<T> Run<T>(Request<T> request)
        where T : struct, IReal<T>
    {
        var (spectrum, jumps, order, separation) = request;
        return this == Full ? Reconstruct.Full(spectrum, jumps, order, separation)
            : this == Unaided ? Reconstruct.Full(spectrum, jumps, order)
            : this == Half ? Reconstruct.Half(spectrum, jumps, order, separation)
            : this == Optimal ? Reconstruct.Optimal(spectrum, jumps, order, separation)
            : this == Auto ? Reconstruct.Auto(spectrum, jumps, order, separation)
            : this == Consecutive ? Reconstruct.Consecutive(spectrum, jumps, order, separation)
            : this == Printed ? new(spectrum, PrintedChain.Algorithm3(request), order)
            : this == PrintedHalf ? new(spectrum, PrintedChain.Algorithm1(request), order)
            : this == PrintedProny ? new(spectrum, PrintedChain.Prony(request), order: 0)
            : Reconstruct.Prony(spectrum, jumps);
    }

    public override string ToString() => Name;
}
