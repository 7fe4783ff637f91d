namespace EckhoffSpec.Mutation;

/// <summary>Mistakes that someone who implements the paper could make.</summary>
internal static class PaperFaults
{
    private const string Equation = "Methods/EckhoffEquation.cs";
    private const string Decimated = "Methods/DecimatedMethod.cs";
    private const string Full = "Methods/FullMethod.cs";
    private const string Window = "Methods/Window.cs";
    private const string Frame = "Methods/JumpByJump.cs";
    private const string Singular = "Model/SingularPart.cs";
    private const string Solver = "new EckhoffEquation<T>(coefficient, order, stride, stride).Solve(guess)";

    public static IReadOnlyList<Fault> All { get; } =
    [
        new(
            "alpha-as-printed",
            "α_ℓ = i^(d+1−ℓ) a_(d−ℓ), as the paper prints it.",
            Equation,
            "value.TimesI(-l)",
            "value.TimesI(l - order - 1)",
            "localisation-range.corrected"
        ),
        new(
            "wrong-root",
            "The root near the circle |u|² = 2 stands for z.",
            Equation,
            "(u.SquaredAbs - 1)",
            "(u.SquaredAbs - 2)",
            "half-order-rate.corrected"
        ),
        new(
            "averaged-roots",
            "The angles of all roots are averaged, as Remark 19 suggests.",
            Equation,
            "return centre + PolynomialRoots.Polish(offsets, nearest);",
            "return PolynomialRoots.All(offsets).Select(v => (centre + v) / (centre + v).Abs).Aggregate((a, b) => a + b);",
            "half-order-rate.corrected"
        ),
        new(
            "root-in-double",
            "The root is found in double, and not refined.",
            Equation,
            "centre + PolynomialRoots.Polish(offsets, nearest)",
            "Complex<T>.From((centre + nearest).ToComplex())",
            "half-order-rate.corrected"
        ),
        new(
            "principal-branch",
            "The principal N-th root is taken, whatever the guess.",
            Equation,
            "guess - (RootNearestUnitCircle(expected) * expected.Conjugate).Arg",
            "-RootNearestUnitCircle(expected).Arg",
            "localisation-range.corrected"
        ),
        new(
            "branch-from-algorithm-1",
            "The N-th root is chosen by Algorithm 1, as printed, which is too coarse for d = 0.",
            Full,
            "StrideRaising.Sharpen(coefficient, highest, guess)",
            "new EckhoffEquation<T>(coefficient, problem.Order / 2, highest - problem.Order / 2 - 1, 1).Solve(guess).Location",
            "branch-choice.corrected"
        ),
        new(
            "consecutive-samples",
            "Algorithm 2 reads the d+2 highest coefficients.",
            Decimated,
            Solver,
            "new EckhoffEquation<T>(coefficient, order, (order + 2) * stride - order - 1, 1).Solve(guess)",
            "localisation-range.corrected"
        ),
        new(
            "stride-root-m",
            "The stride is √M.",
            Full,
            "highest / (problem.Order + 2)",
            "(long)Math.Sqrt(highest)",
            "localisation-range.corrected"
        ),
        new(
            "stride-m-0.9",
            "The stride grows like M^0.9.",
            Full,
            "highest / (problem.Order + 2)",
            "(long)Math.Pow(highest / (problem.Order + 2), 0.9)",
            "jump-rate"
        ),
        new(
            "stride-past-the-data",
            "The stride is M/(d+1), so the last sample does not exist.",
            Full,
            "(problem.Order + 2)",
            "(problem.Order + 1)",
            "localisation-range.corrected"
        ),
        new(
            "one-order-too-low",
            "The location comes from the equation of order d−1.",
            Decimated,
            Solver,
            Solver
                + " with { Location = new EckhoffEquation<T>(coefficient, Math.Max(order - 1, 0), stride, stride).Solve(guess).Location }",
            "jump-rate"
        ),
        new(
            "half-order-rounded-up",
            "Algorithm 1 runs at order ceil(d/2).",
            "Methods/Reconstruct.cs",
            "Order = order / 2",
            "Order = (order + 1) / 2",
            "method-comparison"
        ),
        new(
            "lost-two-pi",
            "m_k lacks its factor 2π.",
            Equation,
            "T factor = 2 * T.Pi;",
            "T factor = 1;",
            "localisation-range.corrected"
        ),
        new(
            "magnitudes-at-the-guess",
            "The linear system uses the guess, and not the refined location.",
            Equation,
            "Magnitudes(location));",
            "Magnitudes(guess));",
            "half-order-rate.corrected"
        ),
        new(
            "top-magnitude-lost",
            "a_d is set to zero for d ≥ 1.",
            Equation,
            "value.TimesI(-l)",
            "l == 0 && order > 0 ? default : value.TimesI(-l)",
            "half-order-rate.corrected"
        ),
        new(
            "vandermonde-from-zero",
            "The Vandermonde nodes are 0, N, …, dN.",
            Equation,
            "Vandermonde.Solve(first,",
            "Vandermonde.Solve(0,",
            "magnitude-rate"
        ),
        new(
            "index-in-int",
            "The index k is cut to 32 bits.",
            Equation,
            "factor *= k;",
            "factor *= (int)k;",
            "alpha-definition.corrected"
        ),
        new(
            "phase-in-double",
            "The phase kξ is rounded to double.",
            Equation,
            "Cis(location * first)",
            "Cis((location * first).ToDouble())",
            "half-order-rate.corrected"
        ),
        new(
            "pi-in-double",
            "π is rounded to double in every type.",
            "Numbers/Constants.cs",
            "return T.FromScaled(16 * OddSeries(5, -1, bits) - 4 * OddSeries(239, -1, bits), -bits);",
            "return Math.PI;",
            "lower-bound"
        ),
        new(
            "no-wrap",
            "A location just past ±π is not brought back.",
            Equation,
            "Circle.Wrap(location)",
            "location",
            "branch-choice.corrected"
        ),
        new(
            "clamp-at-pi",
            "A location just past ±π is clamped to it.",
            Equation,
            "Circle.Wrap(location)",
            "Real.Abs(location) < T.Pi ? location : -T.Pi",
            "rate-onset"
        ),
        new(
            "no-margin",
            "Localised coefficients are used up to M, with zeros for the unknown ones.",
            Frame,
            "new Localisation<T>(spectrum, taps)",
            "new Localisation<T>(Spectrum.OfReal(spectrum.Bandwidth + taps.Length - 1, k => k <= spectrum.Bandwidth ? spectrum[k] : default), taps)",
            "localisation-range.corrected"
        ),
        new(
            "window-reaches-next-jump",
            "The box has half-width J, and not J/2.",
            Window,
            "T halfWidth = separation / 2;",
            "T halfWidth = separation;",
            "localisation"
        ),
        new(
            "window-not-blurred",
            "The box is cut off sharply in frequency.",
            Window,
            "(T.Pi * n) * taper",
            "(T.Pi * n)",
            "localisation"
        ),
        new(
            "window-of-fixed-length",
            "The window never has more than 32 taps.",
            Window,
            "Math.Min(limit,",
            "Math.Min(Math.Min(limit, 32),",
            "full-jump-rate"
        ),
        new("bump-not-smooth", "The bump rises linearly.", Window, "T.Exp(-1 / t)", "t", "localisation"),
        new(
            "no-localisation",
            "Algorithm 2 runs on f itself, with all its jumps.",
            Frame,
            "Jumps == 1 ? [1]",
            "Jumps >= 1 ? [1]",
            "localisation-range.corrected"
        ),
        new(
            "gap-not-on-the-circle",
            "The estimate of J ignores the gap across ±π.",
            "Model/Circle.cs",
            "sorted[0] + 2 * T.Pi]",
            "sorted[^1] + 2 * T.Pi]",
            "across-the-end"
        ),
        new(
            "prony-on-low-indices",
            "Prony's method reads the coefficients below 64, and not the highest.",
            "Methods/PronyMethod.cs",
            "(spectrum, spectrum.Bandwidth, ",
            "(spectrum, Math.Min(spectrum.Bandwidth, 64), ",
            "prony-first-order"
        ),
        new(
            "bernoulli-b1",
            "B_1 = +1/2, the other convention.",
            "Model/Bernoulli.cs",
            "return numbers;",
            "numbers[1] = -numbers[1]; return numbers;",
            "bernoulli-jumps"
        ),
        new(
            "bernoulli-b8",
            "B_8 = +1/30.",
            "Model/Bernoulli.cs",
            "return numbers;",
            "return [.. numbers.Select((number, n) => n == 8 ? -number : number)];",
            "bernoulli-jumps"
        ),
        new(
            "left-value-at-jump",
            "Φ takes its left-hand value at a jump.",
            Singular,
            "16 * Real.Epsilon<T>());",
            "16 * Real.Epsilon<T>()) * -1;",
            "bernoulli-jumps"
        ),
        new(
            "mean-of-phi",
            "c_0(Φ) is taken to be the sum of the jumps.",
            Singular,
            "return sum;\n        }\n\n        T inverse",
            "return jumps.Aggregate(sum, (total, jump) => total + jump.Magnitudes[0]);\n        }\n\n        T inverse",
            "lower-bound"
        ),
        new(
            "grid-from-zero",
            "The FFT's grid starts at 0, and not at −π.",
            "Conventions/GridSums.cs",
            "+= long.IsEvenInteger(k) ? value : -value",
            "+= value",
            "final-approximation"
        ),
        new(
            "one-sided-sum",
            "The sum in (2.5) leaves out the negative k.",
            "Model/Reconstruction.cs",
            "k != 0 ? 2 : 1",
            "k != 0 ? 1 : 1",
            "smooth-decay"
        ),
    ];
}
