using EckhoffSpec.Spec;
using static EckhoffSpec.Reports.NumberText;

namespace EckhoffSpec.Reports;

/// <summary>A study in sentences and tables, the same for the page and the terminal.</summary>
internal static class StudyWords
{
    public static string Headline(ConvergenceStudy study)
    {
        var location = study.Location;
        string rate = $"the rate M^{location.Rate}";
        return study.Population.HasGrowingTail
                ? $"The coefficients do not fit the given jumps, so {rate} was not measured."
            : !location.HasAnswers ? "The method gave no answer at any M."
            : location.Onset is { } onset
                ? location.ShowsRate ? $"The locations have {rate} from M = {Whole(onset)} on."
                    : $"The locations keep to the bound from M = {Whole(onset)} on, but {rate} was not measured."
            : IsRounding(location) ? $"The locations end right to within rounding, so {rate} was not measured."
            : double.IsNaN(location.Slope) ? $"Too few bandwidths give an error to fit, so {rate} was not measured."
            : $"The locations do not reach {rate} by M = {Whole(study.Bandwidths[^1])}.";
    }

    public static string Class(ConvergenceStudy study)
    {
        var (order, jumps, (j, a, b, r), _, description) = study.Population;
        return $"Method “{study.MethodName}” with d = {order}, K = {jumps}, J = {Short(j, 4)}, A = {Short(a, 4)}, "
            + $"B = {Short(b, 4)} and R = {Short(r, 4)}. {description}";
    }

    public static IEnumerable<string> Notes(ConvergenceStudy study)
    {
        var (location, ladder) = (study.Location, study.Bandwidths);
        int d = study.Population.Order;
        if (study.Population.HasGrowingTail)
        {
            yield return $"What the jumps leave of c_k, times k^{d + 2}, keeps growing up to k = {Whole(ladder[^1])}. So R and the bounds mean nothing, and the errors are not the method's. "
                + "Likely causes: a scale or sign other than c_k = (1/2π)∫f(x)e^(−ikx)dx; a location or magnitude that is wrong, or has too few digits; "
                + "a missing jump or kink; noise in the coefficients; or a smooth part that needs a higher M.";
        }

        long[] failed = [.. ladder.Where((_, i) => location.Unanswered[i] > 0)];
        if (failed.Length > 0)
        {
            string cause = study.Errors["failure"].Cast<string>().Last(failure => failure != "");
            yield return $"Some functions got no answer at M = {string.Join(", ", failed)}, which counts as an infinite error. The last cause: {cause}";
        }

        if (study.Population.Bounds.R == 0)
        {
            yield return study.Population.Functions is [TabulatedFunction table]
                ? $"At {table.Digits} digits, rounding hides any tail that the coefficients have, so R counts as 0. To see a rate, give more digits, or a lower order or M."
                : "There is no tail above rounding, so the method should be exact. To see a rate, give a tail or a lower order.";
        }
        else if (study.Curves.Any(IsRounding))
        {
            yield return "Errors that rounding could explain are shown, and not fitted.";
        }

        string[] unconfirmed =
        [
            .. from curve in study.Curves where curve is { Onset: not null, ShowsRate: false } select curve.Name,
        ];
        if (unconfirmed.Length > 0)
        {
            yield return $"From the onset on the errors of {string.Join(", ", unconfirmed)} are within the bound, but too few or too scattered to settle the slope. It needs three bandwidths or more with errors above rounding.";
        }

        if (study.Population.Jumps > 1)
        {
            yield return $"With several jumps our bound is not sharp at every M. It takes the shortest stride of Algorithm 3, M/{d + 3}. "
                + $"Once the window stops widening, the stride drifts up to M/{d + 2}, and the worst location falls towards {Fixed(Math.Pow((d + 2.0) / (d + 3), d + 2), 2)} of the bound. "
                + "Over that stretch slopes are steeper than the paper's, and an interval may leave the rate out.";
        }

        if (!study.Values.HasAnswers || ladder[^1] > StudyTrial.LastValues)
        {
            yield return $"Values need the true ones, the method's magnitudes, and M ≤ {Whole(StudyTrial.LastValues)}. Elsewhere they are not measured.";
        }
    }

    public static Table<ErrorCurve> Rates(ConvergenceStudy study) =>
        Table
            .Of(study.Curves)
            .Text("Error of", curve => curve.Name, curve => ScriptedText.ToHtml(curve.Name))
            .Number("Paper", curve => curve.Rate)
            .Number("Slope", curve => curve.Slope, Slope)
            .Number("Low", curve => curve.Interval.Low, Slope)
            .Number("High", curve => curve.Interval.High, Slope)
            .Number("Constant", curve => curve.Constant)
            .Text("In units of", curve => curve.Units, curve => ScriptedText.ToHtml(curve.Units))
            .Number("Onset", curve => curve.Onset ?? double.NaN, Count);

    public static Table<int> Ladder(ConvergenceStudy study, ErrorCurve curve) =>
        Table
            .Of(Enumerable.Range(0, study.Bandwidths.Count))
            .Number("M", i => study.Bandwidths[i], Count)
            .Number($"Worst {curve.Name}", i => curve.Worst[i])
            .Number("Median", i => curve.Median[i])
            .Number("Bound", i => curve.Bound[i])
            .Number("Worst ÷ bound", i => curve.Worst[i] / curve.Bound[i])
            .Text("Remark", i => curve.Unanswered[i] > 0 ? $"{curve.Unanswered[i]} unanswered"
                : curve.Worst[i] <= curve.Floor[i] ? "rounding"
                : study.Bandwidths[i] == curve.Onset ? "onset"
                : "");

    private static bool IsRounding(ErrorCurve curve) =>
        curve.Worst.Zip(curve.Floor).LastOrDefault(rung => double.IsFinite(rung.First), (1, 0)) is var (worst, floor)
        && worst <= floor;

    private static string Slope(double slope) => Fixed(slope, 2);

    private static string Count(double count) => double.IsNaN(count) ? Short(count) : Whole((long)count);
}
