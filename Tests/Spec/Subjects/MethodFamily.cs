using Eckhoff;
using Eckhoff.Numbers;
using EckhoffSpec.Spec;
using DD = Eckhoff.Numbers.DoubleDouble;

namespace EckhoffSpec.Tests.Subjects;

/// <summary>A method whose rates are known from its construction, with the run that is to judge it.</summary>
internal sealed record KnownMethod(string Kind, string Description, Settings Settings);

/// <summary>
/// Draws right and wrong methods, to measure the judge. Each offers a single order, so that no other can give it away.
/// </summary>
internal sealed class MethodFamily(int seed)
{
    private readonly Random random = new(seed);

    /// <summary>The kinds take turns as the seed rises. All else is drawn.</summary>
    public static KnownMethod Draw(int seed, bool isRight)
    {
        var family = new MethodFamily(2 * seed + (isRight ? 1 : 0));
        return family.random.Next(4) switch
        {
            0 => family.Draw<DD>(seed, isRight, digits: 31, highest: 7),
            1 => family.Draw<Real64>(seed, isRight, digits: 7, highest: 2),
            _ => family.Draw<Real64>(seed, isRight, digits: 16, highest: 4),
        };
    }

    private static Solver<T> InSinglePrecision<T>(Solver<T> method, bool andAnswers)
        where T : struct, IReal<T>
    {
        static Complex<T> Single(Complex<T> z) => new((float)z.Re.ToDouble(), (float)z.Im.ToDouble());
        static Jump<T> Rounded(Jump<T> jump) => new(Single(jump.Location).Re, [.. jump.Magnitudes.Select(Single)]);
        return request =>
        {
            var data = Spectrum.OfReal(request.Spectrum.Bandwidth, k => Single(request.Spectrum[k]));
            var answer = method(request with { Spectrum = data });
            return andAnswers ? [.. answer.Select(Rounded)] : answer;
        };
    }

    private KnownMethod Draw<T>(int seed, bool isRight, int digits, int highest)
        where T : struct, IReal<T>
    {
        int d = random.Next(highest + 1);
        long? reach = random.Next(3) == 0 ? 8192 : null;
        var kinds = isRight ? Right<T>(d) : Wrong<T>(d, digits, reach ?? 1 << 17);
        var (kind, least, most, make) = kinds[seed % kinds.Length];
        double parameter = least * Math.Pow(most / least, random.NextDouble());
        var method =
            digits < 16 ? InSinglePrecision(make(parameter), andAnswers: random.Next(2) == 0) : make(parameter);
        var abilities = new Abilities(1, d, digits) with { MinOrder = d };
        return new(
            kind,
            $"seed {seed}: {kind} ({parameter:G4}) at d = {d}, {digits} digits, M up to {reach ?? 1 << 17}",
            new((ulong)seed, Profile.Quick)
            {
                Subject = new DelegateSubject<T>(kind, abilities, method.Invoke),
                MaxBandwidth = reach,
                Shrinks = false,
            }
        );
    }

    private Kind<T>[] Right<T>(int d)
        where T : struct, IReal<T> =>
        [
            new("a shorter stride", 0.1, 1, share => UpTo<T>(m => share * m)),
            new("a band at the top", 0.3, 1, share => FromTheTop<T>(m => share * m)),
            new("a stride that is a power of two", 0.5, 1, share =>
                UpTo<T>(m => (d + 2) << (int)Math.Log2(share * m / (d + 2)))
            ),
            new("a random stride", 0.75, 0.95, least => UpTo<T>(m => m * Share(least))),
            new("a plateau at the start", 100, 1200, onset => UpTo<T>(m => m < onset ? 8 * (d + 2) : m)),
            new("the top coefficients left out", 5, 100, lost => UpTo<T>(m => m - lost)),
            new("least squares", 0.1, 0.5, lowest => request => LeastSquaresMethod.Solve(request, lowest)),
        ];

    /// <summary>Each loses half an order or more, in the location or in a magnitude, or is not exact without a tail.</summary>
    private Kind<T>[] Wrong<T>(int d, int digits, long reach)
        where T : struct, IReal<T>
    {
        // With this top, the slope of the location falls short by the loss.
        double Top(double m, double loss) => 128 * Math.Pow(m / 128, 1 - loss / (d + 2));
        var right = new OneJump<T>();
        Solver<T> Spoilt(Func<Jump<T>, Jump<T>> how) => (right with { Afterwards = how }).Solve;
        var (lost, wrong, from) = (random.Next(20, 150), random.Next(d + 1), 4 * random.NextDouble() - 3);
        return
        [
            new("a stride that grows too slowly", 0.5, 1.5, loss => UpTo<T>(m => Top(m, loss))),
            new("the same after a poor start", 0.5, 1.5, loss => UpTo<T>(m => Top(m - lost, loss))),
            new("the same at random", 0.5, 1.5, loss => UpTo<T>(m => Top(m, loss) * Share(0.8))),
            new("a band of fixed width", 50, reach / 8, width => FromTheTop<T>(m => Math.Min(m, width))),
            new("a cap on k", 200, reach / 4, last => UpTo<T>(m => Math.Min(m, last))),
            new("magnitudes from too short a stride", 0.5, 0.9, loss =>
                request =>
                    [
                        right.Solve(request)[0] with
                        {
                            Magnitudes = UpTo<T>(m => Top(m, loss * (d + 2) / (d + 1)))(request)[0].Magnitudes,
                        },
                    ]
            ),
            new("a bias of one order less", 1, 100, size =>
                request =>
                    Spoilt(jump =>
                        jump with
                        {
                            Location = jump.Location + size * Math.Pow((d + 2.0) / request.Spectrum.Bandwidth, d + 1),
                        }
                    )(request)
            ),
            new("one magnitude off by a factor", 0.1, 2, error =>
                Spoilt(jump =>
                    jump with
                    {
                        Magnitudes = [.. jump.Magnitudes.Select((a, l) => l == wrong ? a * (T)(1 - error) : a)],
                    }
                )
            ),
            new("a rounded location", Math.Pow(10, 4 - Math.Min(digits, 16)), 1e-3, unit =>
                Spoilt(jump => jump with { Location = Real.Round(jump.Location / unit) * unit })
            ),
            new("a fault on part of the circle", 0.8, 2, width =>
                Spoilt(jump =>
                    jump.Location > from && jump.Location < from + width
                        ? jump with
                        {
                            Location = jump.Location + 1e-3,
                        }
                        : jump
                )
            ),
        ];
    }

    /// <summary>Algorithm 2 on the coefficients up to some index.</summary>
    private static Solver<T> UpTo<T>(Func<double, double> top)
        where T : struct, IReal<T> => OnProgression<T>(top, (_, _, stride) => stride);

    /// <summary>The same on a band of some width that ends at M.</summary>
    private static Solver<T> FromTheTop<T>(Func<double, double> width)
        where T : struct, IReal<T> => OnProgression<T>(width, (m, d, stride) => m - (d + 1) * stride);

    private static Solver<T> OnProgression<T>(Func<double, double> width, Func<long, int, long, long> first)
        where T : struct, IReal<T> =>
        new OneJump<T>
        {
            Samples = (m, d) =>
            {
                long stride = Math.Max(1, (long)width(m) / (d + 2));
                return (first(m, d, stride), stride);
            },
        }.Solve;

    private double Share(double least) => least + (1 - least) * random.NextDouble();

    /// <summary>Methods with one parameter, which is drawn evenly in its logarithm.</summary>
    private sealed record Kind<T>(string Name, double Least, double Most, Func<double, Solver<T>> Make)
        where T : struct, IReal<T>;

    private delegate IReadOnlyList<Jump<T>> Solver<T>(Request<T> request)
        where T : struct, IReal<T>;
}
