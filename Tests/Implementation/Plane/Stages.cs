namespace EckhoffSpec.Tests.Plane;

/// <summary>Keeps the reports of progress.</summary>
internal sealed class Stages : List<string>, IProgress<string>
{
    public void Report(string value) => Add(value);
}
