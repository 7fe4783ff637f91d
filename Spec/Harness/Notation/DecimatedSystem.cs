using Eckhoff;
using Eckhoff.Algebra;
using Eckhoff.Methods;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>The objects of §3 and §4 for a function with one jump and a stride N, at 173 digits.</summary>
internal sealed class DecimatedSystem
{
    private readonly PiecewiseFunction f;
    private readonly Truth<Wide576> truth;

    public DecimatedSystem(PiecewiseFunction f, long stride)
    {
        (this.f, Stride) = (f, stride);
        truth = f.AimedAt((f.Order + 2) * stride).Truth<Wide576>();
        Exact = new(truth.Singular.Coefficient, f.Order, stride, stride);
        Noisy = new(truth.Coefficient, f.Order, stride, stride);
        Z = OmegaTo(stride);
    }

    public static int Digits => Real.Digits<Wide576>();

    public PiecewiseFunction Function => f;

    /// <summary>d.</summary>
    public int Order => f.Order;

    /// <summary>N.</summary>
    public long Stride { get; }

    public Wide576 Location => truth.Jumps[0].Location;

    /// <summary>z = ω^N.</summary>
    public Complex<Wide576> Z { get; }

    /// <summary>From the coefficients of Φ: its polynomial is p_N^d.</summary>
    public EckhoffEquation<Wide576> Exact { get; }

    /// <summary>From the coefficients of f: its polynomial is q_N^d.</summary>
    public EckhoffEquation<Wide576> Noisy { get; }

    /// <summary>The roots u_i of p_N^d, from z outwards.</summary>
    public Complex<Wide576>[] ExactRoots => RootsFrom(Z, Exact.Polynomial);

    /// <summary>The roots y_i of q_N^d, from z outwards.</summary>
    public Complex<Wide576>[] NoisyRoots => RootsFrom(Z, Noisy.Polynomial);

    /// <summary>δ_k at each index.</summary>
    public IEnumerable<Complex<Wide576>> Perturbations => Noisy.Measurements.Zip(Exact.Measurements, (a, b) => a - b);

    /// <summary>The relative error of ω^k, whose angle has size k.</summary>
    public double Rounding => Floor.Location(Digits) * Indices.Last();

    /// <summary>N, 2N, …, (d+2)N.</summary>
    public IEnumerable<long> Indices => 1.Through(f.Order + 2).Select(j => j * Stride);

    /// <summary>α_ℓ = i^ℓ a_(d−ℓ).</summary>
    public Complex<Wide576>[] Alpha => [.. truth.Jumps[0].Magnitudes.Reverse().Select((a, l) => a.TimesI(l))];

    /// <summary>R*, the bound on k·|δ_k|.</summary>
    public double Noise => 2 * Math.PI * f.TailSize;

    /// <summary>(R*/B*)·N^(−d−2), the unit of the location error in Theorem 12.</summary>
    public double ErrorUnit => Noise / f.SmallestJump * Math.Pow(Stride, -(f.Order + 2));

    /// <summary>A*/B*, for the least A* and the greatest B* that this function allows.</summary>
    public double MagnitudeRatio => f.Jumps[0].Magnitudes.Max(Math.Abs) / f.SmallestJump;

    /// <summary>In a replay: someone's program, whose answer stands for that of Algorithm 2.</summary>
    public Substitute? Substitute { get; init; }

    /// <summary>The answer of Algorithm 2, on the right branch.</summary>
    public Jump<Wide576> Estimate =>
        field ??= Substitute?.Solve(f.Request(truth.Spectrum(Indices.Last())), SharpConstant.Of(Order) * ErrorUnit)
            ?? DecimatedMethod.Solve(truth.Coefficient, f.Order, Stride, Location);

    public Errors Errors => ErrorsOf(Estimate);

    /// <summary>|ξ̃ − ξ| for Algorithm 2.</summary>
    public double LocationError => Errors.Distance(Estimate.Location, Location);

    /// <summary>The Prony map on the same samples.</summary>
    public PronyMap Map => new([f.Jumps[0].Turn], [Alpha], Stride, Stride);

    /// <summary>The most that noise |δ_k| ≤ R*/k can move the node of that map, to first order.</summary>
    public double WorstShiftOfTheNode =>
        Indices.Zip(Map.Sensitivities(), (k, sensitivity) => sensitivity * Noise / k).Sum();

    /// <summary>The system at N = floor(M/(d+2)).</summary>
    public static DecimatedSystem At(PiecewiseFunction f, long bandwidth) => new(f, bandwidth / (f.Order + 2));

    /// <summary>The roots of a polynomial whose roots spread from the start along its ray, nearest first.</summary>
    private static Complex<Wide576>[] RootsFrom(Complex<Wide576> start, Complex<Wide576>[] polynomial) =>
        [
            .. PolynomialRoots
                .All(Horner.Shift(polynomial, start))
                .OrderBy(offset => offset.ToComplex().Magnitude)
                .Select(offset => start + offset),
        ];

    /// <summary>The roots of s_d^d, rising.</summary>
    public static Complex<Wide576>[] LimitRoots(int order) => RootsFrom(Complex<Wide576>.One, Limit(order));

    /// <summary>s_d^d, lowest power first.</summary>
    public static Complex<Wide576>[] Limit(int order) =>
        [.. AuxiliaryPolynomial.S(order, order).Coefficients.Select(a => (Complex<Wide576>)a.ToReal<Wide576>())];

    /// <summary>p_N^d and its derivative.</summary>
    public (Complex<Wide576> Value, Complex<Wide576> Slope) ExactAt(Complex<Wide576> u) =>
        Horner.EvaluateWithSlope(Exact.Polynomial, u);

    public Errors ErrorsOf(Jump<Wide576> found) => Errors.Between(truth.Jumps, [found]);

    public Complex<Wide576> OmegaTo(long k) => Complex<Wide576>.Cis(-Location * k);
}
