using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Appendix A: two functions with the same data, whose jumps differ.</summary>
internal static class Proposition4
{
    public static Claim NoMethodIsFaster =>
        Claim
            .Of(
                "lower-bound",
                "Proposition 4; Appendix A",
                @"$B(A, R)$ holds functions $g$ and $h_M$ whose coefficients agree for $|k| \le M$ and whose jumps are "
                    + @"$\delta = (2\pi R/A)\,M^{-d-2}$ apart. So every method errs by $\delta/2$ or more on one of them."
            )
            .RestsOn(Proposition6.Coefficients)
            .ForAnySubject()
            .CheckedBy(context =>
            {
                var subject = context.Settings.Subject;
                var functions = Functions.Of(
                    (0, Math.Min(5, subject?.Abilities.ShownOrder() ?? 5)),
                    (1, Math.Min(3, subject?.Abilities.MaxJumps ?? 3))
                );
                IReadOnlyList<ISubject> methods = subject is null ? Method.All : [subject];
                return Sized
                    .ForAll(
                        context,
                        functions.With(TailFamily.None),
                        ("M", subject is null ? 8 : 9, 9.5),
                        context.Profile.Cases(20),
                        (g, m) => new Pair(g, m).Fools(methods)
                    )
                    .With(subject is null ? [Picture()] : Array.Empty<Chart>());
            });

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
        private readonly PiecewiseFunction g;
        private readonly Spectrum<Wide256> ofG;
        private readonly Spectrum<Wide256> ofH;
        private readonly Complex<Wide256>[] b;

        public Pair(PiecewiseFunction function, long bandwidth)
        {
            g = function with { Mean = 0 };
            var truth = g.Truth<Wide256>();

            // The least A, within a margin, for which g is in B(A, R).
            double a = 1.01 * g.Jumps.Sum(jump => jump.Magnitudes.Sum(Math.Abs));
            Delta = 2 * Math.PI * g.Bounds.R / a * Math.Pow(bandwidth, -(g.Order + 2));
            Jump<Wide256>[] moved = [.. truth.Jumps.Select(jump => jump with { Location = jump.Location + Delta })];
            Complex<Wide256>[] shifted =
            [
                .. 0.Through((int)bandwidth).Select(k => new SingularPart<Wide256>(moved).Coefficient(k)),
            ];
            b = [.. shifted.Select((c, k) => (Complex<Wide256>.Cis((Wide256)Delta * k) - Complex<Wide256>.One) * c)];
            ofG = Spectrum.OfReal(0.Through((int)bandwidth).Select(k => truth.Coefficient(k)));
            ofH = Spectrum.OfReal(shifted.Zip(b, (c, correction) => c + correction));
            (G, H) = (new(ofG, truth.Jumps, g.Order), new(ofH, moved, g.Order));
        }

        public double Delta { get; }

        public Reconstruction<Wide256> G { get; }

        public Reconstruction<Wide256> H { get; }

        /// <summary>Each method is asked once, since the two spectra are equal to rounding.</summary>
        public Outcome Fools(IEnumerable<ISubject> methods)
        {
            var indices = 1.Through((int)ofG.Bandwidth);
            double gap = indices.Max(k => (ofG[k] - ofH[k]).ToComplex().Magnitude);
            double tail = indices.Max(k => b[k].ToComplex().Magnitude * Math.Pow(k, g.Order + 2));
            return Outcome.All([
                Outcome.AtMost("max |c_k(g) − c_k(h_M)|", gap, Floor.Location(Real.Digits<Wide256>()) * g.Bounds.A),
                Outcome.AtMost("max |b_k|·k^(d+2)", tail, g.Bounds.R),
                .. methods.Select(method =>
                {
                    var answer = method.Solve(g.Request(ofH));
                    double worse = Math.Max(
                        Errors.Between(G.Jumps, answer).Location,
                        Errors.Between(H.Jumps, answer).Location
                    );
                    return Outcome.That(
                        worse >= Delta / 2 * (1 - 1e-12),
                        $"{method.Name} errs by at most {worse:G4} on both, which is less than δ/2 = {Delta / 2:G4}."
                    );
                }),
            ]);
        }
    }
}
