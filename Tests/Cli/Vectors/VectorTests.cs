using System.Text.Json;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;
using EckhoffSpec.Spec;
using EckhoffSpec.Tests.ReconstructCli;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Subjects;

internal static class VectorTests
{
    [Tests]
    public static Test All =>
        Group(
            "subject vectors",
            Case("the files suffice: Full meets every tolerance in double, and a faulty method does not", FilesSuffice),
            Judging.Seeded("the tolerances hold in 31 digits", Hold),
            Judging.Seeded("each branch vector fails a guess from neighbours", seed =>
            {
                var faulty = new DelegateSubject<Real64>(
                    "",
                    new Abilities(1, 0, 16),
                    new OneJump<Real64> { Growth = 1 << 20 }.Solve
                );
                var verdicts = TestVector
                    .All(seed, 16)
                    .Where(vector => TestVector.TestsTheBranch(vector.FileName))
                    .Select(vector => Marking.OfSubject(vector, vector.ToJson(), faulty).Verdict);
                Assert.Equal(8, verdicts.Count(verdict => verdict == Verdict.Refuted));
            }),
            Shell.Cases("checking", Case("a program's answers are checked, live and from files", Checks)),
            Group(
                "Algorithm 2 keeps its bounds, and attains that of the location",
                0.Through(5).Select(d => Case($"d = {d}", () => IsSharp(d)))
            )
        );

    private static void FilesSuffice()
    {
        using var scratch = new Scratch();
        Assert.Equal(0, Tool.Run("vectors", "--out", scratch.Folder, "--digits", "16", "--seed", "5").Code);
        string[] vectors = [.. Directory.GetFiles(scratch.Folder).Order().Select(File.ReadAllText)];
        Assert.Equal(80, vectors.Length);
        Schemas.Check("request", vectors[0]);
        Assert.AtMost(1, vectors.Select(vector => Ratio(vector, Method.Full.Solve)));

        string rough = File.ReadAllText(scratch["d3-k1-random-phase.json"]);
        Assert.True(Ratio(rough, new OneJump<Real64> { Order = d => d - 1 }.Solve) > 1);
    }

    private static void Checks()
    {
        using var scratch = new Scratch();
        string[] common = ["vectors", "--out", scratch["vectors"]];
        var live = Tool.Run([.. common, "--subject", Shell.Example]);
        Assert.Equal(0, live.Code, live.Output);
        Assert.Contains("80 of 80 answers within tolerance", live.Output);

        Directory.CreateDirectory(scratch["answers"]);
        Exit Check() => Tool.Run([.. common, "--check", scratch["answers"]]);
        Tool.Start(
            "sh",
            [
                "-c",
                $"{Shell.Example} < '{scratch["vectors/d2-k3-analytic.json"]}' > '{scratch["answers/d2-k3-analytic.json"]}'",
            ]
        );
        var right = Check();
        Assert.Equal(0, right.Code, right.Output);
        Assert.Contains("79 vectors without an answer file", right.Output);

        scratch.Write("answers/d0-k1-branch-1.json", "Traceback");
        Assert.True(!Check().Output.Contains("branch-choice", StringComparison.Ordinal), "an unreadable answer");
        var truth = JsonElement.Parse(File.ReadAllText(scratch["vectors/d0-k1-branch-1.json"])).Items("truth").Single();
        string misplaced = $$"""{"jumps":[{"location":9,"magnitudes":{{truth.GetProperty("magnitudes")}}}]}""";
        scratch.Write("answers/d0-k1-branch-1.json", misplaced);
        Assert.Contains("branch-choice", Check().Output);
        scratch.Write("answers/d0-k1-none.json", misplaced);
        Assert.True(!Check().Output.Contains("branch-choice", StringComparison.Ordinal), "a lone step is wrong too");
        File.Delete(scratch["answers/d0-k1-branch-1.json"]);

        scratch.Write("answers/d0-k1-none.json", Shell.Answer);
        scratch.Write("answers/d1-k1-none.json", "Traceback");
        var wrong = Check();
        Assert.Equal(1, wrong.Code);
        Assert.Contains("1 of 3 answers within tolerance", wrong.Output);

        scratch.Write("vectors/d0-k1-none.json", "{}");
        Assert.Contains("Cannot use the vector", Check().Error);
    }

    /// <summary>The largest error ÷ tolerance, from nothing but the text of a vector.</summary>
    private static double Ratio(string vector, Func<Request<Real64>, IReadOnlyList<Jump<Real64>>> method)
    {
        static Jump<Real64> Read(JsonElement jump) =>
            new(
                Protocol.Number<Real64>(jump.GetProperty("location")),
                [.. jump.Items("magnitudes").Select(a => (Complex<Real64>)Protocol.Number<Real64>(a))]
            );

        var json = JsonElement.Parse(vector);
        var allowed = Read(json.GetProperty("tolerance"));
        var errors = Errors.Between(
            [.. json.Items("truth").Select(Read)],
            [.. method(Protocol.Read<Real64>(vector)).Select(Outsider.OnCircle)],
            1e-14
        );
        return errors
            .Magnitudes.Zip(allowed.Magnitudes, (error, most) => error / most.Re.Value)
            .Append(errors.Location / allowed.Location.Value)
            .Max();
    }

    private static void Hold(ulong seed)
    {
        foreach (var vector in TestVector.All(seed, 31))
        {
            var errors = new Trial(Method.Full, vector.Function, vector.Bandwidth, 31).Run<DD>();
            foreach (var quantity in Quantity.Magnitudes(vector.Function.Order).Append(Quantity.Location))
            {
                Assert.AtMost(vector.Tolerance(quantity), quantity.ErrorIn(errors), $"{vector.FileName}, {quantity}");
            }
        }
    }

    /// <summary>
    /// The bound of a magnitude adds two terms that need not point the same way, and is not attained.
    /// </summary>
    private static void IsSharp(int d)
    {
        const long M = 1 << 12;
        PiecewiseFunction[] functions =
        [
            .. from family in new[] { TailFamily.WorstCase, TailFamily.RandomPhase }
            from seed in 0.Through(family == TailFamily.WorstCase ? 0 : 40)
            select new PiecewiseFunction(
                new(1, 1, 1, 1),
                [new(0.3, [1, .. new double[d]])],
                new(family, 1, seed, 1),
                0
            ),
        ];
        Errors[] errors = [.. functions.Select(f => new Trial(Method.Full, f, M, 60).Run<Wide<Bits256>>())];
        foreach (var quantity in Quantity.Magnitudes(d).Append(Quantity.Location))
        {
            double share = errors.Max(quantity.ErrorIn) / quantity.WorstCase(functions[0], M);
            Assert.True(
                share < 1.01 && (quantity != Quantity.Location || share > 0.99),
                $"{quantity} reaches {share} of its worst case"
            );
        }
    }
}
