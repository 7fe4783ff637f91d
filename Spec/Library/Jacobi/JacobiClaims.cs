using Eckhoff;
using EckhoffSpec.Generators.Jacobi;
using EckhoffSpec.Spec.Auto;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>Legendre and Jacobi series, through the fit of the auto method.</summary>
internal static class JacobiClaims
{
    public const string Place = "§7, item 1";

    public static IEnumerable<Claim> All => [Accuracy, SteepPieces, Fitted, JacobiRate.OfLocation, AgreesWithChebyshev];

    public static Claim Accuracy =>
        Claim
            .Of(
                "jacobi-accuracy",
                Place,
                @"A Legendre or Jacobi series gives three jumps between pieces that are analytic within $0.7$ of $[-1, 1]$ to $10^{-7}$ at "
                    + @"degree $64$ and to $10^{-10}$ at degree $128$, and their sizes to $10^{-4}$ and $10^{-7}$. The uncertainties cover the "
                    + "errors of the locations, and of the values a cell or more from a jump."
            )
            .BeyondPaper()
            .Revised(3)
            .CheckedBy(context =>
                context.ForAll(
                    JacobiCase.ThreeGentle,
                    context.Profile.Choose(2, 12, 200),
                    "3 jumps, α and β in (−0.9, 2)",
                    f =>
                        f.Coefficients(128) is var series
                            ? Outcome.All(
                                IsAccurate(f, series[..65], location: 1e-7, size: 1e-4),
                                IsAccurate(f, series, location: 1e-10, size: 1e-7)
                            )
                            : Outcome.Pass
                )
            );

    public static Claim SteepPieces =>
        Claim
            .Of(
                "jacobi-steep-pieces",
                Place,
                @"With singularities as near as $0.22$ to $[-1, 1]$, a series of degree $128$ gives the jumps to $10^{-8}$ and their sizes to "
                    + @"$10^{-5}$, with uncertainties that cover the errors of the locations and the values, in 95% of cases."
            )
            .BeyondPaper()
            .ForMost<JacobiCase>(
                new("Jacobi series", "1 to 3 jumps, α and β in (−0.9, 2), a third of them Legendre", _ =>
                    JacobiCase.Arbitrary
                )
            )
            .HoldsIn(0.95, f => IsAccurate(f, f.Coefficients(128), location: 1e-8, size: 1e-5));

    public static Claim Fitted =>
        Claim
            .Of(
                "jacobi-fitted",
                Place,
                @"A Legendre series of degree $M = 48$ to $80$, fitted by least squares to $M^2/4$ to $M^2$ equally spaced values, gives "
                    + "the number of jumps, and each within its uncertainty, in 85% of cases."
            )
            .BeyondPaper()
            .ForMost<(JacobiCase, int, int)>(
                new(
                    "1 to 3 jumps",
                    Arb.From(
                        from f in JacobiCase.Arbitrary.Generator
                        from degree in Gen.Choose(48, 80)
                        from points in Gen.Choose(degree * degree / 4, degree * degree)
                        select (f, degree, points)
                    )
                )
            )
            .HoldsIn(0.85, IsCovered);

    public static Claim AgreesWithChebyshev =>
        Claim
            .Of(
                "jacobi-chebyshev",
                Place,
                @"At $\alpha = \beta = -1/2$ the Jacobi series gives the jumps and the values that the Chebyshev series gives, within their "
                    + "uncertainties. The one is fitted with powers of the distance in $x$, and the other in the angle."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.ForAll(
                    JacobiCase.Arbitrary.Generator.Select(f => f.Function.ChebyshevCoefficients(96)).ToArbitrary(),
                    context.Profile.Cases(3),
                    "1 to 3 jumps, M = 96",
                    Agree
                )
            );

    private static IEnumerable<double> Grid => Enumerable.Range(-20, 41).Select(i => i / 20.0);

    private static bool IsClear(double x, IEnumerable<double> locations, int degree) =>
        locations.All(location => Math.Abs(Math.Acos(x) - Math.Acos(location)) >= Math.PI / degree);

    private static Outcome IsAccurate(JacobiCase f, double[] series, double location, double size)
    {
        var found = Reconstruct.FromJacobi(series, f.Alpha, f.Beta);
        var errors = Grid.Where(x => IsClear(x, f.Jumps.Select(jump => jump.Location), series.Length - 1))
            .Select(x => (Math.PI * x, Math.Abs(found.ValueAt(x).Re.Value - f.ValueAt(x))));
        var answer = Answer.OnInterval(f.Function, found.Jumps, found.Warnings, errors) with
        {
            ValueUncertainty = found.ValueUncertainty.Value,
        };
        Outcome[] outcomes =
        [
            answer.Count.Outcome,
            answer.Locations(Math.PI * location).Outcome,
            answer.Covers(f.Function.Pieces.Skip(1)),
            answer.Magnitudes(0, size).Outcome,
            answer.Values(found.ValueUncertainty.Value, clearance: 0).Outcome,
        ];
        return Outcome.All(outcomes).Labelled($"degree {series.Length - 1}");
    }

    private static Criterion[] IsCovered((JacobiCase F, int Degree, int Points) input)
    {
        var found = Reconstruct.FromLegendre(input.F.Fitted(input.Degree, input.Points));
        var answer = Answer.OnInterval(input.F.Function, found.Jumps, found.Warnings, []);
        return [answer.Count, new("the locations", answer.Covers(input.F.Function.Pieces.Skip(1)))];
    }

    private static Outcome Agree(double[] chebyshev)
    {
        // T_n is P_n^(−1/2,−1/2) divided by its value at 1.
        static double AtOne(int n) => Enumerable.Range(1, n).Aggregate(1.0, (product, j) => product * (j - 0.5) / j);
        var (expected, found) = (
            Reconstruct.FromChebyshev(chebyshev),
            Reconstruct.FromJacobi(chebyshev.Select((a, n) => a / AtOne(n)), -0.5, -0.5)
        );
        return Outcome.All([
            Outcome.That(
                found.Jumps.Count == expected.Jumps.Count && found.Jumps.Count > 0,
                $"{found.Jumps.Count} jumps were found, and {expected.Jumps.Count} from the Chebyshev series."
            ),
            .. expected.Jumps.Zip(found.Jumps, (one, other) =>
                Outcome.AtMost(
                    "The distance between the locations",
                    Math.Abs((one.Location - other.Location).Value),
                    (one.Uncertainty + other.Uncertainty)!.Value.Value
                )
            ),
            .. Grid.Where(x => IsClear(x, expected.Jumps.Select(jump => jump.Location.Value), chebyshev.Length - 1))
                .Select(x =>
                    Outcome.AtMost(
                        "The difference of the values",
                        (found.ValueAt(x) - expected.ValueAt(x)).Abs.Value,
                        (found.ValueUncertainty + expected.ValueUncertainty)!.Value.Value
                    )
                ),
        ]);
    }
}
