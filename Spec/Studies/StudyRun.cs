using Eckhoff.Numbers;
using Microsoft.Data.Analysis;
using static EckhoffSpec.Spec.Population;

namespace EckhoffSpec.Spec;

/// <summary>Takes every function of a study up its ladder, each rung in the precision that it needs.</summary>
internal sealed class StudyRun
{
    /// <summary>Rounding is kept below this share of the bound, so that it does not show in a median either.</summary>
    private const double Quiet = 1e-3;

    private const long LastBandwidth = 1L << 40;

    /// <summary>The most coefficients that one answer may need at once.</summary>
    private const long MostRead = 1 << 21;

    /// <summary>Errors and floors are measured in double.</summary>
    private const int MostDigits = 290;

    private readonly ISubject subject;
    private readonly Population population;
    private readonly StudyOptions options;

    /// <exception cref="ArgumentException">The range of M is wrong, or the subject cannot do what the class needs.</exception>
    public StudyRun(Population population, ISubject subject, StudyOptions options)
    {
        (this.population, this.subject, this.options) = (population, subject, options);
        var (d, k, (from, to), can) = (
            population.Order,
            population.Jumps,
            (options.From, options.To),
            subject.Abilities
        );
        long least = Math.Max(4 * k, d + 3);
        Require(from >= least, $"M must be at least {least} for this order and so many jumps, and starts at {from}.");
        Require(from <= to, $"The range of M runs backwards, from {from} to {to}.");
        Require(to <= LastBandwidth, $"M must be at most 2^40, and goes to {to}.");
        Require(can.Offers(d), $"The subject offers the orders {can.MinOrder} to {can.MaxOrder}, and not {d}.");
        Require(k <= can.MaxJumps, $"The subject finds at most {can.MaxJumps} jump(s), and the study has {k}.");
        Yardsticks = Yardstick.Of(d, k, population.Bounds);
        Bandwidths = options.Ladder();
        Require(
            NeededDigits(to) <= MostDigits,
            $"At M = {to} the errors would need more than {MostDigits} digits. End at a lower M."
        );
        long most =
            subject.Equals(Method.Auto) ? 1 << 16
            : subject is Method ? LastBandwidth
            : MostRead;
        Require(to <= most, $"This method is given every coefficient, so M must be at most {most}, and goes to {to}.");

        // See Window.BlurredBox: the window widens until it leaks less than rounding, and each sample reads all of it.
        double window = Math.Min(to / (d + 3.0), 10.0 * WorkingDigits(to) / population.Bounds.J);
        Require(
            k == 1 || window * 2 * (d + 8) <= MostRead,
            $"With J = {population.Bounds.J}, the window at M = {to} would read more than {MostRead} coefficients. End at a lower M."
        );
    }

    public Population Population => population;

    public string MethodName =>
        Enum.GetValues<StudyMethod>()
            .Where(method => subject.Equals(ConvergenceStudy.Subject(method)))
            .Select(method => $"{method}".ToLowerInvariant())
            .FirstOrDefault(subject.Name);

    public IReadOnlyList<Yardstick> Yardsticks { get; }

    public IReadOnlyList<long> Bandwidths { get; }

    /// <summary>One row for each function, bandwidth and yardstick. <see cref="ConvergenceStudy"/> lists the columns.</summary>
    /// <exception cref="SubjectException">The subject broke down.</exception>
    public DataFrame Measure()
    {
        StudyTrial[] trials =
        [
            .. from m in Bandwidths
            from f in population.Functions
            select new StudyTrial(subject, population, f, m) { Cancellation = options.Cancellation },
        ];
        int done = 0;
        var observations = Jobs.Run(trials, trial =>
        {
            var observation = Precision.Run(WorkingDigits(trial.Bandwidth), trial);
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress?.Report((double)Interlocked.Increment(ref done) / trials.Length);
            return observation;
        });
        var rows = (
            from pair in trials.Zip(observations)
            from stick in Yardsticks
            where
                pair.Second.Failure is null
                    ? pair.Second.Errors.ContainsKey(stick.Name)
                    : stick.Name != Yardstick.Values || pair.First.MeasuresValues
            select (Trial: pair.First, Seen: pair.Second, Stick: stick)
        ).ToArray();
        return new(
            new StringDataFrameColumn("function", rows.Select(row => row.Trial.Function.Name)),
            new Int64DataFrameColumn("bandwidth", rows.Select(row => row.Trial.Bandwidth)),
            new StringDataFrameColumn("quantity", rows.Select(row => row.Stick.Name)),
            new DoubleDataFrameColumn(
                "error",
                rows.Select(row => row.Seen.Failure is null ? row.Seen.Errors[row.Stick.Name] : (double?)null)
            ),
            new DoubleDataFrameColumn(
                "floor",
                rows.Select(row =>
                    row.Stick.Floor(HeldDigits(row.Seen.Digits, row.Trial.Bandwidth), row.Trial.Bandwidth)
                )
            ),
            new Int32DataFrameColumn("digits", rows.Select(row => row.Seen.Digits)),
            new StringDataFrameColumn("failure", rows.Select(row => row.Seen.Failure ?? ""))
        );
    }

    /// <summary>Those that put every floor well below its bound. Without a tail there is only rounding to see.</summary>
    private int NeededDigits(long m)
    {
        var bounds = population.Bounds;
        var sticks =
            bounds.R > 0 ? Yardsticks : Yardstick.Of(population.Order, population.Jumps, bounds with { R = bounds.B });
        double digits = sticks.Max(stick => Math.Log10(stick.Floor(0, m) / Quiet) - Math.Log10(stick.Bound(m)));
        return (int)Math.Ceiling(Math.Clamp(digits, 17, 1e4));
    }

    /// <summary>Consecutive samples multiply rounding errors by M for each order at which they are used.</summary>
    private int LostDigits(long m) =>
        (int)
            Math.Ceiling(
                Math.Log10(m)
                    * (
                        subject.Equals(Method.Consecutive) ? population.Order
                        : subject.Equals(Method.Half) ? population.Order / 2
                        : 0
                    )
            );

    private int WorkingDigits(long m) =>
        subject.Equals(Method.Auto) ? 16
        : subject is Method ? Math.Min(NeededDigits(m) + LostDigits(m), Precision.MaxDigits)
        : Math.Min(subject.Abilities.TrustedDigits() + 10, Precision.MaxDigits);

    /// <summary>The digits that an answer can have: the fewest of the number type's, the data's and the subject's.</summary>
    private int HeldDigits(int ofTheType, long m) =>
        Math.Min(
            Math.Min(ofTheType, population.Functions[0].Digits) - LostDigits(m),
            subject is Method ? MostDigits : subject.Abilities.TrustedDigits()
        );
}
