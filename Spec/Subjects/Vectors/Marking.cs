using System.Text.Json;
using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>How an answer to a test vector did.</summary>
/// <param name="Ratio">The largest error ÷ tolerance; NaN if the vector was skipped or not answered.</param>
/// <param name="Remark">Where that ratio is, or why there is none.</param>
internal sealed record Mark(string File, Verdict Verdict, double Ratio, string Remark);

/// <summary>Holds an answer against the truth and the tolerance in the text of a vector.</summary>
internal static class Marking
{
    /// <summary>Puts the vector to a subject.</summary>
    /// <exception cref="SubjectException">The subject broke down.</exception>
    public static Mark OfSubject(TestVector vector, string text, ISubject subject)
    {
        var (f, abilities) = (vector.Function, subject.Abilities);
        if (!abilities.Offers(f.Order) || f.Jumps.Count > abilities.MaxJumps)
        {
            return new(vector.FileName, Verdict.Skipped, double.NaN, "beyond what the subject offers");
        }

        try
        {
            var errors = new Trial(subject, f, vector.Bandwidth, vector.Abilities.Digits).Errors;
            return Of(vector.FileName, errors, Read(text).Tolerance, abilities.GivesMagnitudes);
        }
        catch (SubjectException declined) when (!declined.IsFatal)
        {
            return new(vector.FileName, Verdict.Refuted, double.NaN, declined.Message.Split('\n')[0]);
        }
    }

    /// <param name="output">An answer of the protocol, alone or after a greeting, as a subject prints them.</param>
    /// <exception cref="InvalidDataException">The text of the vector is not one.</exception>
    public static Mark OfAnswer(string file, string text, string output)
    {
        var (truth, tolerance) = Read(text);
        string[] lines = output.Trim().Split('\n', 2);
        bool greets = lines[0].Contains("\"protocol\"", StringComparison.Ordinal);
        try
        {
            bool withMagnitudes = !greets || Replies.Greeting(lines[0]).Abilities.GivesMagnitudes;
            string line = greets ? lines.ElementAtOrDefault(1) ?? throw new FormatException("only greeted.") : output;
            var answer = Replies.Answer<Wide<Bits2048>>(line, id: null, withMagnitudes);
            return Of(
                file,
                Errors.Between(truth, [.. answer.Select(Outsider.OnCircle)], 1e-9),
                tolerance,
                withMagnitudes
            );
        }
        catch (Exception bad)
            when (bad
                    is FormatException
                        or InvalidOperationException
                        or ReconstructionException
                        or NotFiniteNumberException
            )
        {
            return new(file, Verdict.Refuted, double.NaN, $"The subject {bad.Message}");
        }
    }

    private static Mark Of(string file, Errors errors, Errors tolerance, bool withMagnitudes)
    {
        var (ratio, quantity) = Quantity
            .Magnitudes(withMagnitudes ? errors.Magnitudes.Count - 1 : -1)
            .Prepend(Quantity.Location)
            .Select(part => (Ratio: part.ErrorIn(errors) / part.ErrorIn(tolerance), Quantity: part))
            .MaxBy(part => part.Ratio);
        return new(
            file,
            ratio <= 1 ? Verdict.Holds : Verdict.Refuted,
            ratio,
            double.IsFinite(ratio) ? $"{quantity}" : $"a wrong number of jumps, or no {quantity}"
        );
    }

    private static (Jump<Wide<Bits2048>>[] Truth, Errors Tolerance) Read(string text)
    {
        try
        {
            var vector = JsonElement.Parse(text);
            var allowed = Replies.ToJump<Real64>(vector.GetProperty("tolerance"), withMagnitudes: true);
            Jump<Wide<Bits2048>>[] truth =
            [
                .. vector
                    .GetProperty("truth")
                    .EnumerateArray()
                    .Select(jump => Replies.ToJump<Wide<Bits2048>>(jump, true)),
            ];
            Errors tolerance = new(allowed.Location.Value, [.. allowed.Magnitudes.Select(a => a.Re.Value)]);
            return
                truth.Length > 0
                && truth.All(jump => jump.Magnitudes.Count == tolerance.Magnitudes.Count)
                && tolerance.Magnitudes.Append(tolerance.Location).All(allowance => allowance > 0)
                ? (truth, tolerance)
                : throw new FormatException();
        }
        catch (Exception bad)
            when (bad
                    is JsonException
                        or FormatException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or NotFiniteNumberException
            )
        {
            throw new InvalidDataException("it has no readable \"truth\" and \"tolerance\"");
        }
    }
}
