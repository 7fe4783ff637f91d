using Eckhoff.Numbers;
using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;
using Disc = Eckhoff.Certificates.Ball<Eckhoff.Numbers.Real64>;

namespace Eckhoff.Certificates;

/// <summary>For the offsets x of any admissible function from the middle of its box, Σ_i Slopes_i·x_i lies in Target.</summary>
/// <param name="Slopes">The derivatives of the model at the middle.</param>
/// <param name="Residual">Y_k less the model at the middle.</param>
/// <param name="Target">The residual, widened by the terms of second order.</param>
internal sealed record Equation(IReadOnlyList<Disc> Slopes, Disc Residual, Disc Target);

/// <summary>Any complex multipliers λ_k of some equations, offered in the hope that they bound one unknown.</summary>
internal sealed record Combination(int Unknown, IReadOnlyList<(int K, Complex<Real64> Multiplier)> Terms);

/// <summary>
/// The equations of <see cref="Premises"/>, linearised over one box. With P(a) = Σ_ℓ a_ℓ (ik)^(−ℓ−1), a jump that is
/// offset by h and δ from the middle (ξ, a) contributes e^(−ikξ) times
///     e^(−ikh)·P(a + δ) = P(a) − ikh·P(a) + P(δ) + (e^(−ikh) − 1 + ikh)·P(a) + (e^(−ikh) − 1)·P(δ).
/// The last two brackets are at most (kh)²/2 and min(|kh|, 2) in modulus.
/// </summary>
internal sealed class Linearisation
{
    private readonly IReadOnlyList<Enclosure<Big>> box;
    private readonly Big[] middle;

    public Linearisation(Premises premises, IReadOnlyList<Enclosure<Big>> box)
    {
        (this.box, middle, Radii) = (box, [.. box.Select(x => x.Middle)], [.. box.Select(x => x.Radius)]);
        Ball<Big>[] steps = [.. middle.Chunk(premises.PerJump).Select(jump => Ball<Big>.Cis(-jump[0]))];
        Ball<Big>[] phases = [.. steps];
        List<Equation> equations = [];
        for (int k = 1; k < premises.Data.Count; k++)
        {
            equations.Add(EquationAt(k, premises, phases));
            phases = [.. phases.Zip(steps, (phase, step) => phase * step)];
        }

        Equations = equations;
    }

    /// <summary>Bounds on the offsets.</summary>
    public IReadOnlyList<double> Radii { get; }

    /// <summary>For k = 1..M.</summary>
    public IReadOnlyList<Equation> Equations { get; }

    /// <summary>
    /// The range of one unknown x_u. With g = Re Σ λ_k·Slopes_k, exactly x_u = g·x + (e_u − g)·x. The first term lies
    /// in Re Σ λ_k·Target_k, and the second is bounded over the box. Good multipliers make g nearly e_u.
    /// </summary>
    public Enclosure<Big> Bound(Combination combination)
    {
        Disc Combined(Func<Equation, Disc> part) =>
            combination.Terms.Aggregate((Disc)0.0, (sum, term) =>
                sum + (new Disc(term.Multiplier, 0) * part(Equations[term.K - 1])).Re
            );

        int u = combination.Unknown;
        var offset = Combined(equation => equation.Target);
        for (int i = 0; i < box.Count; i++)
        {
            offset += ((i == u ? 1.0 : 0.0) - Combined(equation => equation.Slopes[i])) * Disc.Within(Radii[i]);
        }

        return (middle[u] + new Ball<Big>((Big)offset.Centre.Re.Value, offset.Radius)).Ends;
    }

    /// <summary>Only the residual, in which nearly everything cancels, needs the wide type.</summary>
    private Equation EquationAt(int k, Premises premises, Ball<Big>[] phases)
    {
        var residual = premises.Data[k];
        var slopes = new Disc[box.Count];
        Disc secondOrder = 0.0;
        Ball<Big> overIk = ((Ball<Big>)1.0 / k).TimesI(-1);
        for (int j = 0, at = 0; j < phases.Length; j++, at += premises.PerJump)
        {
            Ball<Big> amplitude = 0.0;
            var power = phases[j].ToDouble();
            Disc change = 0.0;
            for (int l = 1; l < premises.PerJump; l++)
            {
                amplitude = (amplitude + middle[at + premises.PerJump - l]) * overIk;
                slopes[at + l] = power = (power / k).TimesI(-1);
                change += power * Disc.Within(Radii[at + l]);
            }

            var term = amplitude * phases[j];
            residual -= term;
            slopes[at] = term.ToDouble().TimesI(-1) * k;
            var kh = Disc.Within(Radii[at]) * k;
            secondOrder += term.ToDouble() * kh * kh / 2 + change * Disc.Within(Math.Min(kh.MaxAbs, 2));
        }

        return new(slopes, residual.ToDouble(), residual.ToDouble() + secondOrder);
    }
}
