namespace EckhoffSpec.Spec;

/// <summary>The slope of log error against log M, under the hardest tail that was found, and the size of that error.</summary>
public sealed class MeasuredSlope
{
    private readonly RateFit fit;

    internal MeasuredSlope(RateFit fit) => this.fit = fit;

    /// <summary>What erred: "location", "a_1", or "location, K = 2" for several jumps.</summary>
    public string Label => fit.Label;

    /// <summary>d.</summary>
    public int Order => fit.Order;

    /// <summary>The paper's slope.</summary>
    public double Claimed => fit.Claimed;

    /// <summary>The method's slope.</summary>
    public double Fitted => fit.Fitted;

    /// <summary>The lower end of its 99% interval.</summary>
    public double Low => fit.Low;

    /// <summary>The upper end.</summary>
    public double High => fit.High;

    /// <summary>Error ÷ M^Claimed, on functions with R = B = 1/2.</summary>
    public double Constant => fit.Constant;

    /// <summary>The error ÷ the worst error of Algorithm 2, at the largest M.</summary>
    public double Excess => fit.Excess;

    /// <inheritdoc/>
    public override string ToString() => fit.Describe();
}
