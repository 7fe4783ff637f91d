using Eckhoff.Algebra;
using Eckhoff.Methods;
using Eckhoff.Numbers;

namespace Eckhoff.Optimal;

/// <summary>
/// Corrects the jumps of a real function until the model fits on the optimal nodes. If a jump is off by h, what the
/// model leaves of c_k is, to first order, e^(−ikξ)/2π · Σ_q b_q (ik)^(−q), with b_0 = −h·a_0 and
/// b_(ℓ+1) = Δa_ℓ − h·a_(ℓ+1). The b_q are real, so even and odd q are fitted apart, and the location has to be told
/// from only half of the magnitudes. See docs/limit.md.
/// </summary>
internal sealed class OptimalMethod<T>
    where T : struct, IReal<T>
{
    /// <summary>Each step leaves about a thousandth of the error, from a start that is some thousand times too far.</summary>
    private const int Steps = 6;

    /// <summary>The window lets e^(−Attenuation) of a jump at distance J through.</summary>
    private const double Attenuation = 8;

    /// <summary>The largest angle M·h of a last step that still counts as settled.</summary>
    private const double Settled = 1e-3;

    private readonly Spectrum<T> spectrum;
    private readonly int order;
    private readonly T[] window;
    private readonly long[] nodes;
    private readonly LeastSquares<T>[] byParity;

    /// <summary>The separation is J, or null for a single jump.</summary>
    public OptimalMethod(Spectrum<T> spectrum, int order, double? separation)
    {
        long reach = (long)Math.Min(Math.Ceiling(Attenuation / separation ?? 0), int.MaxValue);
        spectrum.Require((order + 2) * (reach + 1) + reach);
        (this.spectrum, this.order) = (spectrum, order);
        window = PositiveWindow((int)reach);
        nodes = OptimalNodes.Of(order, spectrum.Bandwidth - reach);
        byParity =
        [
            .. Enumerable
                .Range(0, order + 2)
                .GroupBy(q => q % 2)
                .Select(powers => new LeastSquares<T>(powers.Select(Column))),
        ];
    }

    public Jump<T>[] Refine(IReadOnlyList<Jump<T>> start)
    {
        Jump<T>[] jumps = [.. start];
        var before = jumps;
        for (int step = 0; step < Steps; step++)
        {
            var model = new SingularPart<T>(before = jumps);
            var misfit = Spectrum.OfReal<T>(spectrum.Bandwidth, k => spectrum[k] - model.Coefficient(k));
            var localisation = new Localisation<T>(misfit, window);
            jumps = [.. before.Select(jump => Corrected(jump, localisation.Around(jump.Location)))];
        }

        return jumps
            .Zip(before)
            .All(pair => Circle.Distance(pair.First.Location, pair.Second.Location) * nodes[0] < Settled)
            ? jumps
            : throw NotSettled();
    }

    private static ReconstructionException NotSettled() =>
        new(Failure.NoConvergence, "The optimal method did not settle. Try a lower order, or more coefficients.");

    /// <summary>
    /// Taps h_0..h_W of an average. Being positive, unlike those of a window that is flat at its centre, they cannot
    /// enlarge the tail. Their scale cancels, since the columns are averaged as the data are.
    /// </summary>
    private static T[] PositiveWindow(int reach) =>
        [
            .. Enumerable
                .Range(0, reach + 1)
                .Select(n => (T)Math.Exp(Attenuation * Math.Sqrt(1 - Math.Pow(n / (reach + 0.5), 2)))),
        ];

    /// <summary>(ik/M)^(−q) at the nodes, averaged as the data are.</summary>
    private Complex<T>[] Column(int q)
    {
        var power = Spectrum.OfReal<T>(spectrum.Bandwidth, k => Power((T)nodes[0] / k, q).TimesI(-q));
        return Sample(new Localisation<T>(power, window).Around(0));
    }

    /// <summary>In units of the tail's bound, which weights the odd powers where they are fewer than the nodes.</summary>
    private Complex<T>[] Sample(Func<long, Complex<T>> term) =>
        [.. nodes.Select(k => term(k) * Power((T)k / nodes[0], order + 2))];

    private Jump<T> Corrected(Jump<T> jump, Func<long, Complex<T>> misfit)
    {
        var target = Sample(k => misfit(k) * Complex<T>.Cis(jump.Location * k) * (2 * T.Pi));
        Complex<T>[][] solutions = [.. byParity.Select(fit => fit.Solve(target).Solution)];
        T B(int q) => (solutions[q % 2][q / 2] * Power(nodes[0], q)).Re;

        T shift = -B(0) / jump.Magnitudes[0].Re;
        var magnitudes = jump.Magnitudes.Select(
            (a, l) => a + B(l + 1) + jump.Magnitudes.ElementAtOrDefault(l + 1) * shift
        );
        return (shift * nodes[0]).IsFinite
            ? new(Circle.Wrap(jump.Location + shift), [.. magnitudes])
            : throw NotSettled();
    }

    private static Complex<T> Power(T x, int exponent) =>
        Enumerable.Repeat(x, exponent).Aggregate((T)1, (a, b) => a * b);
}
