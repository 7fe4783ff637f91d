using Eckhoff;
using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>Reads the file of --response. Its k means what that of the data means, so --sign applies to it too.</summary>
internal static class ResponseInput
{
    /// <param name="account">Of the data. It gets a line for this file, and any guesses about it.</param>
    public static Spectrum<Real64> Read(ReconstructOptions options, Account account)
    {
        InputRequest input = new(options.ResponseFile!) { DecimalComma = options.DecimalComma };
        return input.Blame(() =>
        {
            var own = new Account();
            var reader = new CoefficientReader<Real64>(DataFile.ReadColumns(input, own), new(null, null));
            var list = reader.Exponential();
            var convention = new FourierConvention<Real64>(
                Interval<Real64>.Fourier,
                Normalisation.Series,
                options.PositiveExponent ?? false,
                0
            );
            var response = convention.ToSpectrum(list.Values, list.IsReal);
            Check(response, options.Basis);
            account.Note(
                $"the response H(k) is in {input.Name}: {string.Join("; ", own.Notes.Prepend(list.Description))}"
            );
            foreach (string warning in own.Warnings)
            {
                account.Guess($"In {input.Name}:", warning);
            }

            return response;
        });
    }

    private static void Check(Spectrum<Real64> response, Basis basis)
    {
        if (response[0] == default)
        {
            throw new UsageException(
                "H(0) is zero or absent, which leaves the mean of the function open. Start at k = 0."
            );
        }

        if (basis != Basis.Fourier && Enumerable.Range(0, (int)response.Bandwidth + 1).Any(k => response[k].Im != 0))
        {
            throw new UsageException($"the response of a {basis.Word()} series must be real.");
        }
    }
}
