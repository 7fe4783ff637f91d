using System.CommandLine;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using FsCheck.Fluent;

namespace EckhoffSpec.Tests.Reports;

/// <summary>A small catalogue with known evidence, so that the reports are tested apart from the mathematics.</summary>
internal static class Samples
{
    /// <summary>Text that is markup, a formula or a control sequence somewhere.</summary>
    public const string Awkward = "=1+1,\"<script>x</script>\" & | ``` *b* $x$ ]]> \u001b[31m\0\nnext";

    public static Claim Lemma { get; } =
        Claim
            .Of("lemma", "Lemma 1", @"For every $n \ge 0$, $\binom{n}{2} \le \frac{n^2}{2}$.")
            .Exactly()
            .CheckedBy(context =>
                context.ForAll(
                    Arb.From(Gen.Choose(0, 1000)),
                    50,
                    "n = 0..1000",
                    n => Outcome.AtMost("the count", n * (n - 1) / 2, n * n / 2.0),
                    n => [$"n mod 3 = {n % 3}"]
                )
            );

    public static Claim Printed { get; } =
        Claim
            .Of("bound.printed", "(3.3)", @"$|\delta_k| \le R/k$.")
            .FailsAsPrinted(Severity.Constant, @"A constant grows by $2\pi$.")
            .CheckedBy(context => context.ForEvery([7], "k = 7", k => Outcome.AtMost("the noise", 6.28 / k, 1.0 / k)));

    public static Claim Corrected { get; } =
        Claim
            .Of("bound.corrected", "(3.3)", @"$|\delta_k| \le 2\pi R/k$.")
            .CheckedBy(context => context.ForEvery([7], "k = 7", k => Outcome.AtMost("the noise", 6.28 / k, 6.3 / k)));

    public static Claim[] Toys => [Lemma, Printed, Corrected, Rate(Fit(0, -2), Fit(3, -5))];

    public static Claim Rate(params RateFit[] fits) =>
        Claim
            .Of("rate", "Theorem 2", "The error is $O(M^{-d-2})$.")
            .RestsOn(Lemma, Corrected)
            .CheckedBy(_ =>
                new Evidence(Verdict.Holds, 12, "d = 0..3") { Slopes = fits }.With(
                    new Chart("wave", "A wave", "x", "y", [new("f", Stroke.Line, [(0, 0), (1, 1), (2, 0)])])
                )
            );

    /// <summary>Errors that lie on constant·M^slope, and one at the floor. The interval reaches 0.05 each way.</summary>
    public static RateFit Fit(int order, double slope, double constant = 3, string label = "location")
    {
        RatePoint[] points =
        [
            .. Enumerable.Range(4, 6).Select(n => new RatePoint(1 << n, constant * Math.Pow(1 << n, slope), n == 9)),
        ];
        return new(
            label,
            order,
            -order - 2,
            0.3,
            slope,
            slope - 0.05,
            slope + 0.05,
            Math.Log(constant),
            constant,
            Verdict.Holds,
            points
        );
    }

    /// <summary>A claim that should hold and is refuted, with awkward text wherever a subject's words could land.</summary>
    public static Claim Noisy { get; } =
        Claim
            .Of("noisy", "Theorem 3", "Nothing goes wrong.")
            .ForAnySubject()
            .CheckedBy(_ =>
                new(Verdict.Refuted, 1, Awkward)
                {
                    Witness = new(Awkward, Awkward),
                    Notes = [Awkward],
                    Figures = [new(Awkward, double.NaN)],
                    Slopes = [Fit(1, double.NaN, double.NaN, Awkward)],
                }
            );

    public static RunResult Run(IReadOnlyList<Claim> claims, Settings? settings = null) =>
        Verification.Run(claims, settings ?? new(1, Profile.Quick));

    public static Audit Audit(IReadOnlyList<Claim> claims, Settings? settings = null) =>
        new(Run(claims, settings), claims.Count, null);

    public static Settings WithSubject(string name) => new(1, Profile.Quick) { Subject = new Named(name) };

    /// <summary>Runs a command in this process. Bad usage is thrown.</summary>
    public static Exit Invoke(Command command, string[] arguments, CancellationToken cancellation = default)
    {
        using StringWriter output = new(),
            error = new();
        var parsed = command.Parse(arguments);
        var configuration = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
        };
        int code = parsed.Errors is [var first, ..]
            ? throw new UsageException(first.Message)
            : parsed.InvokeAsync(configuration, cancellation).GetAwaiter().GetResult();
        return new(code, output.ToString(), error.ToString());
    }

    private sealed record Named(string Name) : ISubject
    {
        public Abilities Abilities => new(1, 1, 16);

        public IReadOnlyList<Jump<T>> Solve<T>(Request<T> request)
            where T : struct, IReal<T> => [];
    }
}
