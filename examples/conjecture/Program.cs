// Three claims of one's own, about Algorithm 2 with the stride M/(d+3) in place of M/(d+2). The last is false.
//
//     dotnet run -c Release --project examples/conjecture -- out/conjecture

using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using EckhoffSpec.Spec;
using Number = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

var oneJump = new FunctionClass(Orders: (0, 4), Jumps: (1, 1), new Bounds(J: 1, A: 4, B: 0.5, R: 0.5));

var rate = Claim
    .Of("shorter-stride-rate", "Theorem 12", @"With $N = M/(d+3)$ the location still errs by $O(M^{-d-2})$.")
    .ForAll(oneJump, from: 1 << 10, to: 1 << 30)
    .HasRate("location", Miss, slope: d => -(d + 2), attainedOn: TailFamily.WorstCase);

var constant = Claim
    .Of("shorter-stride-constant", "Proposition 21", "The sharp bound holds at that stride, to within 1%.")
    .ForAll(oneJump, from: 1 << 14, to: 1 << 30)
    .HasBound("The error", Miss, bound: (f, m) => 1.01 * SharpBound(f, m / (f.Order + 3)));

var free = Claim
    .Of("shorter-stride-is-free", "Proposition 21", "It even keeps the bound of the paper's stride.")
    .ForAll(oneJump, from: 1 << 14, to: 1 << 30)
    .HasBound("The error", Miss, bound: (f, m) => 1.01 * SharpBound(f, m / (f.Order + 2)));

var result = Specification.Check([rate, constant, free], new CheckOptions { Out = args.FirstOrDefault() });
Console.WriteLine(result);

// On one jump, Reconstruct.Full is Algorithm 2 with the longest stride that its spectrum allows.
static double Miss(PiecewiseFunction f, long m)
{
    long highest = m / (f.Order + 3) * (f.Order + 2);
    var truth = f.AimedAt(highest).Truth<Number>();
    var found = Reconstruct.Full(truth.Spectrum(highest), jumps: 1, f.Order).Jumps[0];
    return Math.Abs(Complex<Number>.Cis(found.Location - truth.Jumps[0].Location).Arg.ToDouble());
}

// (2^(d+2) − 1)/(d+2)! · (2πR/B) · N^(−d−2), as in the claim c9-sharp.
static double SharpBound(PiecewiseFunction f, long stride)
{
    int n = f.Order + 2;
    double sharp = Enumerable.Range(1, n).Aggregate(Math.Pow(2, n) - 1, (product, j) => product / j);
    return sharp * Math.Tau * f.TailSize / f.SmallestJump * Math.Pow(stride, -n);
}
