using System.Collections.Concurrent;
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

    /// <summary>If set, no case is drawn, and only this one is judged.</summary>
    public Replay? Replay { get; init; }

    /// <summary>Names the part of the claim that is running. Unlike the stream, no other claim shares it.</summary>
    public string Path { get; init; } = "";

    /// <summary>The same, for draws whose failure the caller saves in a form of its own.</summary>
    public Context Unsaved => this with { Visits = null };

    /// <summary>A replay has nothing to do in this part.</summary>
    public bool IsSkipped => Replay?.Skips(Path) == true;

    /// <summary>How many checks each part has begun.</summary>
    private ConcurrentDictionary<string, int>? Visits { get; init; } = [];

    private byte[] Hash => SHA256.HashData(Encoding.UTF8.GetBytes($"{Settings.Seed}/{Stream}"));

    private int MaxShrinkTrials => Settings.Shrinks ? Profile.Choose(0, 50, 400) : 0;

    /// <summary>An independent stream, for one part of a check.</summary>
    public Context Branch(string name) => this with { Stream = $"{Stream}/{name}", Path = $"{Path}/{name}" };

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
            Jobs.Run<(T part, Context Own), Evidence>(
                [
                    .. parts
                        .Select(part => (part, Own: Branch(name?.Invoke(part) ?? $"{part}")))
                        .Where(job => !job.Own.IsSkipped),
                ],
                job => check(job.Own, job.part),
                Settings.Threads
            )
        );

    /// <summary>
    /// Begins a check whose cases can be saved and replayed. It is named by its part of the claim and its number there.
    /// </summary>
    /// <param name="contains">Whether the claim covers an input that comes from a file.</param>
    public Evidence At<T>(Func<T, Outcome> property, Func<T, bool>? contains, Func<Site<T>, Evidence> check)
    {
        int? number = Settings.Shrinks ? Visits?.AddOrUpdate(Path, 1, (_, count) => count + 1) : null;
        var site = new Site<T>(number is null ? null : $"{Path}#{number}", property);
        return Replay?.Visit(site, contains ?? (_ => true)) ?? check(site);
    }

    /// <summary>Checks a property on random cases with FsCheck, and shrinks the first that fails.</summary>
    /// <param name="contains">Whether the claim covers an input that comes from a file. By default it covers all.</param>
    public Evidence ForAll<T>(
        Arbitrary<T> inputs,
        int cases,
        string range,
        Func<T, Outcome> property,
        Func<T, IEnumerable<string>>? labels = null,
        Func<T, bool>? contains = null
    ) => At(property, contains, site => Draw(site, inputs, cases, range, property, labels));

    /// <summary>The same within a check that has begun.</summary>
    public Evidence Draw<T>(
        Site<T> site,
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
        return tally.ToEvidence(range, site);
    }

    /// <summary>Checks a property on every case of a list, up to the first that fails.</summary>
    public Evidence ForEvery<T>(
        IEnumerable<T> inputs,
        string range,
        Func<T, Outcome> property,
        Func<T, IEnumerable<string>>? labels = null
    ) =>
        At(
            property,
            kept => inputs.Any(input => CaseInput.AreAlike(input, kept)),
            site =>
            {
                var tally = new Tally<T>(labels);
                foreach (var input in inputs.TakeWhile(_ => !tally.HasFailed))
                {
                    tally.Record(input, Judge(property, input));
                }

                return tally.ToEvidence(range, site);
            }
        );

    private Outcome Judge<T>(Func<T, Outcome> property, T input)
    {
        Advance();
        return Outcome.UnlessDeclined(() => property(input));
    }
}
