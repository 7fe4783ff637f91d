namespace EckhoffSpec.Spec;

/// <summary>A computed number that a reader may want to quote.</summary>
internal sealed record Figure(string Name, double Value)
{
    /// <summary>Its place in the table of its claim, if it has one.</summary>
    public (string Row, string Column)? Place { get; private init; }

    public static Figure Cell(string row, string column, double value) =>
        new($"{row}, {column}", value) { Place = (row, column) };
}

/// <summary>The case that came nearest to breaking a bound, after a targeted search.</summary>
/// <param name="Ratio">Error ÷ bound.</param>
internal sealed record ClosestCall(double Ratio, string Input, string Finding)
{
    /// <summary>Not public, so that report.json leaves it out.</summary>
    internal SavedCase? Case { get; init; }
}

/// <summary>The case that contradicts a claim, shrunk as far as it goes.</summary>
/// <param name="Input">The case, as plain text that may have several lines.</param>
/// <param name="Finding">What the claim expects there, and what was computed.</param>
internal sealed record Witness(string Input, string Finding)
{
    /// <summary>The case as a line of the protocol, if it was put to someone's method.</summary>
    public string? Request { get; init; }

    /// <summary>The likely fault in that method, where its pattern is known.</summary>
    public string? Cause { get; init; }

    /// <summary>Null if no one case decided the claim.</summary>
    public SavedCase? Case { get; init; }
}

/// <summary>What a check saw. It depends on the seed and the profile only.</summary>
/// <param name="Range">The cases covered, in words: "d = 0..7, M up to 2^40".</param>
internal sealed record Evidence(Verdict Verdict, int Cases, string Range)
{
    /// <summary>How many cases carry each label, such as "d = 3" or "tail = random phase".</summary>
    public IReadOnlyDictionary<string, int> Distribution { get; init; } = new Dictionary<string, int>();

    public IReadOnlyList<RateFit> Slopes { get; init; } = [];

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public IReadOnlyList<Gauge> Gauges { get; init; } = [];

    public IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>Plain text: why a verdict is error, skipped or inconclusive, and other remarks.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Those of the notes that name what a subject offers and was not judged on.</summary>
    public IReadOnlyList<string> Omissions { get; init; } = [];

    /// <summary>A subject answered too slowly to be given the whole range of M.</summary>
    public bool IsCutShort { get; init; }

    public Witness? Witness { get; init; }

    public ClosestCall? ClosestCall { get; init; }

    public static Evidence Without(Verdict verdict, string reason) => new(verdict, 0, "") { Notes = [reason] };

    /// <summary>The evidence for a conjunction: the worst verdict, and the first witness.</summary>
    public static Evidence All(params IEnumerable<Evidence> evidence)
    {
        Evidence[] parts = [.. evidence];
        Verdict[] worstFirst = [Verdict.Error, Verdict.Refuted, Verdict.Inconclusive, Verdict.Holds];
        return new(
            worstFirst.FirstOrDefault(verdict => parts.Any(part => part.Verdict == verdict), Verdict.Skipped),
            parts.Sum(part => part.Cases),
            string.Join("; ", parts.Select(part => part.Range).Where(range => range != "").Distinct())
        )
        {
            Distribution = new SortedDictionary<string, int>(
                parts
                    .SelectMany(part => part.Distribution)
                    .GroupBy(label => label.Key, label => label.Value)
                    .ToDictionary(label => label.Key, label => label.Sum()),
                StringComparer.Ordinal
            ),
            Slopes = [.. parts.SelectMany(part => part.Slopes)],
            Figures = [.. parts.SelectMany(part => part.Figures).GroupBy(figure => figure.Name).Select(Largest)],
            Gauges =
            [
                .. parts
                    .SelectMany(part => part.Gauges)
                    .GroupBy(gauge => gauge.Name, (name, all) => new Gauge(name, [.. all.SelectMany(g => g.Values)])),
            ],
            Charts = [.. parts.SelectMany(part => part.Charts)],
            Notes = [.. parts.SelectMany(part => part.Notes).Distinct()],
            Omissions = [.. parts.SelectMany(part => part.Omissions).Distinct()],
            IsCutShort = parts.Any(part => part.IsCutShort),
            Witness = parts.Select(part => part.Witness).FirstOrDefault(witness => witness is not null),
            ClosestCall = parts.Select(part => part.ClosestCall).MaxBy(call => call?.Ratio),
        };
    }

    public Evidence On(string range) => this with { Range = range };

    public Evidence With(params IEnumerable<Chart> charts) => this with { Charts = [.. Charts, .. charts] };

    public Evidence With(params IEnumerable<Figure> figures) => this with { Figures = [.. Figures, .. figures] };

    private static Figure Largest(IEnumerable<Figure> namesakes) => namesakes.MaxBy(figure => figure.Value)!;
}
