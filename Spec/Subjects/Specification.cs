using System.Diagnostics.CodeAnalysis;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Reports;

namespace EckhoffSpec.Spec;

/// <summary>Checks your own method from your own tests, as `eckhoff verify --subject` checks a program.</summary>
public static class Specification
{
    /// <summary>The ids of the claims that can judge a method, for one test each.</summary>
    public static IReadOnlyList<string> Claims { get; } =
    [.. Catalogue.All.Where(claim => claim.JudgesSubject).Select(claim => claim.Id)];

    /// <summary>Runs every claim that needs only a method's answers.</summary>
    /// <typeparam name="T">The number type that the method computes in. It is held to the digits of that
    /// type.</typeparam>
    /// <param name="method">Finds the jumps. Calls never overlap. An exception refutes the claim that asked.</param>
    /// <param name="maxJumps">The most jumps that it can find.</param>
    /// <param name="maxOrder">The highest order that it can work to.</param>
    /// <param name="seed">Decides every random draw.</param>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "It was released with its optional parameter.")]
    public static Conformance Check<T>(
        Func<Request<T>, IReadOnlyList<Jump<T>>> method,
        int maxJumps,
        int maxOrder,
        ulong seed = 1
    )
        where T : struct, IReal<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxJumps);
        ArgumentOutOfRangeException.ThrowIfNegative(maxOrder);
        return Check(
            method,
            new CheckOptions
            {
                MaxJumps = maxJumps,
                MaxOrder = maxOrder,
                Seed = seed,
            }
        );
    }

    /// <summary>The same with a baseline, a choice of claims and profile, and the report files.</summary>
    /// <exception cref="ArgumentException">An option is out of range, or the baseline cannot be used. No claim has run.</exception>
    /// <exception cref="IOException">The reports cannot be written.</exception>
    public static Conformance Check<T>(Func<Request<T>, IReadOnlyList<Jump<T>>> method, CheckOptions options)
        where T : struct, IReal<T>
    {
        ArgumentNullException.ThrowIfNull(method);
        ArgumentNullException.ThrowIfNull(options);
        int own = Math.Max(16, Real.Digits<T>());

        // Callers may look up lower-bound among the verdicts. No answer can fail it, so it is skipped.
        Claim[] catalogue = [.. Catalogue.All.Where(claim => claim.JudgesSubject || claim.Id == "lower-bound")];
        string? fault =
            options.MaxJumps < 1 ? "MaxJumps must be 1 or more."
            : options.MinOrder < 0 || options.MinOrder > options.MaxOrder ? "The orders need 0 ≤ MinOrder ≤ MaxOrder."
            : options.Digits < Outsider.LeastDigits || options.Digits > own
                ? $"Digits must be from {Outsider.LeastDigits} to {own}."
            : options.MaxBandwidth is < Outsider.LeastReach or > Outsider.MostReach
                ? $"MaxBandwidth must be from {Outsider.LeastReach} to {Outsider.MostReach}."
            : null;
        if (fault is not null)
        {
            throw new ArgumentException(fault, nameof(options));
        }

        var abilities = new Abilities(options.MaxJumps, options.MaxOrder, options.Digits ?? own) with
        {
            MinOrder = options.MinOrder,
            GivesMagnitudes = options.Magnitudes,
        };
        return Run(catalogue, Catalogue.All, options, new DelegateSubject<T>(options.Name, abilities, method));
    }

    /// <summary>Checks claims of your own. The options that describe a method do not apply.</summary>
    /// <param name="claims">Each begins with <see cref="Claim.Of"/>.</param>
    /// <exception cref="ArgumentException">A claim is ill-formed, or an option cannot be used. No claim has run.</exception>
    /// <exception cref="IOException">The reports cannot be written.</exception>
    public static Conformance Check(IEnumerable<Claim> claims, CheckOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        Claim[] own = [.. claims];
        string? fault = own.Select(claim => FaultOf(claim, own))
            .DefaultIfEmpty("There is no claim.")
            .FirstOrDefault(any => any is not null);
        return fault is null ? Run(own, own, options, null) : throw new ArgumentException(fault, nameof(claims));
    }

    private static string? FaultOf(Claim claim, Claim[] own)
    {
        try
        {
            Prose.ToText(claim.Statement);
        }
        catch (FormatException wrong)
        {
            return $"The statement of {claim.Id} has TeX that the report cannot show. {wrong.Message}";
        }

        // An id is part of the names of files.
        return claim.Id is not [not '.', ..]
            || !claim.Id.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '.')
                ? $"The id \"{claim.Id}\" may have only letters, digits, hyphens and dots."
            : own.Concat(Catalogue.All).Count(other => other.Id.Equals(claim.Id, StringComparison.OrdinalIgnoreCase))
            > 1
                ? $"The id {claim.Id} is taken, by another of your claims or by one of ours."
            : null;
    }

    /// <param name="known">The claims that a baseline or a kept case may name.</param>
    /// <param name="subject">Null for a user's claims.</param>
    private static Conformance Run(Claim[] claims, IReadOnlyList<Claim> known, CheckOptions options, ISubject? subject)
    {
        var profile = Array.Find([Profile.Quick, Profile.Full], any => any.Name == options.Profile);
        var selection = new Selection(options.Claims) { Known = known };
        string? fault =
            profile is null ? $"Profile must be \"quick\" or \"full\", not \"{options.Profile}\"."
            : selection.Idle(claims) is { } idle
                ? $"No claim {(subject is null ? "of yours" : "on a method")} matches \"{idle}\". "
                    + $"They are: {string.Join(", ", subject is null ? claims.Select(claim => claim.Id) : Claims)}."
            : options.Out is "" ? "Out is empty. Leave it null for no reports."
            : null;
        if (fault is not null)
        {
            throw new ArgumentException(fault, nameof(options));
        }

        var plan = new AuditPlan(claims, selection, BaselineOf(options), options.Out);
        var settings = new Settings(options.Seed, profile!)
        {
            Subject = subject,
            IsOfOwnClaims = subject is null,
            MaxBandwidth = options.MaxBandwidth,
            Kept = KeptOf(options, known),
        };
        if (options.Out is not null)
        {
            ReportFolder.Prepare(options.Out, VerifyReport.Names);
        }

        return new(plan.Run(settings));
    }

    private static KeptCases KeptOf(CheckOptions options, IReadOnlyList<Claim> known)
    {
        try
        {
            return options.Cases is null ? KeptCases.None : KeptCases.Read([options.Cases], known);
        }
        catch (InvalidDataException damage)
        {
            throw new ArgumentException(damage.Message, nameof(options), damage);
        }
    }

    private static Baseline? BaselineOf(CheckOptions options)
    {
        try
        {
            return options.Baseline is null ? null : BaselineReader.Read(options.Baseline);
        }
        catch (InvalidDataException damage)
        {
            throw new ArgumentException(
                $"Cannot use the baseline '{options.Baseline}' from '{Environment.CurrentDirectory}': {damage.Message}. "
                    + "Run once with Out and no Baseline, and keep the report.json that is written there.",
                nameof(options),
                damage
            );
        }
    }
}
