using Eckhoff.Numbers;

namespace Eckhoff.Methods;

/// <summary>Makes the window for jumps at least J apart, with W up to the limit.</summary>
internal delegate T[] WindowMaker<out T>(double separation, long limit);

/// <summary>Finds one isolated jump from its coefficients up to the highest index, and a rough location.</summary>
internal delegate Jump<T> JumpSolver<T>(Func<long, Complex<T>> coefficient, long highest, T guess)
    where T : struct, IReal<T>;

/// <summary>The frame that Algorithms 1 and 3 share: Prony's method, a window on each jump, and a solver.</summary>
/// <param name="Jumps">K.</param>
/// <param name="Order">The order of the solver.</param>
/// <param name="Separation">J, or null to take the least distance that Prony's method finds.</param>
internal sealed record JumpByJump(int Jumps, int Order, double? Separation)
{
    public Reconstruction<T> Run<T>(Spectrum<T> spectrum, WindowMaker<T> window, JumpSolver<T> solve)
        where T : struct, IReal<T>
    {
        spectrum.Require(Order + 2);
        var rough = PronyMethod.Run(spectrum, Jumps);
        T[] guesses = [.. rough.Jumps.Select(jump => jump.Location)];

        // One jump needs no window. Several give it a share of M that leaves N ≥ W, so that no sum reaches past c_0.
        T[] taps = Jumps == 1 ? [1] : window(Separation ?? Circle.LeastGap(guesses), spectrum.Bandwidth / (Order + 3));
        var localisation = new Localisation<T>(spectrum, taps);
        var jumps = guesses.Select(guess => solve(localisation.Around(guess), localisation.Highest, guess));
        return new(spectrum, jumps, Order) { Warnings = rough.Warnings };
    }
}
