using System.Globalization;
using System.Text;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>A request as docs/protocol.md spells it.</summary>
internal static class RequestLine
{
    /// <summary>So that the subject's own rounding of its input is the only one that counts.</summary>
    private const int GuardDigits = 4;

    /// <summary>A line that stands alone, as in a file that is piped to the subject.</summary>
    public static string Of<T>(Request<T> request, int digits)
        where T : struct, IReal<T> => Numbered(1, Fields(request, digits));

    /// <summary>The fields are the costly part, and can be made before it is known whose turn it is.</summary>
    public static string Numbered(long id, string fields) => $"{{\"id\":{id},{fields}}}";

    public static string Fields<T>(Request<T> request, int digits)
        where T : struct, IReal<T>
    {
        int shown = Math.Min(digits, Real.Digits<T>()) + GuardDigits;

        // A subject in double would round to the nearest double anyway, and its shortest form is far quicker to write.
        string Text(T x) => digits <= 16 ? Real.Format<Real64>(x.ToDouble()) : Real.Format(x, shown);
        var invariant = CultureInfo.InvariantCulture;
        var line = new StringBuilder()
            .Append(invariant, $"\"order\":{request.Order},\"jumps\":{request.Jumps},")
            .Append(invariant, $"\"separation\":\"{request.Separation}\",\"coefficients\":[");
        for (long k = 0; k <= request.Spectrum.Bandwidth; k++)
        {
            var c = request.Spectrum[k];
            line.Append(invariant, $"{(k == 0 ? "" : ",")}[\"{Text(c.Re)}\",\"{Text(c.Im)}\"]");
        }

        return line.Append(']').ToString();
    }
}
