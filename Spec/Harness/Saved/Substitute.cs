using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>
/// A subject that answers in the place of Algorithm 2, in the replay of a claim that <c>verify</c> does not put to
/// subjects. It is sent all coefficients up to (d+2)N.
/// </summary>
internal sealed class Substitute(ISubject subject)
{
    /// <summary>Otherwise the claim has looked only at the inner steps of the algorithm.</summary>
    public bool WasAsked { get; private set; }

    /// <param name="error">The error of the location that has to be seen.</param>
    /// <exception cref="NotSupportedException">The case cannot fairly be put to this subject.</exception>
    public Jump<T> Solve<T>(Request<T> request, double error)
        where T : struct, IReal<T>
    {
        WasAsked = true;
        var (m, can) = (request.Spectrum.Bandwidth, subject.Abilities);
        string? obstacle =
            m > Outsider.MostReach ? $"it has M = {m}, and a subject is sent at most {Outsider.MostReach} coefficients"
            : !can.GivesMagnitudes ? "the subject gives locations only"
            : error < Floor.Location(can.TrustedDigits())
                ? FormattableString.Invariant(
                    $"its location errs by {error:G2} at most, which {can.Digits} digits cannot show"
                )
            : null;
        return obstacle is not null ? throw new NotSupportedException(obstacle)
            : subject.Solve(request) is [var jump] ? jump
            : throw new SubjectException("The subject did not answer with one jump.");
    }
}
