using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Methods;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>
/// Algorithms 1 and 3 as the paper prints them, with none of the library's amendments. Where it does not say how to
/// get the highest coefficients of f·h_j, the chain stops at k = 2M/3, which needs none beyond M.
/// </summary>
internal static class PrintedChain
{
    /// <summary>
    /// The bump's coefficients are dropped beyond n·J = this many for each of d + 1 orders. They are then below 1e-13 at
    /// d = 0 and 1e-25 at d = 3, which is far less than the errors that are measured.
    /// </summary>
    private const double BumpReach = 1500;

    /// <summary>The highest localised coefficient that is used.</summary>
    public static long Top(long bandwidth) => bandwidth - bandwidth / 3;

    public static T[] Bump<T>(double separation, long bandwidth, int order)
        where T : struct, IReal<T> =>
        Window.Bump<T>(separation, (int)Math.Min(bandwidth / 3, BumpReach * (order + 1) / separation));

    /// <summary>Step 1: Prony's method on the 2K highest coefficients. It gives locations only.</summary>
    public static IEnumerable<Jump<T>> Prony<T>(Request<T> request)
        where T : struct, IReal<T>
    {
        int count = request.Jumps;
        long first = request.Spectrum.Bandwidth - 2 * count + 1;
        Complex<T>[] m = [.. 0.Through(2 * count - 1).Select(n => request.Spectrum[first + n] * (T)(first + n))];
        var recurrence = new LeastSquares<T>(0.Through(count - 1).Select(n => m[n..(n + count)])).Solve(m[count..]);
        return PolynomialRoots
            .All([.. recurrence.Solution, -Complex<T>.One])
            .Select(node => new Jump<T>(Circle.Wrap(-node.Arg), []));
    }

    /// <summary>Algorithm 1, at the order of the request.</summary>
    public static IEnumerable<Jump<T>> Algorithm1<T>(Request<T> request)
        where T : struct, IReal<T> =>
        EachJump(request, 2 * request.Order + 1, (coefficient, top, guess) =>
            Consecutive(coefficient, request.Order, top, guess)
        );

    public static IEnumerable<Jump<T>> Algorithm3<T>(Request<T> request)
        where T : struct, IReal<T> =>
        EachJump(request, request.Order, (coefficient, top, guess) =>
            DecimatedMethod.Solve(
                coefficient,
                request.Order,
                top / (request.Order + 2),
                Consecutive(coefficient, request.Order / 2, top, guess).Location
            )
        );

    private static IEnumerable<Jump<T>> EachJump<T>(Request<T> request, int smoothness, JumpSolver<T> solve)
        where T : struct, IReal<T>
    {
        long bandwidth = request.Spectrum.Bandwidth;
        var localisation = new Localisation<T>(request.Spectrum, Bump<T>(request.Separation, bandwidth, smoothness));
        return Prony(request)
            .Select(rough => solve(localisation.Around(rough.Location), Top(bandwidth), rough.Location));
    }

    private static Jump<T> Consecutive<T>(Func<long, Complex<T>> coefficient, int order, long top, T guess)
        where T : struct, IReal<T> =>
        new EckhoffEquation<T>(coefficient, order, top - order - 1, stride: 1).Solve(guess);
}
