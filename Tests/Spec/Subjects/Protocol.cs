using System.Globalization;
using System.Text.Json;
using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>The subject's side of the protocol.</summary>
internal static class Protocol
{
    public static Request<T> Read<T>(string line)
        where T : struct, IReal<T>
    {
        var request = JsonElement.Parse(line);
        var pairs = request.GetProperty("coefficients").EnumerateArray();
        return new(
            Spectrum.OfReal(pairs.Select(c => new Complex<T>(Number<T>(c[0]), Number<T>(c[1])))),
            request.GetProperty("jumps").GetInt32(),
            request.GetProperty("order").GetInt32(),
            double.Parse(request.GetProperty("separation").GetString()!, CultureInfo.InvariantCulture)
        );
    }

    public static T Number<T>(JsonElement text)
        where T : struct, IReal<T> => Real.Parse<T>(text.GetString()!);
}
