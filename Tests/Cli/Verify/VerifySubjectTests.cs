using System.CommandLine;
using System.Text.Json;
using System.Xml.Linq;
using EckhoffSpec.Cli;
using EckhoffSpec.Spec;
using EckhoffSpec.Tests.ReconstructCli;
using static EckhoffSpec.Tests.Subjects.Shell;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>`verify --subject` from the command line to the files, which must satisfy the published schemas.</summary>
internal static class VerifySubjectTests
{
    [Tests]
    public static Test All =>
        Cases(
            "subject verify",
            Case("the C# example passes, and speaks the protocol", ExamplePasses),
            Case("a refutation saves a request that can be piped, until it is mended", SavesRequest),
            Case("a crash is an error, and the subject's words stay text", Crashes),
            Case("a run in which everything is skipped fails", () =>
            {
                using var scratch = new Scratch();
                Assert.Contains("Nothing was checked", Verify(scratch, 1, Example, "full-pointwise-rate").Output);
            }),
            Case("a program that does not start is bad usage", () =>
            {
                using var scratch = new Scratch();
                Assert.Contains(
                    "not found",
                    Assert.Throws<UsageException>(() => Verify(scratch, 2, "no-such-program-here")).Message
                );
            })
        );

    private static Exit Verify(Scratch scratch, int code, string subject, params string[] claims)
    {
        using StringWriter output = new(),
            error = new();
        var configuration = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
        };
        string[] arguments =
        [
            "--subject",
            subject,
            "--out",
            scratch["out"],
            .. claims.SelectMany(claim => new[] { "--claim", claim }),
        ];
        Assert.Equal(code, new VerifyCommand(Catalogue.All).Parse(arguments).Invoke(configuration), output.ToString());
        Schemas.Check("report", File.ReadAllText(scratch["out/report.json"]));
        return new(code, output.ToString(), error.ToString());
    }

    private static JsonElement FirstClaim(Scratch scratch) =>
        JsonElement.Parse(File.ReadAllText(scratch["out/report.json"])).Items("claims")[0];

    private static void ExamplePasses()
    {
        using var scratch = new Scratch();
        Verify(
            scratch,
            0,
            $"tee '{scratch["heard"]}' | {Example} | tee '{scratch["said"]}'",
            "exact-recovery",
            "s-roots"
        );
        string[] said = File.ReadAllLines(scratch["said"]);
        Schemas.Check("greeting", said[0]);
        Schemas.Check("answer", said[^1]);
        Schemas.Check("request", File.ReadLines(scratch["heard"]).Last());
        Assert.Equal(File.ReadLines(scratch["heard"]).Count() + 1, said.Length);
        Assert.True(
            !Schemas.Accepts("answer", said[0])
                && !Schemas.Accepts("greeting", said[1])
                && !Schemas.Accepts("report", said[1])
        );
    }

    private static void SavesRequest()
    {
        using var scratch = new Scratch();
        string faulty = $"""{Example} | sed -u 's/"maxOrder":5/"maxOrder":0/; s/"magnitudes":\["-/"magnitudes":["/'""";
        var exit = Verify(scratch, 1, faulty, "magnitude-rate");
        Assert.Contains("Likely cause: a negative a_0", exit.Output);
        Assert.Contains("magnitude-rate  0  a_0", exit.Output);
        Assert.Contains("href=\"requests/magnitude-rate.json\"", File.ReadAllText(scratch["out/report.html"]));
        Assert.Contains("Likely cause: a negative a_0", File.ReadAllText(scratch["out/summary.md"]));

        string file = scratch[$"out/{FirstClaim(scratch).GetProperty("witness").GetProperty("request")}"];
        Assert.Contains("\"magnitudes\":[\"-", Tool.Start("sh", ["-c", $"{Example} < '{file}'"]).Output);

        // The replay command gives a shell the subject back, word for word.
        string replay = FirstClaim(scratch).GetProperty("replay").GetString()!;
        Assert.Equal(faulty, Tool.Start("sh", ["-c", $"eckhoff() {{ shift 8; printf %s \"$1\"; }}; {replay}"]).Output);

        Verify(scratch, 0, Example, "constant-invariance");
        Assert.True(!File.Exists(file));
    }

    private static void Crashes()
    {
        using var scratch = new Scratch();
        const string Script = """
            printf '%s\n' '{"protocol":1,"name":"<script>x</script>\u001b[2J","maxJumps":1,"maxOrder":1,"digits":30}'
            printf '<img src=x>\033[31m]]>\001' >&2; exit 9
            """;
        var exit = Verify(scratch, 1, $"sh '{scratch.Write("subject.sh", Script)}'", "exact-recovery");
        Assert.Equal("error", FirstClaim(scratch).GetProperty("verdict").GetString());
        Assert.Contains("exit code 9", exit.Error);
        Assert.True(!(exit.Output + exit.Error).Contains('\u001b'));

        string page = File.ReadAllText(scratch["out/report.html"]);
        Assert.Contains("&lt;img src=x&gt;", page);
        Assert.True(
            !page.Contains("<script>x", StringComparison.Ordinal) && !page.Contains("<img", StringComparison.Ordinal)
        );
        Assert.Contains("<img src=x>", XElement.Load(scratch["out/junit.xml"]).Value);
    }
}
