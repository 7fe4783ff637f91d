using Eckhoff.Conventions;
using Eckhoff.Numbers;

namespace EckhoffSpec.Formats;

/// <summary>What a file says of one axis of its matrix.</summary>
/// <param name="Direction">'x' or 'y', where a name tells.</param>
/// <param name="Line">Its first column holds the coordinates.</param>
internal sealed record MatrixAxis(char? Direction = null, Table? Line = null)
{
    public static char? DirectionOf(string name) =>
        name[(name.LastIndexOf('/') + 1)..].ToLowerInvariant() switch
        {
            "x" or "xs" or "xx" or "kx" or "lon" or "longitude" => 'x',
            "y" or "ys" or "yy" or "ky" or "lat" or "latitude" => 'y',
            _ => null,
        };

    /// <summary>Puts the rows in the order of their coordinates and drops the far end. Returns the period, if they give it.</summary>
    /// <param name="given">The user's period.</param>
    public (Interval<Real64>? Period, double Error) Arrange(
        ref Complex<Real64>[][] rows,
        string name,
        Interval<Real64>? given,
        bool areSamples,
        Account account
    )
    {
        double[] at = [.. Enumerable.Range(0, Line?.Rows ?? 0).Select(row => Line!.Real(row, 0))];
        if (at is not [] && at.Zip(at[1..]).All(pair => pair.Second < pair.First))
        {
            account.Note($"{name} falls, and is read from its other end");
            Array.Reverse(rows);
        }

        // Coordinates 0, 1, 2, … or 1, 2, 3, … only count.
        double[] rising = [.. at.Order()];
        if (
            !areSamples
            || rising is []
            || (rising[0] is 0 or 1 && rising.Index().All(p => p.Item == rising[0] + p.Index))
        )
        {
            return (null, 0);
        }

        var grid = new UniformGrid(Line!, 0, name, () => "Give every point in order, with enough digits.");
        var first = rows[0];
        double Apart(Complex<Real64>[] row) => row.Zip(first, (p, q) => (p - q).MaxAbs.Value).Max();
        var (period, error) = given is { } interval
            ? (interval, 0)
            : grid.Period<Real64>(Apart(rows[^1]) < 1e-4 * Apart(rows[1]));
        if (!grid.Covers(period))
        {
            account.Guess(
                $"{name} runs from {rising[0]} to {rising[^1]}, but --domain is used.",
                "Leave the flag out to follow the file."
            );
        }
        else if (grid.Reaches(period))
        {
            account.Note($"the last {name} is the far end, and is left out");
            rows = rows[..^1];
        }

        return (period, error * period.Length.Value);
    }
}
