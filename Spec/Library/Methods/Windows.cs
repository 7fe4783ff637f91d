using Eckhoff.Methods;
using Eckhoff.Numbers;
using FsCheck.Fluent;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Spec;

/// <summary>The windows are what step 2 of Algorithm 1 asks for.</summary>
internal static class Windows
{
    /// <summary>W·J for the bump, where its coefficients have fallen below its tolerance.</summary>
    private const double BumpReach = 1500;
    private const double BumpTolerance = 1e-13;

    public static Claim Shape =>
        Claim
            .Of(
                "window-shape",
                "our windows for Algorithm 1, step 2",
                @"Our bump has the shape that the paper asks for: it is 1 for $|x| \le J/3$ and 0 for $|x| \ge J$. With $W$ coefficients, the blurred box that the library uses in its place is within "
                    + @"$1.1\,e^{-0.45\,JW}$ of 1 for $|x| \le J/20$, and of 0 for $|x| \ge 0.95\,J$, down to the rounding error."
            )
            .BeyondPaper()
            .CheckedBy(context =>
                context.ForAll(
                    (
                        from tenths in Gen.Choose(4, 31)
                        from octaves in Gen.Choose(30, 100)
                        select (J: tenths / 10.0, Limit: (int)Math.Pow(2, octaves / 10.0))
                    ).ToArbitrary(),
                    context.Profile.Cases(24),
                    "J = 0.4..3.1, W = 8..1024",
                    input =>
                    {
                        var (j, limit) = input;
                        var box = Window.BlurredBox<DD>(j, limit);

                        // The factor is reached only by the shortest window: it is 1.096 at J = 0.4 and W = 8.
                        double leak = 1.1 * Math.Exp(-0.45 * j * limit) + Floor.Location(Real.Digits<DD>());
                        int reach = (int)(BumpReach / j);
                        var bump = Window.Bump<DD>(j, reach);
                        return Outcome.All(
                            Outcome.That(
                                bump.Length == reach + 1,
                                $"The bump has {bump.Length - 1} taps, not {reach}."
                            ),
                            Outcome.That(
                                box.Length <= limit + 1,
                                $"The box has {box.Length - 1} taps, past the limit."
                            ),
                            IsWindow("box", box, j / 20, 0.95 * j, leak),
                            IsWindow("bump", bump, j / 3, j, BumpTolerance)
                        );
                    }
                )
            );

    private static Outcome IsWindow(string name, DD[] taps, double flat, double support, double tolerance)
    {
        double Departure(double x, double wanted)
        {
            var terms = taps.Select((tap, n) => tap * Complex<DD>.Cis((DD)x * n).Re * (n == 0 ? 1 : 2));
            return Math.Abs((terms.Aggregate((a, b) => a + b) - wanted).ToDouble());
        }

        double[] shares = [0, 0.05, 0.6, 1];
        return Outcome.All(
            Outcome.AtMost(
                $"|h − 1| on the flat part of the {name}",
                shares.Max(s => Departure(s * flat, 1)),
                tolerance
            ),
            Outcome.AtMost(
                $"|h| outside the {name}",
                shares.Max(s => Departure(support + s * (Math.PI - support), 0)),
                tolerance
            )
        );
    }
}
