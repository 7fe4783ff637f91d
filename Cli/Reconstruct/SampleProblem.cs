using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>Values at a + jL/N for j = 0..N−1, on the interval [a, a + L).</summary>
internal sealed record SampleProblem<T>(ReconstructOptions Options, Complex<T>[] Values, Interval<T> Domain)
    : Problem<T>
    where T : struct, IReal<T>
{
    public static SampleProblem<T> Read(ReconstructOptions options, Columns columns)
    {
        var samples = SampleReader.Read(columns, options.Domain?.To<T>());
        var (values, domain, description) = samples;
        return new(options, values, domain)
        {
            LengthError = samples.Error,
            Description = [description, $"one period is {Wording.Period(domain)} (see --domain)"],
        };
    }

    public override Result<T> Solve()
    {
        if (!Options.JudgesSamples)
        {
            var convention = new FourierConvention<T>(Domain, Normalisation.NumPy, false, Values.Length);
            return new FourierProblem<T>(Options, convention, Eckhoff.Auto.Samples.Transform(Values)).Solve();
        }

        var found = Eckhoff.Auto.Samples.Run(
            Values,
            Options.Hints(Interval<T>.Fourier, Domain, (Values.Length - 1) / 2)
        );
        return Result<T>.Of(found, Domain, Values.All(value => value.Im == 0), Thinned) with { GivenName = "samples" };
    }

    private Complex<T>[] Thinned(int count) =>
        count >= Values.Length
            ? Values
            : [.. Enumerable.Range(0, count).Select(i => Values[(long)i * Values.Length / count])];
}
