namespace EckhoffSpec.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>An unexpected verdict, a regression or a failed reconstruction.</summary>
    public const int Failure = 1;

    /// <summary>Bad usage or input.</summary>
    public const int Usage = 2;

    /// <summary>Ctrl-C, as shells number it.</summary>
    public const int Interrupted = 130;
}
