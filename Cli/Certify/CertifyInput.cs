using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Reconstructing;
using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace EckhoffSpec.Cli.Certifying;

/// <summary>The coefficients of a file, moved to [−π, π), with how far rounding may have moved each.</summary>
/// <param name="Account">How the file was read, in lines.</param>
internal sealed record CertifyInput(
    Spectrum<Big> Spectrum,
    double[] Rounding,
    Interval<Big> Domain,
    string[] Account,
    string[] Warnings
)
{
    /// <summary>Covers what reading and the conventions lose of 76 digits, for each k and each period from the origin.</summary>
    private const double Conversion = 1e-70;

    public static CertifyInput Read(ReconstructOptions given, double noise)
    {
        // Any method but auto takes an FFT for coefficients, and not for samples.
        var options = given with { Method = Method.Full };
        var account = new Account();
        var columns = DataFile.ReadColumns(options.Input, account);
        Limits.CheckSize(columns.Table.Rows, Real.Digits<Big>());
        var problem = (FourierProblem<Big>)FourierInput.Read<Big>(options, columns);
        string[] lines =
        [
            $"Read {options.Input.Name}: {columns.Table.Format}, columns {columns}, up to {columns.Digits} digits",
            .. account.Notes.Concat(problem.Description).Select(line => $"  {line}"),
        ];
        string[] warnings = [.. account.Warnings, .. Doubts(problem)];

        // The conventions only reorder, turn and scale, so they carry the bounds on the rounding as they do the values.
        var ofValue = Formats.Rounding.Of<Big>(columns);
        var bounds = (
            (FourierProblem<Big>)FourierInput.Read<Big>(options, columns, value => (Big)ofValue(value))
        ).Spectrum;
        var (c, domain) = (problem.Spectrum, problem.Convention.Domain);
        double periods = 1 + Real.Abs(domain.Centre / domain.Length).ToDouble();
        double Error(int k) =>
            (bounds[k].Abs * (1 + 1e-12) + c[k].Abs * (Conversion * (1 + Math.Abs(k)) * periods)).ToDouble();

        int[] indices = [.. Enumerable.Range(0, (int)options.Bandwidth(c.Bandwidth) + 1)];
        foreach (int k in indices.Skip(1))
        {
            if (!(c[k].Abs <= Assumptions.Largest))
            {
                throw new UsageException($"c_{k} is above 1e100. Scale the data down.");
            }

            if ((c[k] - c[-k].Conjugate).Abs > 2 * noise + Error(k) + Error(-k))
            {
                throw new UsageException(
                    $"a certificate needs a real function, but c_-{k} is not the conjugate of c_{k}. "
                        + "If they differ by noise, bound it with --noise."
                );
            }
        }

        return new(
            Eckhoff.Spectrum.OfReal(indices.Select(k => c[k])),
            [.. indices.Select(Error)],
            domain,
            lines,
            warnings
        );
    }

    private static IEnumerable<string> Doubts(FourierProblem<Big> problem)
    {
        if (problem.Convention.Normalisation.IsDiscrete())
        {
            yield return "The FFT of samples differs from the Fourier coefficients by aliasing, about (the sum of the jumps)/N. "
                + "The guarantee holds only if --noise covers that.";
        }

        if (problem.LengthError > 0)
        {
            yield return "The period comes from rounded frequencies, and is taken as exact. Give the true one with --domain.";
        }
    }
}
