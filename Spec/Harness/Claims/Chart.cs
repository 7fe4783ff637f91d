namespace EckhoffSpec.Spec;

internal enum Stroke
{
    Line,
    Dashed,
    Points,
    LineAndPoints,
}

/// <summary>One curve. A NaN ordinate breaks the line.</summary>
internal sealed record Series(string Name, Stroke Stroke, IReadOnlyList<(double X, double Y)> Points);

/// <summary>The data of a picture. Drawing it is left to the reports.</summary>
/// <param name="Id">Fit for a file name.</param>
internal sealed record Chart(string Id, string Title, string XLabel, string YLabel, IReadOnlyList<Series> Series)
{
    public string Caption { get; init; } = "";

    public bool LogX { get; init; }

    public bool LogY { get; init; }
}
