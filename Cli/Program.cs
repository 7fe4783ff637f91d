using System.CommandLine;
using System.Runtime.InteropServices;
using Eckhoff;
using EckhoffSpec.Cli;
using EckhoffSpec.Cli.Certifying;
using EckhoffSpec.Cli.Imaging;
using EckhoffSpec.Cli.Reconstructing;
using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

var errors = ConsoleEncoding.Choose();

// A write past the limit on the size of a file raises SIGXFSZ. Ignored, it leaves the write to fail like any other.
// The handler runs on another thread, perhaps after this one has ended, so it is never taken away.
const PosixSignal FileTooLarge = (PosixSignal)25;
if (!OperatingSystem.IsWindows())
{
    GCHandle.Alloc(PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true));
}

var root = new Command("eckhoff", "The decimated Eckhoff method: check the paper, check a program, or find the jumps.")
{
    new System.CommandLine.Help.HelpOption(),
    new VersionOption(),
    new VerifyCommand(Claims()),
    new ClaimsCommand(Claims()),
    new StudyCommand(),
    new ReplayCommand(Claims()),
    new ReconstructCommand(),
    new CertifyCommand(),
    new ImageCommand(),
    new VectorsCommand(),
    new BenchCommand(new(Seed: 1)),
};

var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count > 0)
{
    return Fail(ExitCode.Usage, $"{parsed.Errors[0].Message} See 'eckhoff --help'.");
}

try
{
    int code = await parsed.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    return errors?.HasFailed == true ? ExitCode.Usage : code;
}
catch (OperationCanceledException)
{
    return Fail(ExitCode.Interrupted, "Interrupted.");
}
catch (ReconstructionException failure)
{
    return Fail(ExitCode.Failure, failure.Message);
}
catch (InvalidDataException failure)
{
    return Fail(ExitCode.Usage, PlainText.Line(failure.Message));
}
catch (SubjectException failure)
{
    return Fail(ExitCode.Failure, PlainText.Clean(failure.Message));
}
catch (Exception failure) when (failure is UsageException or IOException or UnauthorizedAccessException)
{
    return Fail(ExitCode.Usage, failure.Message);
}

// To build the catalogue takes a tenth of a second, which the other commands need not wait for.
static IEnumerable<Claim> Claims()
{
    foreach (var claim in Catalogue.All)
    {
        yield return claim;
    }
}

static int Fail(int code, string message)
{
    Console.Error.WriteLine($"eckhoff: {message}");
    return code;
}
