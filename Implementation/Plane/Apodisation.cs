using System.Numerics;
using Eckhoff.Algebra;
using Eckhoff.Auto;
using Eckhoff.Numbers;

namespace Eckhoff.Plane;

/// <summary>One of auto's windows as a factor H(k) on a matrix: along each axis in turn, or as a function of |k|.</summary>
internal sealed record Apodisation(Window Family, double[] Settings, bool IsRadial = false)
{
    /// <summary>The step of a finite difference in a setting.</summary>
    private const double Nudge = 1e-7;

    public static Apodisation None { get; } = new(Window.None, []);

    /// <summary>A mild window to start from.</summary>
    public static Apodisation Blur { get; } = new(Window.All.First(w => w.Name == "a Gaussian window"), [3]);

    public bool IsNone => Settings.Length == 0;

    /// <summary>
    /// No window, and the few others under which a fit's model comes nearest to the data. Those are tried only if a free
    /// gain on each line or ring of k would explain much more of the residual than chance does.
    /// </summary>
    public static IEnumerable<Apodisation> Rivals(Fit fit)
    {
        var (band, ks) = (fit.Band, fit.Band.Indices);
        double[] weights = band.Rows(n => new Complex(1, 1) / fit.Noise.At(Coefficients.Length(ks[n].X, ks[n].Y)));
        double[] Weighted(double[][] channels) => [.. channels.SelectMany(rows => Products.Times(rows, weights))];
        var (model, data, rest) = (Weighted(fit.Model), Weighted(band.Data), Weighted(fit.Residuals));
        double Explained(IEnumerable<int> rows) =>
            Math.Pow(rows.Sum(i => model[i] * rest[i]), 2) / (rows.Sum(i => model[i] * model[i]) + 1e-300) - 3;
        bool Helps(Func<int, int, int> line) =>
            Enumerable
                .Range(0, model.Length)
                .GroupBy(i => line(ks[i / 2 % ks.Length].X, ks[i / 2 % ks.Length].Y))
                .Sum(Explained)
            > 0.02 * band.Equations;

        // A step of variable projection, with the size of the model as the linear unknown.
        Real64[] Column(double[] gains) => [.. model.Select((x, i) => (Real64)(x * gains[i % gains.Length]))];
        (double[] Step, double Misfit) Solve(params double[][] gains)
        {
            Regression<Real64> system = new([.. gains.Select(Column)]);
            var left = Array.ConvertAll(data, x => (Real64)x);
            var x = system.Solve(system.Project(left, gains.Length));
            return ([.. x.Skip(1).Select(step => (step / x[0]).Value)], left.Sum(r => r.Value * r.Value));
        }

        double Misfit(Apodisation window) => Solve(window.Gains(band)).Misfit;
        Apodisation Next(Apodisation from, int _) => from.Moved(Solve([from.Gains(band), .. from.Slopes(band)]).Step);
        Apodisation Best(Window family, bool isRadial) =>
            Enumerable
                .Range(0, 4)
                .Aggregate(family.Starts.Select(θ => new Apodisation(family, θ, isRadial)).MinBy(Misfit)!, Next);
        bool helps = Helps((x, y) => Math.Max(x, Math.Abs(y))) || Helps((x, y) => (int)Coefficients.Length(x, y));
        var families = Window.All.Where(family => helps && !band.Measurement.IsExact && family != Window.None);
        var nearest = families.SelectMany(family => new[] { Best(family, false), Best(family, true) }).OrderBy(Misfit);
        return nearest
            .Take(3)
            .Append(None)
            .Where(w => (w.Family, w.IsRadial) != (fit.Window.Family, fit.Window.IsRadial));
    }

    public double Gain(int kx, int ky, Coefficients data) =>
        IsNone ? 1
        : IsRadial ? Gain(double.Hypot(1.0 * kx / data.Mx, 1.0 * ky / data.My))
        : Gain(Math.Abs(1.0 * kx / data.Mx)) * Gain(Math.Abs(1.0 * ky / data.My));

    /// <summary>H at η = k/M. In the corners of the matrix, a window has ended where its formula would rise again.</summary>
    public double Gain(double η) =>
        Family.Gain(η, Settings) is var gain && η > 1 && (gain < 0 || gain > Family.Gain(η - Nudge, Settings))
            ? 0
            : gain;

    public double[] Gains(Band band) =>
        IsNone
            ? band.Ones
            : band.Rows(n => new Complex(1, 1) * Gain(band.Indices[n].X, band.Indices[n].Y, band.Measurement.Data));

    /// <summary>The derivatives of the gains in each setting.</summary>
    public double[][] Slopes(Band band)
    {
        double[] gains = Gains(band);
        Apodisation Nudged(int p) => this with { Settings = [.. Settings.Select((θ, q) => p == q ? θ + Nudge : θ)] };
        return [.. Settings.Select((_, p) => Nudged(p).Gains(band).Zip(gains, (a, b) => (a - b) / Nudge).ToArray())];
    }

    /// <summary>After a step, with each setting kept in its range.</summary>
    public Apodisation Moved(double[] steps)
    {
        var moved = Settings.Zip(steps, (θ, step) => double.IsFinite(step) ? θ + step : θ);
        return this with { Settings = [.. moved.Zip(Family.Settings, (θ, to) => Math.Clamp(θ, to.Least, to.Most))] };
    }
}
