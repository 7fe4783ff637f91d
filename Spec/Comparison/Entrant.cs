using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec.Bench;

/// <summary>Someone's method in a benchmark. Its order is tuned, as those of the paper's methods are.</summary>
internal sealed class Entrant
{
    /// <summary>Rounding is left out of a figure if the limit is this many times the subject's last digit.</summary>
    private const double Headroom = 1000;

    /// <summary>Tails of random phases, which catch a method that differences neighbours.</summary>
    private const int RandomTails = 4;

    private readonly ISubject subject;

    private Entrant(string name, ISubject subject)
    {
        this.subject = subject;
        int lowest = Abilities.MinOrder;
        var orders = lowest.Through(Math.Clamp(Contender.HighestOrder, lowest, Abilities.MaxOrder));
        Contender = new(
            name,
            IsOurs: false,
            Abilities.GivesMagnitudes ? Metric.All : [Metric.Location],
            [
                .. orders.Select(d =>
                    Contender.Fitted($"d = {d}", q => Run<Real64>(new(q.Spectrum, q.Jumps, d, q.Separation))) with
                    {
                        Order = d,
                    }
                ),
            ]
        )
        {
            IsSubject = true,
        };
    }

    public Contender Contender { get; }

    public Abilities Abilities => subject.Abilities;

    public string ReplayArguments => subject.ReplayArguments;

    /// <summary>Each has the name of its greeting, with a number if that is taken.</summary>
    /// <param name="reserved">Words that a report uses beside the names of methods.</param>
    public static Entrant[] Of(IEnumerable<ISubject> subjects, IEnumerable<string> reserved)
    {
        HashSet<string> taken = [.. Contender.All.Select(method => method.Name), .. reserved];
        string Free(string name) =>
            Enumerable.Range(2, int.MaxValue - 2).Select(n => $"{name} ({n})").Prepend(name).First(taken.Add);
        return
        [
            .. subjects.Select(subject => new Entrant(
                Free(string.IsNullOrWhiteSpace(subject.Name) ? "subject" : subject.Name),
                subject
            )),
        ];
    }

    /// <summary>
    /// Its worst error on a family of tails, since a gradient would take thousands of requests. It is NaN at an order
    /// that the subject lacks, or that its digits cannot show.
    /// </summary>
    public LimitRow AgainstTheLimit(int order, BenchPlan plan, CancellationToken cancellation)
    {
        bool Shows(int d, int m) =>
            Minimax.Of(d, m).Error(1, 1) > Headroom * Math.Pow(10, -Math.Min(Abilities.Digits, Real.Digits<Wide256>()));

        // One M serves all of its orders, so that they make one column and one curve.
        int highest = Math.Min(plan.HighestOrder, Abilities.MaxOrder);
        int bandwidth = Shows(highest, plan.LimitBandwidth) ? plan.LimitBandwidth : plan.NoisyBandwidth;
        var f = LimitStudy.Function(order, jumps: 1);
        var adversary = new Adversary<Wide256>(f, bandwidth) { Cancellation = cancellation };
        var tails = 1
            .Through(RandomTails)
            .Select(Scattered)
            .Concat(0.Through(order + 4).Select(adversary.Turning))
            .Append(adversary.Alternating);
        double Largest() =>
            Abilities.Offers(order) && Shows(order, bandwidth)
                ? tails.Max(tail => adversary.Multiple(spectrum => Run(f.Request(spectrum)), tail))
                : double.NaN;
        return LimitStudy.Row(f, bandwidth, [LimitStudy.Measured(Contender.Name, Largest)]);
    }

    /// <summary>Phases that share no pattern with a stride.</summary>
    private static Func<long, Complex<Wide256>> Scattered(int n) => k => new(Math.Cos(n * k * k), Math.Sin(n * k * k));

    /// <summary>The subject gives the jumps, and (2.5) the values.</summary>
    private Reconstruction<T> Run<T>(Request<T> request)
        where T : struct, IReal<T>
    {
        try
        {
            var jumps = subject
                .Solve(request)
                .Select(jump => new Jump<T>(
                    jump.Location,
                    [.. 0.Through(request.Order).Select(jump.Magnitudes.ElementAtOrDefault)]
                ));
            return new(request.Spectrum, jumps, request.Order);
        }
        catch (SubjectException declined)
        {
            throw new ReconstructionException(Failure.ModelMismatch, declined.Message);
        }
    }
}
