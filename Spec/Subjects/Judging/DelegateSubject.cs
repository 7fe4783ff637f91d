using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>
/// Someone's method in this process, in a number type of its own. It is called by one thread at a time.
/// </summary>
internal sealed class DelegateSubject<TOwn>(
    string name,
    Abilities abilities,
    Func<Request<TOwn>, IReadOnlyList<Jump<TOwn>>> method
) : ISubject
    where TOwn : struct, IReal<TOwn>
{
    private readonly Lock turn = new();
    private readonly Pace pace = new(Pace.UsualTimeout);

    public string Name => name;

    public Abilities Abilities => abilities;

    public bool IsDelegate => true;

    public IReadOnlyList<Jump<T>> Solve<T>(Request<T> request)
        where T : struct, IReal<T>
    {
        var spectrum = Spectrum.OfReal(request.Spectrum.Bandwidth, k => request.Spectrum[k].Convert<TOwn>());
        try
        {
            lock (turn)
            {
                var answer = pace.Time(request, () =>
                    method(new(spectrum, request.Jumps, request.Order, request.Separation))
                );
                return [.. answer.Select(Convert<T>).Select(Outsider.OnCircle)];
            }
        }
        catch (Exception failure)
        {
            // Whatever it throws, it has failed on this request, which can then be shrunk. The text has the stack trace.
            throw new SubjectException($"The subject gave no answer. {failure}")
            {
                Request = RequestLine.Of(request, abilities.Digits),
            };
        }
    }

    public bool WasSlow(int order, int jumps, long bandwidth) => pace.WasSlow(order, jumps, bandwidth);

    private static Jump<T> Convert<T>(Jump<TOwn> jump)
        where T : struct, IReal<T> =>
        jump.Location.IsFinite && jump.Magnitudes.All(a => a.IsFinite)
            ? new(Real.Convert<TOwn, T>(jump.Location), [.. jump.Magnitudes.Select(a => a.Convert<T>())])
            : throw new NotFiniteNumberException("The answer holds NaN or infinity.");
}
