using System.Xml.Linq;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Reports;

internal static class TexTests
{
    private static readonly (string Tex, string Text)[] Texts =
    [
        ("O(M^{-d-2})", "O(M^(−d−2))"),
        (@"\alpha_\ell = i^\ell a_{d-\ell}", "α_ℓ = i^ℓ a_(d−ℓ)"),
        (@"|\delta_k| \le \frac{2\pi R}{k}", "|δ_k| ≤ (2πR)/k"),
        (@"\frac12 x - \frac{a+b}{c^2}", "(1/2)x − (a + b)/(c^2)"),
        (@"\sum_{j=0}^{d+1} (-1)^j \binom{d+1}{j}", "∑_(j=0)^(d+1) (−1)^j binom(d+1, j)"),
        (@"\lfloor d/2 \rfloor \to \infty", "⌊d/2⌋ → ∞"),
        (@"\tilde\xi \approx \sqrt{1.5}", "ξ\u0303 ≈ √1.5"),
        (@"\operatorname{rank} H = 2\log M \text{ if } x<0", "rank H = 2 log M if x < 0"),
        ("p'(z) = -R^*", "p′(z) = −R*"),
        ("x^23", "x^2 3"),
    ];

    private static readonly (string Tex, string MathMl)[] Markup =
    [
        ("s_i^d", "<msubsup><mi>s</mi><mi>i</mi><mi>d</mi></msubsup>"),
        ("s^d_i", "<msubsup><mi>s</mi><mi>i</mi><mi>d</mi></msubsup>"),
        (@"\frac{10}\pi", "<mfrac><mrow><mn>10</mn></mrow><mi>π</mi></mfrac>"),
        (@"\sqrt\Phi", "<msqrt><mi mathvariant=\"normal\">Φ</mi></msqrt>"),
        ("a<b", "<mi>a</mi><mo>&lt;</mo></math><math><mi>b</mi>"),
    ];

    [Tests]
    public static Test All =>
        Group(
            "reports/tex",
            Case("plain text keeps the meaning", () =>
                Array.ForEach(Texts, pair => Assert.Equal(pair.Text, Prose.ToText($"${pair.Tex}$")))
            ),
            Case("MathML has the structure of the formula", () =>
                Array.ForEach(Markup, pair =>
                    Assert.Equal($"<math>{pair.MathMl}</math>", $"{Prose.ToHtml($"${pair.Tex}$")}")
                )
            ),
            Case("a plain label gets its scripts, and a file name does not", () =>
                Assert.Equal(
                    "s<sub>d</sub><sup>d</sup>, 2<sup>−40</sup>, M<sup>d+2</sup>, my_file, a_bc",
                    $"{ScriptedText.ToHtml("s_d^d, 2^−40, M^(d+2), my_file, a_bc")}"
                )
            ),
            Case("what is not understood is an error", () =>
            {
                string[] faults =
                [
                    @"$\nonsense$",
                    "${x$",
                    "$x}$",
                    "$x^$",
                    "$x_1_2$",
                    @"$\frac{1}$",
                    "$x",
                    @"$\sqrt[3]{x}$",
                ];
                Array.ForEach(faults, fault => Assert.Throws<FormatException>(() => Prose.ToText(fault)));
            }),
            Case("every statement and consequence of the catalogue converts", () =>
            {
                foreach (
                    string prose in Catalogue.All.SelectMany(claim =>
                        new[] { claim.Statement, claim.Consequence ?? "" }
                    )
                )
                {
                    var html = XElement.Parse($"<p>{Prose.ToHtml(prose)}</p>");
                    Assert.True(html.Elements("math").Count() >= prose.Count('$') / 2, prose);
                    Assert.True(!Prose.ToText(prose).Contains('\\'), $"TeX outside dollar signs: {prose}");
                }
            })
        );
}
