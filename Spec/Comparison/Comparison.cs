using System.Collections.Concurrent;
using System.Diagnostics;
using Eckhoff;

namespace EckhoffSpec.Spec.Bench;

/// <summary>
/// Runs every method on the same data. For each suite, condition and metric, a method gets the setting that did best on
/// the suite's tuning functions, and is then measured on the others.
/// </summary>
internal sealed class Comparison(IReadOnlyList<Contender> contenders, CancellationToken cancellation)
{
    private readonly ConcurrentDictionary<(Specimen[], Condition, Contender), Dictionary<Metric, Setting>> tuned = [];

    /// <summary>Tuning uses every core. Measuring uses one, so that the times are not disturbed.</summary>
    public Score[] Run(Suite suite, Condition condition) =>
        [
            .. from method in contenders
            let best = tuned.GetOrAdd((suite.Tuning, condition, method), _ => Tune(method, suite, condition))
            from metrics in method.Metrics.GroupBy(metric => best[metric])
            let attempts = suite.Measured.Select(f => Try(metrics.Key, f, condition, [.. metrics])).ToArray()
            from metric in metrics
            select new Score(
                suite,
                condition,
                metric,
                method,
                metrics.Key.Name,
                [.. attempts.Select(of => of[metric])]
            ),
        ];

    /// <summary>By the geometric mean of the errors, in which a failure counts as an error of 1.</summary>
    private Dictionary<Metric, Setting> Tune(Contender method, Suite suite, Condition condition)
    {
        // A method that lacks the order of the suite runs at the nearest that it has.
        Setting[] settings =
        [
            .. method.Settings.GroupBy(setting => Math.Abs(setting.Order - suite.Order ?? 0)).MinBy(same => same.Key)!,
        ];
        var functions = settings.Length > 1 ? suite.Tuning : [];
        var trials = settings
            .AsParallel()
            .AsOrdered()
            .WithCancellation(cancellation)
            .Select(setting =>
                (
                    Setting: setting,
                    Attempts: functions.Select(f => Try(setting, f, condition, method.Metrics)).ToArray()
                )
            )
            .ToArray();
        return method.Metrics.ToDictionary(
            metric => metric,
            metric =>
                trials
                    .MinBy(trial => trial.Attempts.Sum(of => Math.Log(Math.Clamp(of[metric].Error, 1e-16, 1))))
                    .Setting
        );
    }

    private Dictionary<Metric, Attempt> Try(
        Setting setting,
        Specimen f,
        Condition condition,
        IReadOnlyList<Metric> metrics
    )
    {
        cancellation.ThrowIfCancellationRequested();
        var question = new Question(f.Data(condition), f.Jumps.Length, f.Separation);
        var (answer, start) = Timed(() => setting.Start(question));
        var attempts = new Dictionary<Metric, Attempt>();
        foreach (var kind in metrics.GroupBy(metric => metric == Metric.Location))
        {
            var (numbers, finish) = Timed(() => kind.Key ? answer?.Locations() : answer?.Values());
            foreach (var metric in kind)
            {
                attempts[metric] = new(
                    numbers is null ? double.PositiveInfinity : f.Error(metric, numbers),
                    start + finish
                );
            }
        }

        return attempts;
    }

    /// <summary>Null if the method declines.</summary>
    private static (T? Result, double Seconds) Timed<T>(Func<T?> work)
        where T : class
    {
        long start = Stopwatch.GetTimestamp();
        try
        {
            return (work(), Stopwatch.GetElapsedTime(start).TotalSeconds);
        }
        catch (ReconstructionException)
        {
            return (null, double.NaN);
        }
    }
}
