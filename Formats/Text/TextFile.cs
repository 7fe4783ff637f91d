namespace EckhoffSpec.Formats;

/// <summary>Tells the kinds of text apart.</summary>
internal static class TextFile
{
    /// <summary>A kind of text shows itself within so many characters.</summary>
    private const int Opening = 1 << 13;

    public static IReadOnlyList<Variable> Read(string text, InputRequest request, Account account)
    {
        var passage = new Passage(text);
        string opening = text[..Math.Min(text.Length, Opening)];
        return JsonFile.TryRead(passage, request, account)
            ?? (
                OctaveText.Matches(opening) ? OctaveText.Read(passage, request, account)
                : MatlabDisplay.Matches(opening) ? MatlabDisplay.Read(passage, request, account)
                : [Variable.Whole(() => DelimitedText.Parse(passage, request, account))]
            );
    }
}
