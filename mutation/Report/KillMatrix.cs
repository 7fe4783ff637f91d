namespace EckhoffSpec.Mutation;

/// <summary>What one claim killed.</summary>
/// <param name="Alone">The mutants that no other claim kills.</param>
internal sealed record ClaimKills(string Claim, IReadOnlyDictionary<string, int> ByFile, IReadOnlyList<Mutant> Alone)
{
    public int Total => ByFile.Values.Sum();
}

/// <summary>Claims against files. A mutant that only timed out is in no cell.</summary>
internal sealed record KillMatrix(IReadOnlyList<string> Files, IReadOnlyList<ClaimKills> Rows)
{
    public IEnumerable<string> Idle => Rows.Where(row => row.Total == 0).Select(row => row.Claim);

    public static KillMatrix Of(IReadOnlyList<Mutant> mutants, IEnumerable<string> claims)
    {
        ClaimKills Row(string claim)
        {
            Mutant[] killed =
            [
                .. mutants.Where(mutant =>
                    mutant.Fate == Fate.Killed && mutant.KilledBy.Any(test => test.Name == claim)
                ),
            ];
            return new(
                claim,
                killed.CountBy(mutant => mutant.Change.File).ToDictionary(),
                [.. killed.Where(mutant => mutant.KilledBy.Count == 1)]
            );
        }

        return new(
            [.. mutants.Select(mutant => mutant.Change.File).Distinct().Order(StringComparer.Ordinal)],
            [.. claims.Select(Row)]
        );
    }
}
