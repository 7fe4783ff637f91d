namespace EckhoffSpec.Mutation;

/// <summary>Inequalities of the certificate's checker that are nearly right. Each would void the guarantee.</summary>
internal static class CheckerFaults
{
    public static IReadOnlyList<Fault> All { get; } =
    [
        new(
            "ball-exact-arithmetic",
            "A ball leaves out the rounding of its centre.",
            "Certificates/Checker/Ball.cs",
            "Up(spread + Rounding * scale)",
            "Up(spread)",
            "certify-balls"
        ),
        new(
            "ball-first-order",
            "The product of two balls leaves out the product of their radii.",
            "Certificates/Checker/Ball.cs",
            " + a.Radius * b.Radius",
            "",
            "certify-balls"
        ),
        new(
            "ball-no-remainder",
            "The series of e^(iθ) has no remainder.",
            "Certificates/Checker/Ball.cs",
            "sum += Within(term.MaxAbs);",
            "",
            "certify-balls"
        ),
        new(
            "checker-tail-order",
            "The tail is taken to fall one power faster than was assumed.",
            "Certificates/Checker/Premises.cs",
            "Repeat(k, assumed.Order + 2)",
            "Repeat(k, assumed.Order + 3)",
            "certify-inferences"
        ),
        new(
            "checker-no-noise",
            "The noise is left out of the premises.",
            "Certificates/Checker/Premises.cs",
            "(tail + assumed.Noise).MaxAbs",
            "tail.MaxAbs",
            "certify-inferences"
        ),
        new(
            "checker-arc-for-chord",
            "The leak of other jumps is bounded with J in place of 2 sin(J/2).",
            "Certificates/Checker/WindowTest.cs",
            "(x - before) / chord",
            "(x - before) / assumed.Separation",
            "certify-inferences"
        ),
        new(
            "checker-no-curvature",
            "A window is expanded over an arc with no remainder.",
            "Certificates/Checker/WindowTest.cs",
            "offset * offset * curvature / 2",
            "offset * 0.0 * curvature",
            "certify-inferences"
        ),
        new(
            "checker-second-order",
            "The remainder of e^(−ikh) is bounded by (kh)²/4.",
            "Certificates/Checker/Linearisation.cs",
            "kh * kh / 2",
            "kh * kh / 4",
            "certify-inferences"
        ),
        new(
            "checker-trusts-multipliers",
            "The multipliers are trusted to isolate their unknown.",
            "Certificates/Checker/Linearisation.cs",
            "for (int i = 0; i < box.Count; i++)",
            "for (int i = u; i <= u; i++)",
            "certify-inferences"
        ),
        new(
            "checker-drops-open-boxes",
            "Boxes that the budget left open are dropped.",
            "Certificates/Checker/Cover.cs",
            "closed.Concat(open)",
            "closed",
            "certify-inferences"
        ),
        new(
            "certify-exact-doubles",
            "The rounding of the coefficients to their type is not counted.",
            "Certificates/Certify.cs",
            "Within(unit * c.MaxAbs)",
            "Within(0 * unit)",
            "certify-encloses"
        ),
    ];
}
