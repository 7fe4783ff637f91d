namespace EckhoffSpec.Formats;

/// <summary>What a column holds.</summary>
internal enum Role
{
    Unknown,
    Index,

    /// <summary>The position of a sample.</summary>
    Position,
    Frequency,

    /// <summary>A whole value, real or complex.</summary>
    Value,
    Re,
    Im,
    Cosine,
    Sine,

    /// <summary>A_k of the term A_k cos(kx + φ_k), which is 2|c_k|.</summary>
    Amplitude,

    /// <summary>|c_k|.</summary>
    Modulus,
    Phase,

    /// <summary>The uncertainty or the weight of a value, which must not pass for a part of it.</summary>
    Error,
}

internal static class Roles
{
    /// <summary>The ways in which two columns make one value, in order of preference.</summary>
    public static IReadOnlyList<Role[]> Pairs { get; } =
    [
        [Role.Re, Role.Im],
        [Role.Cosine, Role.Sine],
        [Role.Modulus, Role.Phase],
        [Role.Amplitude, Role.Phase],
    ];

    public static bool IsPair(Role[] roles) => Pairs.Any(pair => pair.SequenceEqual(roles));

    /// <summary>Whether the column says where a value belongs.</summary>
    public static bool IsAxis(this Role role) => role is Role.Index or Role.Position or Role.Frequency;

    /// <summary>The name in --columns.</summary>
    public static string Word(this Role role) =>
        role switch
        {
            Role.Index => "k",
            Role.Position => "x",
            Role.Cosine => "a",
            Role.Sine => "b",
            _ => role.ToString().ToLowerInvariant(),
        };
}
