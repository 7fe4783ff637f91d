using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>A method, told what it needs to know about one function.</summary>
internal delegate Reconstruction<T> Solver<T>(Spectrum<T> spectrum)
    where T : struct, IReal<T>;

/// <summary>
/// Puts tails at the bound R·k^(−d−2) on a function, and measures how far they move its first jump, in multiples of the
/// limit. It sees a method only through its answers.
/// </summary>
internal sealed class Adversary<T>
    where T : struct, IReal<T>
{
    /// <summary>An index that moves the answer by less than this times its own change is taken to be unread.</summary>
    private const double Negligible = 1e-7;

    /// <summary>Far below the curvature of a method, and far above its rounding.</summary>
    private static readonly T Nudge = T.ScaleB(1, -T.Bits * 3 / 5);

    private readonly PiecewiseFunction f;
    private readonly Minimax minimax;
    private readonly Truth<T> truth;
    private readonly Complex<T>?[] singular;

    /// <param name="f">Its own tail is dropped.</param>
    public Adversary(PiecewiseFunction f, int bandwidth)
    {
        this.f = f with { Tail = f.Tail with { Family = TailFamily.None } };
        minimax = Minimax.Of(f.Order, bandwidth);
        truth = this.f.Truth<T>();
        singular = new Complex<T>?[bandwidth + 1];
    }

    public CancellationToken Cancellation { get; init; }

    private T Location => truth.Jumps[0].Location;

    /// <summary>Phases that follow the sign of the minimax polynomial. They are the worst for any optimal method.</summary>
    public Complex<T> Alternating(long k) => Complex<T>.Cis(-Location * k) * (T)Math.Sign(minimax.At(k));

    /// <summary>Phases that turn against the jump's, by so many half turns from k = 0 to M.</summary>
    public Func<long, Complex<T>> Turning(int halfTurns) =>
        k => Complex<T>.Cis(-(Location + T.Pi * halfTurns / minimax.Bandwidth) * k);

    /// <summary>The phases that are worst to first order: each is that of the gradient of the method's answer.</summary>
    public Func<long, Complex<T>> WorstFor(Solver<T> method)
    {
        T rest = Offset(method, _ => default);
        T Response(long first, long last, Func<long, Complex<T>> direction) =>
            (Offset(method, k => k >= first && k <= last ? direction(k) * Nudge : default) - rest) / Nudge;

        // A method reads few of the M coefficients. They are found by halving, with phases that share no pattern.
        Dictionary<long, Complex<T>> phases = [];
        void Search(long first, long last)
        {
            if (first == last)
            {
                var gradient = new Complex<T>(
                    Response(first, last, _ => Complex<T>.One),
                    Response(first, last, _ => new(0, 1))
                );
                phases[first] = gradient == default ? default : gradient / gradient.Abs;
            }
            else if (Real.Abs(Response(first, last, k => new(Math.Cos(k * k), Math.Sin(k * k)))) > Negligible)
            {
                Search(first, (first + last) / 2);
                Search((first + last) / 2 + 1, last);
            }
        }

        Search(1, minimax.Bandwidth);
        return phases.GetValueOrDefault;
    }

    /// <summary>The larger error on the tail with these phases and on its negative, over the limit.</summary>
    public double Multiple(Solver<T> method, Func<long, Complex<T>> phase)
    {
        double Error(int sign) =>
            Math.Abs(Offset(method, k => phase(k) * (T)(sign * f.Bounds.R * Math.Pow(k, -f.Order - 2))).ToDouble());
        return Math.Max(Error(1), Error(-1)) / minimax.Error(f.Bounds.R, f.Jumps[0].Magnitudes[0]);
    }

    /// <summary>From the first jump to the nearest that the method finds, with its sign.</summary>
    private T Offset(Solver<T> method, Func<long, Complex<T>> tail)
    {
        Cancellation.ThrowIfCancellationRequested();
        var spectrum = Spectrum.OfReal<T>(minimax.Bandwidth, k =>
            (singular[k] ??= truth.Coefficient(k)) + (k == 0 ? default : tail(k))
        );
        return method(spectrum)
            .Jumps.Select(jump => jump.Location - Location)
            .Select(offset => offset - 2 * T.Pi * Math.Round(offset.ToDouble() / (2 * Math.PI)))
            .DefaultIfEmpty(T.Pi)
            .MinBy(offset => Math.Abs(offset.ToDouble()));
    }
}
