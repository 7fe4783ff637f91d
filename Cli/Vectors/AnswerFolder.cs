using EckhoffSpec.Reports;
using EckhoffSpec.Spec;

namespace EckhoffSpec.Cli;

/// <summary>A folder of answers, each in a file that is named as its vector is.</summary>
internal static class AnswerFolder
{
    private const string Pattern = "d*-k*.json";

    /// <summary>Far above the largest vector, which has 3 MB.</summary>
    private const long LargestFile = 1 << 26;

    /// <summary>One mark for each vector. Those without an answer are skipped.</summary>
    /// <exception cref="UsageException">A folder has no such files, or an answer has no readable vector.</exception>
    public static Mark[] Mark(string vectors, string answers)
    {
        string[] asked = Names(vectors, "Give --out the folder that 'eckhoff vectors' wrote.");
        string[] answered = Names(answers, "Name each answer as its vector is named.");
        if (answered.Except(asked).FirstOrDefault() is { } stray)
        {
            throw Unusable($"The answer '{Path.Combine(answers, stray)}' has no vector of that name in '{vectors}'.");
        }

        return
        [
            .. asked.Select(name =>
                answered.Contains(name)
                    ? MarkOne(name, Path.Combine(vectors, name), Path.Combine(answers, name))
                    : new(name, Verdict.Skipped, double.NaN, "without an answer file")
            ),
        ];
    }

    private static Mark MarkOne(string name, string vector, string answer)
    {
        try
        {
            return Marking.OfAnswer(name, Text(vector), Text(answer));
        }
        catch (InvalidDataException bad)
        {
            throw Unusable($"Cannot use the vector '{vector}': {bad.Message}. Write it again with 'eckhoff vectors'.");
        }
    }

    private static string[] Names(string folder, string advice) =>
        Directory.Exists(folder) && Directory.GetFiles(folder, Pattern) is { Length: > 0 } paths
            ? [.. paths.Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)]
            : throw Unusable($"'{folder}' holds no files such as d0-k1-none.json. {advice}");

    /// <summary>A pipe or a device has no length, and is not waited for.</summary>
    private static string Text(string path)
    {
        var file = new FileInfo(path);
        return ((FileInfo?)file.ResolveLinkTarget(returnFinalTarget: true) ?? file).Length switch
        {
            0 => "",
            > LargestFile => throw Unusable($"'{path}' is too large to be a vector or an answer."),
            _ => File.ReadAllText(path),
        };
    }

    private static UsageException Unusable(string message) => new(PlainText.Line(message));
}
