using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Two functions with the same data, whose jumps differ. The construction is that of Appendix A.</summary>
internal static class Proposition4
{
    public static Claim NoMethodIsFaster =>
        Claim
            .Of(
                "lower-bound",
                "Proposition 4; Appendix A",
                @"$B(A, R)$ holds functions $g$ and $h_M$ whose coefficients agree for $|k| \le M$ and whose jumps are "
                    + @"$\delta = (2\pi R/A)\,M^{-d-2}$ apart. It follows that every method errs by $\delta/2$ or more on one of them."
            )
            .RestsOn(Proposition6.Coefficients)
            .ProvedInPart(
                "LowerBound.v",
                "For every d, K and M: the equal data, the bound on the smooth part of h_M, and the error of every deterministic method. "
                    + "Not that g and h_M lie in B(A, R): the proofs define neither that class nor the jumps of a function, and do not show that h_M is real."
            )
            .Shows(Picture)
            .ForAll(Functions.PiecewisePolynomialsAtAnyBandwidth.Select(on => new Pair(on.Function, (int)on.Size)))
            .HasBounds(pair =>
                [
                    Outcome.AtMost(
                        "max |c_k(g) − c_k(h_M)|",
                        pair.Gap,
                        Floor.Location(Real.Digits<Wide256>()) * pair.Bounds.A
                    ),
                    Outcome.AtMost("max |b_k|·k^(d+2)", pair.Correction, pair.Bounds.R),
                ]
            );

    private static Chart Picture()
    {
        var g = new PiecewiseFunction(new(J: 1, A: 1, B: 1, R: 0.6), [new(0, [1])], new(TailFamily.None, 1, 0, 1), 0);
        var pair = new Pair(g, 3);
        Series Curve(string name, Stroke stroke, Reconstruction<Wide256> f) =>
            new(name, stroke, [.. f.ValuesOnGrid(512).Select((y, i) => (Math.PI * (i - 256) / 256, y.Re.ToDouble()))]);
        return new(
            "indistinguishable-pair",
            "Two functions with the same coefficients",
            "x",
            "value",
            [Curve("g", Stroke.Line, pair.G), Curve("h_M", Stroke.Dashed, pair.H)]
        )
        {
            Caption = FormattableString.Invariant(
                $"d = 0 and M = 3, so that the shift δ = {pair.Delta:0.00} can be seen. c_0 to c_3 are equal."
            ),
        };
    }

    /// <summary>g = Φ, and h_M = Φ_M + Σ_(|k|≤M) b_k e^(ikx), where Φ_M is Φ moved by δ.</summary>
    private sealed class Pair
    {
        public Pair(PiecewiseFunction g, int bandwidth)
        {
            var truth = (g with { Mean = 0 }).Truth<Wide256>();
            var indices = 0.Through(bandwidth);

            // The least A, within a margin, for which g is in B(A, R).
            Bounds = g.Bounds with { A = 1.01 * g.Jumps.Sum(jump => jump.Magnitudes.Sum(Math.Abs)) };
            Delta = 2 * Math.PI * Bounds.R / Bounds.A * Math.Pow(bandwidth, -(g.Order + 2));
            Jump<Wide256>[] moved = [.. truth.Jumps.Select(jump => jump with { Location = jump.Location + Delta })];
            Complex<Wide256>[] shifted = [.. indices.Select(k => new SingularPart<Wide256>(moved).Coefficient(k))];
            Complex<Wide256>[] b =
            [
                .. shifted.Select((c, k) => (Complex<Wide256>.Cis((Wide256)Delta * k) - Complex<Wide256>.One) * c),
            ];
            var ofG = Spectrum.OfReal(indices.Select(k => truth.Coefficient(k)));
            var ofH = Spectrum.OfReal(shifted.Zip(b, (c, correction) => c + correction));
            (G, H) = (new(ofG, truth.Jumps, g.Order), new(ofH, moved, g.Order));
            Gap = indices.Select(k => (ofG[k] - ofH[k]).ToComplex().Magnitude).Aggregate(Math.Max);
            Correction = indices.Select(k => b[k].ToComplex().Magnitude * Math.Pow(k, g.Order + 2)).Aggregate(Math.Max);
        }

        public Bounds Bounds { get; }

        public double Delta { get; }

        public double Gap { get; }

        public double Correction { get; }

        public Reconstruction<Wide256> G { get; }

        public Reconstruction<Wide256> H { get; }
    }
}
