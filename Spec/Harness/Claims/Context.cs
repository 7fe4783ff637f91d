using System.Runtime.ExceptionServices;
using System.Security.Cryptography;
using System.Text;
using FsCheck;
using FsCheck.Fluent;

namespace EckhoffSpec.Spec;

/// <summary>What a check is given: the settings of the run, and a stream of cases that is its own.</summary>
/// <param name="Stream">Names the random stream. Draws depend on it and the seed, never on what else runs.</param>
internal sealed record Context(Settings Settings, string Stream, CancellationToken Cancellation)
{
    public Profile Profile => Settings.Profile;

    /// <summary>Called for each case that is tried, from any thread.</summary>
    public Action? OnCase { get; init; }

    private byte[] Hash => SHA256.HashData(Encoding.UTF8.GetBytes($"{Settings.Seed}/{Stream}"));

    private int MaxShrinkTrials => Settings.Shrinks ? Profile.Choose(0, 50, 400) : 0;

    /// <summary>An independent stream, for one part of a check.</summary>
    public Context Branch(string name) => this with { Stream = $"{Stream}/{name}" };

    /// <summary>The stream, for draws that need no shrinking.</summary>
    public Random Random() => new(BitConverter.ToInt32(Hash));

    /// <summary>Comes before each case: it ends a cancelled check, and reports progress.</summary>
    public void Advance()
    {
        Cancellation.ThrowIfCancellationRequested();
        OnCase?.Invoke();
    }

    /// <summary>Runs the parts of a check side by side, each on its own stream, and joins their evidence.</summary>
    /// <param name="name">Of the stream of a part. By default it is the part as text.</param>
    public Evidence Each<T>(IEnumerable<T> parts, Func<Context, T, Evidence> check, Func<T, string>? name = null) =>
        Evidence.All(
            Jobs.Run<T, Evidence>(
                [.. parts],
                part => check(Branch(name?.Invoke(part) ?? $"{part}"), part),
                Settings.Threads
            )
        );

    /// <summary>Checks a property on random cases with FsCheck, and shrinks the first that fails.</summary>
    public Evidence ForAll<T>(
        Arbitrary<T> inputs,
        int cases,
        string range,
        Func<T, Outcome> property,
        Func<T, IEnumerable<string>>? labels = null
    )
    {
        var tally = new Tally<T>(labels);
        ExceptionDispatchInfo? crash = null;
        int trials = 0;
        bool Passes(T input)
        {
            // FsCheck would take an exception for a counterexample, and a crash refutes nothing.
            try
            {
                return crash is not null
                    || (tally.HasFailed && ++trials > MaxShrinkTrials)
                    || tally.Record(input, Judge(property, input));
            }
            catch (Exception exception)
            {
                crash = ExceptionDispatchInfo.Capture(exception);
                return true;
            }
        }

        var config = Config
            .Quick.WithMaxTest(cases)
            .WithReplay(BitConverter.ToUInt64(Hash), BitConverter.ToUInt64(Hash, 8) | 1)
            .WithRunner(new SilentRunner());
        Prop.ForAll(inputs, new Func<T, bool>(Passes)).Check(config);
        crash?.Throw();
        return tally.ToEvidence(range);
    }

    /// <summary>Checks a property on every case of a list, up to the first that fails.</summary>
    public Evidence ForEvery<T>(
        IEnumerable<T> inputs,
        string range,
        Func<T, Outcome> property,
        Func<T, IEnumerable<string>>? labels = null
    )
    {
        var tally = new Tally<T>(labels);
        foreach (var input in inputs.TakeWhile(_ => !tally.HasFailed))
        {
            tally.Record(input, Judge(property, input));
        }

        return tally.ToEvidence(range);
    }

    private Outcome Judge<T>(Func<T, Outcome> property, T input)
    {
        Advance();
        return Outcome.UnlessDeclined(() => property(input));
    }
}
