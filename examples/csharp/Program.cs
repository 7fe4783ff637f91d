// A subject in double, for several jumps. Put your own method in place of Reconstruct.Full.
//
//     dotnet build -c Release examples/csharp -o out/subject
//     eckhoff verify --subject "dotnet out/subject/ExampleSubject.dll"

using System.Globalization;
using System.Numerics;
using System.Text.Json;
using Eckhoff;

Say(
    new
    {
        protocol = 1,
        name = "C# in double",
        maxJumps = 3,
        maxOrder = 5,
        digits = 16,
    }
);
while (Console.ReadLine() is { } line)
{
    var request = JsonElement.Parse(line);
    long id = request.GetProperty("id").GetInt64();
    try
    {
        Say(new { id, jumps = Solve(request) });
    }
    catch (ReconstructionException failure)
    {
        Say(new { id, error = failure.Message });
    }
}

static IEnumerable<object> Solve(JsonElement request)
{
    var pairs = request.GetProperty("coefficients").EnumerateArray();
    var found = Reconstruct.Full(
        Spectrum.OfReal(pairs.Select(c => new Complex(Number(c[0]), Number(c[1])))),
        request.GetProperty("jumps").GetInt32(),
        request.GetProperty("order").GetInt32(),
        Number(request.GetProperty("separation"))
    );
    return found.Jumps.Select(jump => new
    {
        location = $"{jump.Location}",
        magnitudes = jump.Magnitudes.Select(a => $"{a.Re}"),
    });
}

static double Number(JsonElement text) => double.Parse(text.GetString()!, CultureInfo.InvariantCulture);

// The console flushes at each line. A stream of your own must be flushed too.
static void Say(object message) => Console.WriteLine(JsonSerializer.Serialize(message));
