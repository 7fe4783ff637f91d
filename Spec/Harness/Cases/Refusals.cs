using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>Outcomes for calls that should end in a failure or a warning.</summary>
internal static class Refusals
{
    public static Outcome Complains(
        Func<Reconstruction<Real64>> call,
        Func<Reconstruction<Real64>, bool> isWrong,
        string mistake
    )
    {
        Reconstruction<Real64>? found = null;
        Thrown<ReconstructionException>(() => found = call());
        return Outcome.That(
            found is null || !isWrong(found) || found.Warnings.Any(warning => warning.Length > 0),
            $"There is neither a failure nor a warning for {mistake}."
        );
    }

    public static Outcome Fails(Action call, string cause, Failure reason, bool when = true)
    {
        var failure = when ? Thrown<ReconstructionException>(call) : null;
        return Outcome.That(
            !when || (failure?.Reason == reason && failure.Message.Contains(cause, StringComparison.Ordinal)),
            $"Expected {reason} with '{cause}' in its message, and got: {failure?.Reason} {failure?.Message ?? "an answer"}"
        );
    }

    public static TException? Thrown<TException>(Action call)
        where TException : Exception
    {
        try
        {
            call();
            return null;
        }
        catch (TException thrown)
        {
            return thrown;
        }
    }
}
