using System.Collections.Frozen;
using static EckhoffSpec.Reports.Formula;

namespace EckhoffSpec.Reports;

/// <summary>The TeX characters and commands that take no argument.</summary>
internal static class TexSymbols
{
    public static FrozenDictionary<string, Symbol> All { get; } =
        new[]
        {
            Table(
                Role.Variable,
                @"\alpha α \beta β \gamma γ \delta δ \epsilon ϵ \varepsilon ε \zeta ζ \eta η \theta θ \vartheta ϑ "
                    + @"\iota ι \kappa κ \lambda λ \mu μ \nu ν \xi ξ \pi π \rho ρ \sigma σ \tau τ \upsilon υ \phi ϕ "
                    + @"\varphi φ \chi χ \psi ψ \omega ω \ell ℓ \partial ∂"
            ),
            Table(
                Role.Upright,
                @"\Gamma Γ \Delta Δ \Theta Θ \Lambda Λ \Xi Ξ \Pi Π \Sigma Σ \Phi Φ \Psi Ψ \Omega Ω \infty ∞ "
                    + @"\dots … \ldots … \cdots ⋯ \forall ∀ \exists ∃ \nabla ∇ \% % \# #"
            ),
            Table(
                Role.Function,
                @"\sin sin \cos cos \tan tan \cot cot \exp exp \log log \ln ln \arg arg \min min \max max \sup sup "
                    + @"\inf inf \lim lim \det det \deg deg \gcd gcd \dim dim \Re Re \Im Im"
            ),
            Table(
                Role.Binary,
                @"+ + - − \pm ± \mp ∓ \cdot ⋅ \times × \div ÷ \circ ∘ \cup ∪ \cap ∩ \setminus ∖ \bmod mod"
            ),
            Table(
                Role.Relation,
                @"= = < < > > : : \lt < \gt > \le ≤ \leq ≤ \ge ≥ \geq ≥ \ne ≠ \neq ≠ \approx ≈ \sim ∼ \simeq ≃ "
                    + @"\equiv ≡ \propto ∝ \asymp ≍ \lesssim ≲ \gtrsim ≳ \ll ≪ \gg ≫ \in ∈ \notin ∉ \subset ⊂ "
                    + @"\subseteq ⊆ \perp ⊥ \mid ∣ \to → \rightarrow → \leftarrow ← \mapsto ↦ \Rightarrow ⇒ "
                    + @"\implies ⟹ \Leftrightarrow ⇔ \iff ⟺"
            ),
            Table(Role.Large, @"\sum ∑ \prod ∏ \int ∫"),
            Table(Role.Open, @"( ( [ [ \{ { \lfloor ⌊ \lceil ⌈ \langle ⟨ \lvert | \lVert ‖"),
            Table(Role.Close, @") ) ] ] \} } \rfloor ⌋ \rceil ⌉ \rangle ⟩ \rvert | \rVert ‖"),
            Table(Role.Comma, ", , ; ;"),
            Table(Role.Tight, @"/ / | | \| ‖ ! ! . . * ∗ \ast ∗ \star ⋆ \prime ′ \top ⊤"),
            Table(Role.Space, "\\, \u2009 \\: \u2005 \\; \u2004 ~ \u00A0 \\quad \u2003 \\qquad \u2003\u2003"),
            [KeyValuePair.Create(@"\ ", new Symbol(Role.Space, "\u00A0"))],
        }
            .SelectMany(table => table)
            .ToFrozenDictionary();

    private static IEnumerable<KeyValuePair<string, Symbol>> Table(Role role, string pairs) =>
        pairs.Split(' ').Chunk(2).Select(pair => KeyValuePair.Create(pair[0], new Symbol(role, pair[1])));
}
