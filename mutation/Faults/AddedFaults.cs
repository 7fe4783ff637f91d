namespace EckhoffSpec.Mutation;

/// <summary>Wrong constants, wrong signs and dropped terms in the methods that this project adds.</summary>
internal static class AddedFaults
{
    public static IReadOnlyList<Fault> All { get; } =
    [
        new(
            "one-deviation",
            "The uncertainty of a location is one standard deviation, and not five.",
            "Auto/Estimate.cs",
            "Deviations = 5;",
            "Deviations = 1;",
            "auto-noise"
        ),
        new(
            "hundred-indices",
            "The fit reads 100 coefficients, and not 1024.",
            "Auto/FitData.cs",
            "MaxIndices = 1024;",
            "MaxIndices = 100;",
            "auto-cramer-rao"
        ),
        new(
            "leibniz-sign",
            "Leibniz's rule for the derivatives of a Chebyshev series has a wrong sign.",
            "Auto/ChebyshevReconstruction.cs",
            "derivatives[n + 1] -= ",
            "derivatives[n + 1] += ",
            "chebyshev"
        ),
        new(
            "chain-rule-sign",
            "d/dx is taken for +(1/sin θ) d/dθ.",
            "Auto/ChebyshevReconstruction.cs",
            "/= -turn.Im;",
            "/= turn.Im;",
            "chebyshev"
        ),
        new(
            "fifty-deviations",
            "The uncertainty of a location is ten times what it need be.",
            "Auto/Estimate.cs",
            "Deviations = 5;",
            "Deviations = 50;",
            "auto-noise"
        ),
        new(
            "fiftieth-uncertainty",
            "The uncertainty of a location is cut to a fiftieth.",
            "Auto/Estimate.cs",
            "Math.Min(errors[j] + reading.Resolution, Math.PI)",
            "Math.Min(errors[j] + reading.Resolution, Math.PI) / 50",
            "auto-uncertainty.covers"
        ),
        new(
            "values-with-excess",
            "The uncertainty of the values is 500 times what it need be.",
            "Auto/Measurement/Remainder.cs",
            "IsTrusted ? 2 : 5;",
            "IsTrusted ? 1000 : 2500;",
            "auto-uncertainty.tight"
        ),
        new(
            "seven-jumps",
            "The search stops at seven jumps.",
            "Auto/Search/Contest.cs",
            "fit.IsBelievable()",
            "fit.Breakpoints.Length <= 7 && fit.IsBelievable()",
            "auto-many-jumps"
        ),
        new(
            "kaiser-series",
            "The power series of Kaiser's window has m for m².",
            "Auto/Measurement/Window.cs",
            "(4 * m * m)",
            "(4 * m)",
            "auto-findings.windows"
        ),
        new(
            "parzen-knot",
            "Parzen's window has its knot at a third of the band, and not a half.",
            "Auto/Measurement/Window.cs",
            "1 - 2 * θ[0] * η",
            "1 - 3 * θ[0] * η",
            "auto-findings.windows"
        ),
        new(
            "low-orders",
            "No order above 4 is fitted.",
            "Auto/Refinement.cs",
            "MaxOrder = 40;",
            "MaxOrder = 4;",
            "auto-64"
        ),
        new(
            "values-of-order-two",
            "The values use the jumps of two derivatives only.",
            "Auto/Estimate.cs",
            "(int)((T.Bits - 4) / Math.Log2(fit.Band.Top))",
            "2",
            "auto-64"
        ),
        new(
            "upper-half-only",
            "The fit leaves out the lower half of the coefficients.",
            "Auto/Bases/IBasis.cs",
            "Math.Clamp(top / 10, 2, 32)",
            "top / 2",
            "auto-64"
        ),
        new(
            "unweighted-fit",
            "Every coefficient has the same weight.",
            "Auto/Fit.cs",
            "(band.Logs, noise.LogAt)",
            "(band.Logs, _ => noise.LogAt(band.Logs[^1]))",
            "auto-64"
        ),
        new(
            "floor-of-single",
            "Rounding errors are taken to be those of float.",
            "Auto/FitData.cs",
            "4 * Real.Epsilon<T>().ToDouble() +",
            "1e-7 +",
            "auto-64"
        ),
        new(
            "magnitude-lacks-two",
            "The magnitudes are scaled by π, and not 2π.",
            "Auto/Fit.cs",
            "T factor = 2 * T.Pi;",
            "T factor = T.Pi;",
            "auto-64"
        ),
        new(
            "noise-of-one-part",
            "The noise counts only the real part of a coefficient.",
            "Auto/Fit.cs",
            "Math.Sqrt(Band.Channels.Length * Band.Rows / Band.Indices.Length)",
            "Math.Sqrt(0.25 * Band.Channels.Length)",
            "auto-noise-level"
        ),
        new(
            "channels-swapped",
            "The imaginary part of a complex function has the wrong sign.",
            "Auto/FitData.cs",
            ".TimesI(-1))",
            ".TimesI(1))",
            "auto-complex"
        ),
        new(
            "noise-kept",
            "White noise is never dropped from the values.",
            "Auto/Measurement/NoiseFloor.cs",
            "LeastCount = 16;",
            "LeastCount = 16000;",
            "auto-noise"
        ),
        new(
            "values-without-margin",
            "The uncertainty of the values is a tenth of what it should be.",
            "Auto/Measurement/Remainder.cs",
            "IsTrusted ? 2 : 5;",
            "IsTrusted ? 0.2 : 0.5;",
            "auto-noise"
        ),
        new(
            "sampled-half-cell",
            "Point samples are taken to lie half a cell further on.",
            "Auto/Bases/SampledBasis.cs",
            "location + share * spacing,",
            "location + (share + 0.5) * spacing,",
            "samples-sharp"
        ),
        new(
            "chebyshev-not-halved",
            "The Chebyshev coefficients are not halved on the way to a cosine series.",
            "Auto/Reconstruct.Auto.cs",
            "n == 0 ? a : a.ScaleB(-1)",
            "a",
            "chebyshev"
        ),
        new(
            "nodes-mirrored",
            "The algebraic start puts each jump at its mirror image.",
            "Auto/Search/Moves.cs",
            "new Breakpoint(-node.Arg, 0, 0)",
            "new Breakpoint(node.Arg, 0, 0)",
            "auto-many-jumps"
        ),
        new(
            "always-in-doubt",
            "Every answer carries the warning of detail that no jump explains.",
            "Auto/Reading.cs",
            "doubts = [];",
            "doubts = [new(Cause.FineDetail)];",
            "auto-measured.no-silent-error"
        ),
        new(
            "response-conjugated",
            "A stated response is taken with the opposite phase.",
            "Auto/Hints.cs",
            "Response![k].Convert<T>()",
            "Response![-k].Convert<T>()",
            "auto-response"
        ),
        new(
            "no-singularities",
            "A peak or a cusp is never believed.",
            "Auto/Search/Search.cs",
            "Math.Round(power))) > 0.15",
            "Math.Round(power))) > 15",
            "auto-singularities"
        ),
        new(
            "jacobi-eigenvalue",
            "Rodrigues' factor lacks its + 1.",
            "Jacobi/JacobiPolynomials.cs",
            "(n + j + 1)",
            "(n + j)",
            "jacobi-accuracy"
        ),
        new(
            "jacobi-weight-swapped",
            "α and β are exchanged in the weight.",
            "Jacobi/JacobiPolynomials.cs",
            "Alpha * T.Log(right) + Beta * T.Log(left)",
            "Beta * T.Log(right) + Alpha * T.Log(left)",
            "jacobi-"
        ),
        new(
            "jacobi-derivative-term",
            "The differentiated recurrence lacks the factor j.",
            "Jacobi/JacobiPolynomials.cs",
            "step * j * now[j - 1]",
            "step * now[j - 1]",
            "jacobi-accuracy"
        ),
        new(
            "optimal-short-steps",
            "The optimal method takes an eighth of each step.",
            "Optimal/OptimalMethod.cs",
            "jump.Location + shift)",
            "jump.Location + shift / 8)",
            "optimal"
        ),
        new(
            "optimal-crowded-nodes",
            "The nodes crowd at the top of the band.",
            "Optimal/OptimalNodes.cs",
            "nodes[j] = Math.Min((long)Math.Round(highest * Extremum(order, j))",
            "nodes[j] = Math.Min((long)Math.Round(highest * Math.Pow(Extremum(order, j), 0.1))",
            "optimal"
        ),
        new(
            "few-nodes",
            "The antiderivatives are summed by a rule of 3 points, and not 10.",
            "Plane/RegionTransform.cs",
            "Quadrature.Gauss(10)",
            "Quadrature.Gauss(3)",
            "image-few"
        ),
        new(
            "short-polynomial",
            "The function that a region adds has no degree above 3.",
            "Plane/GaussNewton.cs",
            "MaxDegree = 26;",
            "MaxDegree = 3;",
            "image-few"
        ),
        new(
            "missing-lines-halved",
            "The lines opposite to those that were not measured count for half.",
            "Plane/Measurement.cs",
            "Math.Max(Count(kx, ky), 1)",
            "Math.Max(Count(kx, ky), 2)",
            "image-kinds"
        ),
        new(
            "curve-overstated",
            "The uncertainty of a curve is a hundred times what it need be.",
            "Plane/Explanation.cs",
            "Deviations = 6;",
            "Deviations = 600;",
            "image-kinds"
        ),
    ];
}
