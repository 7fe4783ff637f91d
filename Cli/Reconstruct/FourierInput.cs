using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Cli.Reconstructing;

/// <summary>Applies the flags for conventions to a file of Fourier coefficients.</summary>
internal static class FourierInput
{
    /// <summary>How far, relatively, rounded frequencies may put the period from that of --domain.</summary>
    private const double PeriodSlack = 1e-3;

    /// <param name="standIn">Gives a number to put through the conventions in place of each of the file's.</param>
    public static Problem<T> Read<T>(
        ReconstructOptions options,
        Columns columns,
        Func<Complex<T>, Complex<T>>? standIn = null
    )
        where T : struct, IReal<T>
    {
        var reader = new CoefficientReader<T>(columns, options.Numbering) { StandIn = standIn };
        Memory.Release();
        var domain = Period(options, reader.Period?.Length, columns.Account);
        var form = FormOfPhase(options, columns, reader);
        var problem =
            columns.IsTrigonometric || form is not null
                ? Trigonometric(options, reader, form, domain, ColumnNames.IsRms(columns.Name(columns.Parts[0])))
            : options.Normalisation?.IsDiscrete() == true && reader.IsBareReals
                ? PerhapsPacked(options, reader, domain, columns.Account)
            : Exponential(options, reader, domain, columns.Account);
        return problem with { LengthError = options.Domain is null ? reader.Period?.Error ?? 0 : 0 };
    }

    private static Interval<T> Period<T>(ReconstructOptions options, T? ofFile, Account account)
        where T : struct, IReal<T>
    {
        var domain = options.Domain?.To<T>() ?? (ofFile is { } length ? new(0, length) : Interval<T>.Fourier);
        if (ofFile is { } period && Real.Abs(period / domain.Length - 1) > PeriodSlack)
        {
            account.Guess(
                $"The frequencies give a period of {Wording.Point(period)}, but that of --domain is used.",
                "Leave the flag out to follow the file."
            );
        }

        return domain;
    }

    /// <summary>Null unless the columns are the amplitudes and phases of real terms.</summary>
    private static PhaseForm? FormOfPhase<T>(ReconstructOptions options, Columns columns, CoefficientReader<T> reader)
        where T : struct, IReal<T>
    {
        if (columns.IsSpice)
        {
            return options.Phase ?? new(IsSine: true, IsLag: false);
        }

        if (!columns.IsPolar || options.Phase is not null)
        {
            return columns.IsPolar || options.Phase is null
                ? options.Phase
                : throw new UsageException(
                    "--phase is for amplitudes and phases. If these are, pass --columns k,amplitude,phase."
                );
        }

        // Only c_k has a transform and negative k.
        if (options is not { PositiveExponent: null, Normalisation: null } || reader.IsTwoSided)
        {
            return null;
        }

        if (columns.Has(Role.Amplitude) || ColumnNames.IsRms(columns.Name(Role.Modulus)))
        {
            columns.Account.Guess(
                "Each amplitude A and phase is read as the term A cos(kx + phase).",
                "Say which form is meant with --phase, or call the column modulus in --columns if it is |c_k|."
            );
            return default(PhaseForm);
        }

        if (!ColumnNames.IsModulus(columns.Name(Role.Modulus)))
        {
            columns.Account.Guess(
                $"The column {Excerpt.Of(columns.Name(Role.Modulus))} beside the phase is read as |c_k|.",
                "If it is the amplitude A of a term A cos(kx + phase), which is twice that, pass --phase cos+."
            );
        }

        return null;
    }

    private static FourierProblem<T> Trigonometric<T>(
        ReconstructOptions options,
        CoefficientReader<T> reader,
        PhaseForm? form,
        Interval<T> domain,
        bool isRms
    )
        where T : struct, IReal<T>
    {
        if (options is not { PositiveExponent: null, Normalisation: null })
        {
            throw new UsageException("cosine and sine terms have no --sign or --normalisation. Leave the flag out.");
        }

        bool isHalved = options.HalvesConstant ?? form is null;
        var given = reader.Pairs();
        var pairs = form is { } phase ? given.Select(phase.ToPair) : given;
        pairs = isRms ? pairs.Select((pair, k) => k == 0 ? pair : pair * T.Sqrt(2)) : pairs;
        var convention = new FourierConvention<T>(domain, Normalisation.Series, false, 0);
        return new(options, convention, convention.ToSpectrum(CosineSine.ToExponential(pairs, isHalved), isReal: true))
        {
            Description =
            [
                $"{(form is null ? "cosine and sine coefficients" : "amplitudes and phases")} for k = "
                    + $"0..{given.Length - 1}"
                    + (isRms ? ", as root mean squares" : ""),
                Wording.Trigonometric(domain, isHalved, form),
            ],
        };
    }

    /// <summary>Libraries pack the FFT of real samples into real numbers in many ways, and no file says in which.</summary>
    private static Problem<T> PerhapsPacked<T>(
        ReconstructOptions options,
        CoefficientReader<T> reader,
        Interval<T> domain,
        Account account
    )
        where T : struct, IReal<T>
    {
        const string Remedy =
            "If their real and imaginary parts are packed into one column, as by FFTPACK, FFTW's half-complex order or interleaving, save them as re,im.";
        account.Guess("The values of the FFT are all real.", Remedy);
        try
        {
            return Exponential(options, reader, domain, account);
        }
        catch (UsageException refusal)
        {
            throw new UsageException($"{refusal.Message} The values are all real. {Remedy}");
        }
    }

    private static Problem<T> Exponential<T>(
        ReconstructOptions options,
        CoefficientReader<T> reader,
        Interval<T> domain,
        Account account
    )
        where T : struct, IReal<T>
    {
        if (options.HalvesConstant is not null)
        {
            throw new UsageException(
                "--constant-term is for cosine and sine columns. If these are, pass --columns k,a,b."
            );
        }

        var list = reader.Exponential();
        var normalisation = options.Normalisation ?? Normalisation.Series;
        int samples = normalisation.IsDiscrete() ? FftLength(options, list) : 0;
        var convention = new FourierConvention<T>(domain, normalisation, options.PositiveExponent ?? false, samples);
        string[] description = [list.Description, Wording.Exponential(convention)];

        // A whole FFT says exactly what its samples say, and no more.
        bool isWholeFft =
            samples > 0 && (list.TwoSidedCount is { } count ? count == samples : list.Values.Length == samples / 2 + 1);
        if (isWholeFft && options.JudgesSamples)
        {
            return new SampleProblem<T>(options, convention.ToSamples(list.Values, list.IsReal, list.Unpaired), domain)
            {
                Description = description,
            };
        }

        // The last bin of an even length holds the sum of c_(N/2) and c_(−N/2), and so neither.
        bool endsInSum = isWholeFft && list.TwoSidedCount is null && int.IsEvenInteger(samples);
        if (endsInSum || list.TwoSidedCount % 2 == 0)
        {
            account.LeaveOut(
                () => $"the value for k = {(list.TwoSidedCount ?? samples) / 2}, which has no partner",
                ""
            );
        }

        var values = new ArraySegment<Complex<T>>(list.Values)[..^(endsInSum ? 1 : 0)];
        return new FourierProblem<T>(options, convention, convention.ToSpectrum(values, list.IsReal))
        {
            Description = description,
        };
    }

    private static int FftLength<T>(ReconstructOptions options, CoefficientList<T> list)
        where T : struct, IReal<T>
    {
        int least = list.TwoSidedCount ?? Math.Max(1, 2 * (list.Values.Length - 1));
        int length = options.Length
            ?? list.TwoSidedCount
            ?? throw new UsageException(
                "half of an FFT does not show how many samples made it. Pass their number as --length N: "
                    + $"{least} or {least + 1} if this is all that rfft returned."
            );
        return length >= least
            ? length
            : throw new UsageException($"--length must be at least {least} for these values.");
    }
}
