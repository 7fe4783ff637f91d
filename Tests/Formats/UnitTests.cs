using Eckhoff.Numbers;
using EckhoffSpec.Cli.Reconstructing;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>The unit in the name of a column is applied, and needs no guess.</summary>
internal static class UnitTests
{
    /// <summary>A name, and an eighth of a turn in its unit.</summary>
    private static readonly (string Name, string Eighth)[] Phases =
    [
        ("phase (rad)", "pi/4"),
        ("phase (-pi..pi)", "pi/4"),
        ("Phase [°]", "45"),
        ("phase (mrad)", "250*pi"),
        ("Phase (cycles)", "0.125"),
        ("phase-turns", "0.125"),
        ("phase/pi", "0.25"),
        ("phase (π rad)", "0.25"),
        ("phase in units of pi", "0.25"),
    ];

    /// <summary>A name, and the period if the fundamental is 1 in its unit.</summary>
    private static readonly (string Name, double Period)[] Frequencies =
    [
        ("freq (µHz)", 1e6),
        ("freq (mHz)", 1e3),
        ("rpm", 60),
        ("omega", Math.Tau),
        ("frequency (cycles/m)", 1),
        ("freq (MHz)", 1e-6),
        ("mhz", 1e-6),
        ("f (THz)", 1e-12),
    ];

    [Tests]
    public static Test All =>
        Group(
            "input units",
            Group("phase", Phases.Select(unit => Case(unit.Name, () => CheckPhase(unit.Name, unit.Eighth)))),
            Group("frequency", Frequencies.Select(unit => Case(unit.Name, () => CheckPeriod(unit.Name, unit.Period)))),
            Case("a row of units", () => CheckPhase("phase\n-,V,cycles", "0.125")),
            Case("a row of units with blanks", () => CheckPhase("phase\n,,[deg]", "45")),
            Case("subscripts", () => AssertNear(new(0.5, -1.5), Read("n,bₙ,aₙ", "3,1").Spectrum[1]))
        );

    private static void CheckPhase(string name, string eighth) =>
        AssertNear(new(1, 1), Read($"k,abs,{name}", $"sqrt(2),{eighth}").Spectrum[1]);

    private static void CheckPeriod(string name, double period) =>
        Assert.AtMost(1e-15, Math.Abs(Read($"{name},re,im", "1,1").Convention.Domain.Length.Value / period - 1));

    private static void AssertNear(Complex<Real64> expected, Complex<Real64> actual) =>
        Assert.AtMost(1e-15, (expected - actual).MaxAbs.Value);

    /// <summary>A series without a mean, whose harmonics all have the given two cells.</summary>
    private static FourierProblem<Real64> Read(string header, string cells)
    {
        var rows = Enumerable.Range(1, 16).Select(k => $"{k},{cells}");
        var reading = Reading.Of(string.Join('\n', [header, "0,0,0", .. rows]));
        Assert.Equal("", reading.Warnings);
        return (FourierProblem<Real64>)reading.Problem;
    }
}
