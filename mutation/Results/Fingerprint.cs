using System.Security.Cryptography;
using System.Text;

namespace EckhoffSpec.Mutation;

internal static class Fingerprint
{
    /// <summary>The same on every system, whatever its line endings.</summary>
    public static string Of(params IEnumerable<string> texts) =>
        Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', texts).ReplaceLineEndings("\n")))
        )[..16];
}
