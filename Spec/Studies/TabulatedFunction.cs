using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>A user's function, as its coefficients and its true jumps. The numbers keep the digits of the file.</summary>
internal sealed record TabulatedFunction : StudiedFunction
{
    /// <summary>So many points of a grid of values are used.</summary>
    private const int Points = 16;

    private readonly (string? Location, string? Turn, string[] Magnitudes)[] jumps;
    private readonly (string Re, string Im)[] coefficients;
    private readonly string[] values;
    private readonly double clearance;

    /// <exception cref="InvalidDataException">It is no such function.</exception>
    public TabulatedFunction(string name, JsonPlace json, double separation)
        : base(name)
    {
        jumps =
        [
            .. FunctionJson
                .JumpsOf(json)
                .Select(jump =>
                    (
                        jump.Optional("location")?.Numeral,
                        jump.Optional("turn")?.Numeral,
                        jump["magnitudes"].Items.Select(a => a.Numeral).ToArray()
                    )
                ),
        ];
        coefficients =
        [
            .. json["coefficients"]
                .Items.Select(c =>
                    c.Items is [var re, var im] ? (re.Numeral, im.Numeral) : throw c.Wrong("must be [re, im]")
                ),
        ];
        values = [.. json.Optional("values")?.Items.Select(value => value.Numeral) ?? []];
        (HasValues, clearance) = (values.Length > 0, Clearance(separation));

        // A double is printed with up to 17 digits, of which the last is noise.
        int most = coefficients.SelectMany(c => new[] { c.Re, c.Im }).Select(SignificantDigits).DefaultIfEmpty().Max();
        Digits = Math.Clamp(most - 1, 1, 290);
    }

    public override int Digits { get; }

    public long Bandwidth => coefficients.Length - 1;

    /// <summary>The highest order for which every jump has its magnitude.</summary>
    public int Order => jumps.Min(jump => jump.Magnitudes.Length) - 1;

    public override Known<T> At<T>(long bandwidth)
    {
        Jump<T>[] truth =
        [
            .. jumps.Select(jump => new Jump<T>(
                jump.Location is { } location ? Real.Parse<T>(location) : 2 * T.Pi * Real.Parse<T>(jump.Turn!),
                [.. jump.Magnitudes.Select(a => (Complex<T>)Real.Parse<T>(a))]
            )),
        ];
        (T X, int Index)[] clear =
        [
            .. values
                .Select((_, i) => (X: T.Pi * (2 * i - values.Length) / values.Length, i))
                .Where(point => truth.All(jump => Errors.Distance(point.X, jump.Location) >= clearance)),
        ];
        return new(
            truth,
            k => new(Real.Parse<T>(coefficients[k].Re), Real.Parse<T>(coefficients[k].Im)),
            clear.Chunk(clear.Length / Points + 1).Select(chunk => (chunk[0].X, Real.Parse<T>(values[chunk[0].Index])))
        );
    }

    /// <summary>The largest |c_k(Ψ)|·k^(d+2) that rounding cannot explain, on up to a thousand k of a range.</summary>
    public double TailSize(int order, long from, long to, double largestMagnitude) =>
        Precision.Run(Digits + 4, new TailTask(this, order, from, to, Floor.Location(Digits) * largestMagnitude));

    /// <summary>
    /// Whether that size grows faster than √k through the top three octaves. In the class it is bounded, and the mildest
    /// mistake, a wrong a_d, makes it grow as k.
    /// </summary>
    public bool TailGrows(int order, long to, double largestMagnitude)
    {
        double[] octaves =
        [
            .. 0
                .Through(2)
                .Select(i => TailSize(order, Math.Max(1, to >> (i + 1)), Math.Max(1, to >> i), largestMagnitude)),
        ];
        return octaves.Zip(octaves[1..]).All(pair => pair.First > Math.Sqrt(2) * pair.Second);
    }

    private static int SignificantDigits(string numeral) =>
        numeral
            .TakeWhile(letter => letter is not ('e' or 'E'))
            .Where(char.IsAsciiDigit)
            .SkipWhile(d => d == '0')
            .Count();

    private sealed record TailTask(TabulatedFunction Function, int Order, long From, long To, double Rounding)
        : IPrecisionTask<double>
    {
        public double Run<T>()
            where T : struct, IReal<T>
        {
            var known = Function.At<T>(To);
            Complex<T> Singular(long k) =>
                (
                    from jump in known.Jumps
                    let wave = Complex<T>.Cis(-jump.Location * k) / (2 * T.Pi)
                    from l in 0.Through(Order)
                    select wave * jump.Magnitudes[l] * JumpSum<T>.OverPowerOfI(JumpSum<T>.Power((T)1 / k, l + 1), l + 1)
                ).Aggregate((a, b) => a + b);
            return 0
                .Through(1000)
                .Select(i => (long)(From * Math.Pow((double)To / From, i / 1000.0)))
                .Distinct()
                .Max(k =>
                    Math.Max(0, (known.Coefficient(k) - Singular(k)).Abs.ToDouble() - Rounding) * Math.Pow(k, Order + 2)
                );
        }
    }
}
