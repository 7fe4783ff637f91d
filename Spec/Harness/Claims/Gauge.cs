namespace EckhoffSpec.Spec;

/// <summary>A figure of one case, for which less is better.</summary>
internal readonly record struct Reading(string Name, double Value)
{
    /// <summary>Stands for an error that is infinite, or no number.</summary>
    private const double Lost = 1e9;

    /// <param name="floor">Below this, rounding decides the figure, and another processor would give another.</param>
    public static Reading Of(string name, double value, double floor) =>
        new(name, value < Lost ? Math.Max(value, floor) : Lost);
}

/// <summary>
/// One figure on each case of a claim, in the order of the cases, so that the gate can compare two runs in pairs.
/// </summary>
/// <param name="Values">Positive, or NaN where a case has no such figure.</param>
internal sealed record Gauge(string Name, IReadOnlyList<double> Values)
{
    public IEnumerable<double> Logs => Values.Where(double.IsFinite).Select(value => Math.Log(value));

    /// <summary>The geometric mean.</summary>
    public double Typical => Math.Exp(Logs.DefaultIfEmpty(double.NaN).Average());

    /// <summary>Of several readings of one name in a case, the worst counts.</summary>
    public static Gauge[] Of(IReadOnlyList<IReadOnlyList<Reading>> cases) =>
        [
            .. from name in cases.SelectMany(readings => readings).Select(reading => reading.Name).Distinct()
            select new Gauge(name, [.. cases.Select(readings => Worst(readings, name))]),
        ];

    private static double Worst(IEnumerable<Reading> readings, string name) =>
        readings.Where(reading => reading.Name == name).Max(reading => (double?)reading.Value) ?? double.NaN;
}
