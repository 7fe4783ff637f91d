using System.Text.Json;
using System.Text.Json.Nodes;

namespace EckhoffSpec.Spec;

/// <summary>The file of a saved case, read back. It is an input, and holds no answer that a replay has to match.</summary>
/// <param name="Check">Null if no one case decided the claim, which is then run whole with the seed of the file.</param>
/// <param name="Figure">The one that was saved, or NaN.</param>
internal sealed record KeptCase(string Path, string Claim, Origin Origin, string? Check, JsonNode? Input, double Figure)
{
    /// <summary>Names that figure. Where a claim judges several, a replay may be decided by another.</summary>
    public string? What { get; private init; }

    /// <exception cref="InvalidDataException">It cannot be used. The message names it.</exception>
    public static KeptCase Read(string path)
    {
        try
        {
            return Of(path, JsonPlace.Read(path));
        }
        catch (InvalidDataException failure)
        {
            throw Unusable(path, failure.Message);
        }
    }

    /// <exception cref="InvalidDataException">There is none of its id.</exception>
    public Claim ClaimIn(IEnumerable<Claim> claims) =>
        claims.FirstOrDefault(claim => claim.Id == Claim) ?? throw Unusable(Path, $"there is no claim '{Claim}'");

    public static InvalidDataException Unusable(string path, string cause) =>
        new($"Cannot use the case '{path}': {cause.TrimEnd('.')}.");

    private static KeptCase Of(string path, JsonPlace file)
    {
        if (file.Optional("format")?.Text != CaseFile.Format)
        {
            throw new InvalidDataException(
                "it is not a saved case. 'eckhoff verify' writes those into the folder cases, beside its report"
            );
        }

        if (file["schema"].Whole(1, int.MaxValue) > CaseFile.Schema)
        {
            throw new InvalidDataException(
                $"it has schema {file["schema"].Number}, and this version reads {CaseFile.Schema}. A newer release wrote it"
            );
        }

        JsonNode? Node(string name) =>
            file.Optional(name) is { } field ? JsonSerializer.SerializeToNode(field.Value) : null;
        string? check = file.Optional("check")?.Text;
        if (check is null != Node("input") is null)
        {
            throw file.Wrong($"has no \"{(check is null ? "check" : "input")}\"");
        }

        if (file.Optional("checksum")?.Text is { } sum && sum != CaseFile.Checksum(Node("input"), Node("runs")))
        {
            throw new InvalidDataException(
                "its input or its runs have changed since it was saved. If you changed the input on purpose, delete \"checksum\""
            );
        }

        var profile = Array.Find([Profile.Quick, Profile.Full, Profile.Small], known =>
            known.Name == file["profile"].Text
        );
        var origin = new Origin(
            ulong.TryParse(file["seed"].Numeral, out ulong seed)
                ? seed
                : throw file["seed"].Wrong("must be a whole number"),
            profile ?? throw file["profile"].Wrong("must be quick or full"),
            file.Optional("subject") is { } subject ? (subject["name"].Text, AbilitiesOf(subject)) : null
        );
        return new(
            path,
            file["claim"].Text,
            origin,
            check,
            Node("input"),
            file.Optional("figure")?.Number ?? double.NaN
        )
        {
            What = file.Optional("what")?.Text,
        };
    }

    private static Abilities AbilitiesOf(JsonPlace subject)
    {
        int Count(string name) => (int)subject[name].Whole(0, int.MaxValue);
        return new Abilities(Count("maxJumps"), Count("maxOrder"), Count("digits")) with
        {
            MinOrder = Count("minOrder"),
        };
    }
}
