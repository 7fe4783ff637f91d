using System.Numerics;
using Eckhoff.Auto;
using static System.FormattableString;

namespace Eckhoff.Plane;

/// <summary>One of auto's diagnostics, and the place in the picture that it is about, if it has one.</summary>
internal sealed record Remark(Diagnostic Diagnostic, Complex? Place = null)
{
    public Cause Cause => Diagnostic.Cause;

    public string? Finding =>
        Cause == Cause.WhiteNoise ? "white noise, dropped" + (Diagnostic.Value > 0 ? $": it {Limit}" : "")
        : Cause == Cause.Aliased ? null
        : Diagnostic.Finding;

    private string Size => Invariant($"{Diagnostic.Value:g2}");

    private string Limit => $"could hide a jump below about {Size}, though a long edge may show a smaller one";

    /// <summary>The reason for doubt, in the words of two dimensions.</summary>
    public string? Warning(Caller caller) =>
        Cause switch
        {
            Cause.Aliased =>
                "The samples do not ring, so they are values of the function itself. They fix a curve only to a few times their spacing, and values between them are interpolated.",
            Cause.Blurred =>
                "Every coefficient is damped, as by a window or a blur, and the edges are given as they were before it.",
            Cause.PlainSum => "No curve fits the data, as with texture or blurred edges. The values are the plain sum.",
            Cause.FineDetail =>
                $"No curve explains a feature of size {Size} near {caller.Name(Place!.Value)}, such as a corner between curved sides, an edge that ends, or a detail too small to resolve. Its ringing stays.",
            Cause.Hidden => $"Noise or unexplained detail {Limit}.",
            Cause.Vague =>
                $"The curve through {caller.Name(Place!.Value)} is not resolved to half a cell: it is too faint, or too close to another. It may be false, and the values there are the plain sum.",
            _ => null,
        };
}

/// <summary>What is to be said of a fit.</summary>
internal static class Diagnosis
{
    /// <summary>In a function of size 1, a feature is worth a warning from the first size on, and noise from the second.</summary>
    private const double Slight = Reading.Slight;
    private const double Rough = 0.2;

    private const int MaxNamed = 4;

    public static IEnumerable<Remark> Of(Explanation found, bool isFiltered)
    {
        var (fit, map, unit) = (found.Fit, found.Map, found.Fit.Band.Measurement.Unit);
        List<Remark> remarks = [.. fit.Band.Measurement.Findings.Select(finding => new Remark(finding))];
        void Add(bool holds, Cause cause, double value = 0, Complex? place = null) =>
            remarks.AddRange(holds ? [new(new(cause, value) { Window = fit.Window.Family }, place)] : []);

        int top = fit.Band.Measurement.Data.Top;
        int flat = Enumerable.Range(1, top).TakeWhile(k => fit.Window.Gain(1.0 * k / top) > 0.99).Count();
        Add(!fit.Window.IsNone, Cause.Damped, flat);
        Add(fit.Window.Family.Effect == Effect.Blur, Cause.Blurred);
        if (fit.Regions.Length == 0)
        {
            Add(map.Summit([], 0).Height > Slight, Cause.PlainSum);
            return remarks;
        }

        // Side lobes and the rest of an edge are not named again. What is left unnamed is a level, like noise.
        List<Complex> named = [];
        var summit = map.Summit(named, 0);
        double least = Math.Max(Math.Max(map.Noise, Slight), summit.Height / 4);
        for (; summit.Height > least && named.Count < MaxNamed; summit = map.Summit(named, 1))
        {
            Add(true, Cause.FineDetail, unit * summit.Height, summit.Point);
            named.Add(summit.Point);
        }

        double level = Math.Max(map.Noise, summit.Height);
        bool isHigh = level > (found.IsWhite && named.Count == 0 ? Rough : 10 * Slight);
        Add(isFiltered, Cause.WhiteNoise, isHigh ? 0 : unit * map.Noise);
        Add(isHigh, Cause.Hidden, unit * level);
        Array.ForEach(fit.Regions, r => Add(!found.Resolved.Contains(r), Cause.Vague, place: r.Curve.At(0).Point));
        return remarks;
    }
}
