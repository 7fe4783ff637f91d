namespace EckhoffSpec.Spec;

/// <summary>How much worse a fit may become. docs/reports.md has the measurements behind these numbers.</summary>
/// <param name="Slope">Beyond the two confidence intervals.</param>
/// <param name="Constant">The factor by which one error constant may grow.</param>
internal sealed record Allowance(double Slope, double Constant)
{
    /// <summary>So many constants of one claim average out the luck of the draw.</summary>
    public const int ManyConstants = 10;

    /// <summary>The factor by which their geometric mean may grow.</summary>
    public const double MeanConstant = 4;

    /// <summary>The factor by which a gauge may grow on the same cases. It is below 2, so that a loss of 2 surely fails.</summary>
    public const double Gauge = 1.8;

    /// <summary>The factor by which a subject's worst error may grow. A stride that is a tenth shorter costs 1.23 at d = 0.</summary>
    public const double WorstError = 1.2;

    /// <summary>On fewer cases than this, rounding alone can move a gauge by that factor, and a wider one applies.</summary>
    public const int EnoughCases = 4;
    public const double GaugeOfFewCases = 10;

    /// <summary>The same functions are measured again, so any change comes from the code.</summary>
    public static Allowance SameDraws { get; } = new(Slope: 0.1, Constant: 2);

    /// <summary>
    /// An interval measures the scatter about one line, and does not know how the line moves with the functions. And a
    /// constant is the largest over a few of them, which may all be easy.
    /// </summary>
    public static Allowance OtherDraws { get; } = new(Slope: 0.4, Constant: 50);

    /// <summary>Every release has drawn a subject's functions at the bounds of their class, so none are all easy.</summary>
    public static Allowance OtherDrawsOfSubject { get; } = OtherDraws with { Constant = 10 };
}
