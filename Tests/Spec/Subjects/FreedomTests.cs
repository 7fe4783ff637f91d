using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using static EckhoffSpec.Tests.Subjects.Judging;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>A correct method passes in every form that the protocol allows.</summary>
internal static class FreedomTests
{
    private static readonly OneJump<DD> Right = new();
    private static readonly Abilities Usual = new Abilities(1, 2, 31);

    /// <summary>Each is the jump at 0.5 with a_0 = 2.</summary>
    private static readonly (string Name, string Line)[] Spellings =
    [
        ("Octave's scalars", """{"id":1,"jumps":{"location":0.5,"magnitudes":2}}"""),
        ("a scalar as text", """{"id":1,"jumps":[{"location":"0.5","magnitudes":"2"}]}"""),
        ("R's lists of one", """{"id":[1],"jumps":[{"location":[0.5],"magnitudes":[[2]]}]}"""),
        ("an id in floating point", """{"id":1.0E+0,"jumps":[{"location":5E-1,"magnitudes":["+2."]}]}"""),
        ("an empty error", """{"id":1,"error":"","jumps":[{"location":".5","magnitudes":[["2",0]]}]}"""),
        ("an empty matrix for an error", """{"error":[],"jumps":{"magnitudes":[2],"location":0.5,"x":{}},"id":1}"""),
    ];

    [Tests]
    public static Test All =>
        Group(
            "subject freedoms",
            Passes("complex magnitudes", (Right with { IsComplex = true }).Solve, Usual),
            Passes("locations in [0, 2π)", Then(jump => Turned(jump, jump.Location < 0 ? 1 : 0)), Usual),
            Passes("locations many turns away", Then(jump => Turned(jump, -17)), Usual),
            Passes(
                "more magnitudes than were asked for",
                Then(jump => jump with { Magnitudes = [.. jump.Magnitudes, (Complex<DD>)jump.Location] }),
                Usual
            ),
            Passes(
                "jumps in any order",
                request => [.. Method.Full.Solve(request).OrderBy(jump => jump.Magnitudes[0].Re.ToDouble())],
                new Abilities(3, 0, 31)
            ),
            Passes(
                "a stride that is a power of two",
                (
                    Right with
                    {
                        Samples = (m, d) => (1L << (int)Math.Log2(m / (d + 2)), 1L << (int)Math.Log2(m / (d + 2))),
                    }
                ).Solve,
                Usual
            ),
            Case("locations only", () =>
            {
                var run = Run(Then(jump => jump with { Magnitudes = [] }), Usual with { GivesMagnitudes = false }, 1);
                Assert.True(run.Passed, run.Failures());
                Assert.Equal(
                    (Verdict.Skipped, Verdict.Holds),
                    (run.Of("magnitude-rate").Verdict, run.Of("exact-recovery").Verdict)
                );
            }),
            Passes(
                "no order below 2",
                request => request.Order < 2 ? throw new NotSupportedException() : Right.Solve(request),
                Usual with
                {
                    MinOrder = 2,
                }
            ),
            Group("spellings", Spellings.Select(spelling => Case(spelling.Name, () =>
                    {
                        var jump = Replies.Answer<Real64>(spelling.Line, 1, withMagnitudes: true).Single();
                        Assert.Equal((0.5, new(2, 0)), (jump.Location.Value, jump.Magnitudes.Single()));
                        Schemas.Check("answer", spelling.Line);
                    }))),
            Case("an empty error without jumps is still a refusal", () =>
                Assert.Throws<ReconstructionException>(() => Replies.Answer<Real64>("""{"id":1,"error":""}""", 1, true))
            ),
            Case("the greeting's options", () =>
            {
                const string Start = """{"protocol":1,"name":"x","maxJumps":1.0,"maxOrder":3,"digits":16""";
                string line = Start + ""","minOrder":1,"magnitudes":false}""";
                Schemas.Check("greeting", line);
                Assert.Equal(
                    new Abilities(1, 3, 16) with
                    {
                        MinOrder = 1,
                        GivesMagnitudes = false,
                    },
                    Replies.Greeting(line).Abilities
                );
                foreach (
                    string bad in (string[])[""","minOrder":4}""", ""","minOrder":0.5}""", ""","magnitudes":"no"}"""]
                )
                {
                    Assert.Throws<FormatException>(() => Replies.Greeting(Start + bad));
                }
            })
        );

    private static Test Passes(string name, Func<Request<DD>, IReadOnlyList<Jump<DD>>> method, Abilities abilities) =>
        Seeded($"subject passes with {name}", seed =>
        {
            var run = Run(method, abilities, seed);
            Assert.True(run.Passed, run.Failures());
        });

    private static Func<Request<DD>, IReadOnlyList<Jump<DD>>> Then(Func<Jump<DD>, Jump<DD>> change) =>
        (Right with { Afterwards = change }).Solve;

    private static Jump<DD> Turned(Jump<DD> jump, int turns) =>
        jump with
        {
            Location = jump.Location + 2 * DD.Pi * turns,
        };
}
