using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>The values of --basis.</summary>
internal enum Basis
{
    Fourier,
    Cosine,
    Sine,
    Chebyshev,
    Legendre,
    Jacobi,
}

internal static class Bases
{
    public static string Word(this Basis basis) => basis.ToString().ToLowerInvariant();

    /// <summary>Whether --samples has a meaning in this basis.</summary>
    public static bool TakesSamples(this Basis basis) => basis is Basis.Fourier or Basis.Chebyshev;

    public static Problem<T> Read<T>(ReconstructOptions options, Columns columns)
        where T : struct, IReal<T> =>
        options.Basis switch
        {
            Basis.Cosine or Basis.Sine => HalfRangeProblem<T>.Read(options, columns),
            Basis.Chebyshev when options.Samples => ChebyshevSampleProblem<T>.Read(options, columns),
            Basis.Chebyshev => ChebyshevProblem<T>.Read(options, columns),
            Basis.Legendre or Basis.Jacobi => JacobiScaling<T>.Of(JacobiProblem<T>.Read(options, columns)),
            _ when options.Samples => SampleProblem<T>.Read(options, columns),
            _ => FourierInput.Read<T>(options, columns),
        };
}
