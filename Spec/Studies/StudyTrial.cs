using Eckhoff;
using Eckhoff.Kernels;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>The errors of one answer.</summary>
/// <param name="Digits">Those of the number type that it was measured in.</param>
/// <param name="Errors">By the names of the yardsticks. What the method does not estimate is absent.</param>
/// <param name="Failure">Why there was no answer, or null.</param>
internal sealed record Observation(int Digits, IReadOnlyDictionary<string, double> Errors, string? Failure);

/// <summary>One function of a study at one bandwidth.</summary>
internal sealed record StudyTrial(ISubject Subject, Population Population, StudiedFunction Function, long Bandwidth)
    : IPrecisionTask<Observation>
{
    /// <summary>Values are measured up to this M.</summary>
    public const long LastValues = 1 << 18;

    /// <summary>The coefficients of a sum are taken in blocks of so many, which bounds the memory.</summary>
    private const int Block = 4096;

    public CancellationToken Cancellation { get; init; }

    public bool MeasuresValues => Function.HasValues && Bandwidth <= LastValues && Subject.Abilities.GivesMagnitudes;

    public Observation Run<T>()
        where T : struct, IReal<T>
    {
        Observation Failed(string cause) => new(Real.Digits<T>(), new Dictionary<string, double>(), cause);
        var known = Function.At<T>(Bandwidth);
        IReadOnlyList<Jump<T>> answer;
        try
        {
            var spectrum = Spectrum.OfReal(Bandwidth, k =>
            {
                Cancellation.ThrowIfCancellationRequested();
                return known.Coefficient(k);
            });
            answer = Subject.Solve(new Request<T>(spectrum, Population.Jumps, Population.Order, Population.Bounds.J));
        }
        catch (Exception declined) when (declined is ReconstructionException or SubjectException { IsFatal: false })
        {
            return Failed(declined.Message.Split('\n')[0]);
        }

        var errors = Errors.Between(known.Jumps, answer, Floor.Location(Real.Digits<T>()));
        if (!double.IsFinite(errors.Location))
        {
            return Failed(
                $"The answer has {answer.Count} jump(s) for {Population.Jumps}, or a location that is no point of the circle."
            );
        }

        var sizes = errors
            .Magnitudes.Take(Subject.Abilities.GivesMagnitudes ? Population.Order + 1 : 0)
            .Select((error, l) => (Name: $"a_{l}", Error: error))
            .Append((Name: Yardstick.Location, Error: errors.Location))
            .Append((Name: Yardstick.Values, Error: MeasuresValues ? ValueError(known, answer) : double.NaN));
        return new(Real.Digits<T>(), sizes.Where(size => double.IsFinite(size.Error)).ToDictionary(), null);
    }

    /// <summary>Of f̃ = Φ̃ + Σ (c_k − c_k(Φ̃)) e^(ikx), with the jumps of the answer. Batenkov, (2.5).</summary>
    private double ValueError<T>(Known<T> known, IReadOnlyList<Jump<T>> answer)
        where T : struct, IReal<T>
    {
        Jump<T>[] jumps =
        [
            .. answer.Select(jump => jump with { Magnitudes = [.. jump.Magnitudes.Select(a => (Complex<T>)a.Re)] }),
        ];
        var singular = new SingularPart<T>(jumps);
        (T X, T Value)[] points = [.. known.Values];
        T[] errors = [.. points.Select(point => singular.ValueAt(point.X).Re + known.Coefficient(0).Re - point.Value)];
        for (long first = 1; first <= Bandwidth; first += Block)
        {
            Cancellation.ThrowIfCancellationRequested();
            var smooth = new Complex<T>[Math.Min(Block, Bandwidth - first + 1)];
            ModelCoefficients<T>.Write(smooth, jumps, first);
            for (int n = 0; n < smooth.Length; n++)
            {
                smooth[n] = known.Coefficient(first + n) - smooth[n];
            }

            foreach (var (i, (x, _)) in points.Index())
            {
                var step = Complex<T>.Cis(x);
                var sum = smooth.Reverse().Aggregate((higher, term) => higher * step + term);
                errors[i] += 2 * (sum * Complex<T>.Cis(x * first)).Re;
            }
        }

        return errors.Select(error => Math.Abs(error.ToDouble())).DefaultIfEmpty(double.NaN).Max();
    }
}
