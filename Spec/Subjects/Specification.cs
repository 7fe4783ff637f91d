using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>Checks your own method from your own tests, with the claims that `eckhoff verify --subject` runs.</summary>
public static class Specification
{
    /// <summary>Runs every claim that needs only a method's answers.</summary>
    /// <typeparam name="T">The number type that the method computes in. It is held to the digits of that
    /// type.</typeparam>
    /// <param name="method">Finds the jumps. Calls never overlap. An exception refutes the claim that asked.</param>
    /// <param name="maxJumps">The most jumps that it can find.</param>
    /// <param name="maxOrder">The highest order that it can work to.</param>
    /// <param name="seed">Decides every random draw.</param>
    public static Conformance Check<T>(
        Func<Request<T>, IReadOnlyList<Jump<T>>> method,
        int maxJumps,
        int maxOrder,
        ulong seed = 1
    )
        where T : struct, IReal<T>
    {
        ArgumentNullException.ThrowIfNull(method);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxJumps);
        ArgumentOutOfRangeException.ThrowIfNegative(maxOrder);
        var abilities = Abilities.Outside(maxJumps, maxOrder, Math.Max(16, Real.Digits<T>()));
        var settings = new Settings(seed, Profile.Quick)
        {
            Subject = new DelegateSubject<T>("delegate", abilities, method),
        };

        // Callers may look up lower-bound among the verdicts. No answer can fail it, so it is skipped.
        var claims = Catalogue.All.Where(claim => claim.JudgesSubject || claim.Id == "lower-bound");
        return new(Verification.Run([.. claims], settings));
    }
}

/// <summary>What <see cref="Specification.Check"/> found.</summary>
public sealed class Conformance
{
    private readonly RunResult run;

    internal Conformance(RunResult run)
    {
        this.run = run;
        Verdicts = run.Claims.ToDictionary(result => result.Claim.Id, result => result.Evidence.Verdict);
    }

    /// <summary>Every claim held or was skipped, and not all were skipped.</summary>
    public bool Passed => run.Passed;

    /// <summary>The verdict on each claim, by its id.</summary>
    public IReadOnlyDictionary<string, Verdict> Verdicts { get; }

    /// <summary>Each verdict with its range, and for a failure its slope, its likely cause and the shrunk function.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            run.Claims.Select(result =>
                result.IsUnexpected
                    ? result.Reasons()
                    : $"{result.Claim.Id}: {result.Evidence.Verdict.Word()}"
                        + (result.Evidence.Verdict == Verdict.Holds ? $" for {result.Evidence.Range}" : "")
            )
        );
}
