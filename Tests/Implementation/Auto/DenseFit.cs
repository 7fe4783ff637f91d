using Eckhoff.Auto;
using Eckhoff.Numbers;
using MathNet.Numerics.LinearAlgebra;
using Complex = System.Numerics.Complex;

namespace EckhoffSpec.Tests.Implementation;

/// <summary>
/// The problem of a <see cref="Fit{T}"/> the plain way: one matrix for the amplitudes of all channels, the whole
/// Jacobian beside it, and MathNet's QR. It knows nothing of variable projection.
/// </summary>
internal sealed class DenseFit
{
    private readonly Fit<Real64> fit;
    private readonly Matrix<double> jacobian;
    private readonly Vector<double> residual;

    public DenseFit(Fit<Real64> fit)
    {
        this.fit = fit;
        Terms = [.. TermsFrom(below: 0)];
        var design = CreateMatrix.DenseOfColumnVectors(Terms.Select(term => Column(term, _ => 1)));
        var data = Rows((channel, k) => fit.Band.Channels[channel][k].ToComplex());
        Amplitudes = design.QR().Solve(data);
        residual = data - design * Amplitudes;
        var moves = fit.Breakpoints.Select(
            (_, j) =>
                Terms
                    .Select((term, i) => Column(term, k => new(0, -k)) * (term.Breakpoint == j ? Amplitudes[i] : 0))
                    .Aggregate((a, b) => a + b)
        );
        jacobian = design.Append(CreateMatrix.DenseOfColumnVectors(moves));
    }

    public (int Channel, int Breakpoint, int Order)[] Terms { get; }

    public Vector<double> Amplitudes { get; }

    public int Freedom => jacobian.RowCount - jacobian.ColumnCount;

    public double Scatter => residual.L2Norm() / Math.Sqrt(Freedom);

    /// <summary>The Gauss-Newton step of each location.</summary>
    public double[] Steps => [.. jacobian.QR().Solve(residual).Skip(Terms.Length)];

    /// <summary>The Cramér-Rao bound of each location.</summary>
    public double[] LocationDeviations => Deviations(jacobian)[Terms.Length..];

    /// <summary>Minus the logarithm of the likelihood, integrated over all unknowns by Laplace's method.</summary>
    public double MarginalCost =>
        Freedom * (Math.Log(Scatter) + 0.5)
        + jacobian.RowCount * fit.Band.Indices.Average(k => Math.Log(fit.Noise.At(k)))
        + jacobian.QR().R.Diagonal().Sum(pivot => Math.Log(Math.Abs(pivot)));

    /// <summary>The deviation of each amplitude, when a term of one order lower is free to stand for a move.</summary>
    public Dictionary<(int, int, int), double> AmplitudeDeviations()
    {
        (int, int, int)[] terms = [.. TermsFrom(below: 1)];
        var design = CreateMatrix.DenseOfColumnVectors(terms.Select(term => Column(term, _ => 1)));
        return terms.Zip(Deviations(design)).ToDictionary();
    }

    private double[] Deviations(Matrix<double> design) => [.. Scatter * design.QR().R.Inverse().RowNorms(2)];

    private IEnumerable<(int, int, int)> TermsFrom(int below) =>
        from channel in Enumerable.Range(0, fit.Band.Channels.Length)
        from point in fit.Breakpoints.Index()
        from order in Enumerable.Range(point.Item.Lowest - below, point.Item.Terms + below)
        select (channel, point.Index, order);

    private Vector<double> Column((int Channel, int Breakpoint, int Order) term, Func<int, Complex> factor) =>
        Rows(
            (channel, k) =>
                channel != term.Channel
                    ? 0
                    : factor(k)
                        * Complex.FromPolarCoordinates(1, -k * fit.Breakpoints[term.Breakpoint].Location.Value)
                        * Complex.Pow(fit.Band.Top / new Complex(0, k), term.Order + 1)
        );

    private Vector<double> Rows(Func<int, int, Complex> entry) =>
        CreateVector.DenseOfEnumerable(
            from channel in Enumerable.Range(0, fit.Band.Channels.Length)
            from k in fit.Band.Indices
            let weighted = entry(channel, k) / fit.Noise.At(k)
            from part in fit.Band.Basis.IsReal ? [weighted.Real] : new[] { weighted.Real, weighted.Imaginary }
            select part
        );
}
