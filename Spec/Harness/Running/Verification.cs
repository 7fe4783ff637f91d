using System.Collections.Concurrent;
using System.Diagnostics;
using Expecto;
using Microsoft.FSharp.Control;
using Runner = Expecto.CSharp.Runner;

namespace EckhoffSpec.Spec;

/// <summary>Runs claims as Expecto tests. `dotnet test`, `verify` and the mutation runs all use this one tree.</summary>
internal static class Verification
{
    /// <summary>One test for each claim, which fails on an unexpected verdict.</summary>
    public static Test Tree(
        IEnumerable<Claim> claims,
        Settings settings,
        Action<ClaimResult>? onResult = null,
        CancellationToken cancellation = default
    )
    {
        void Judge(Claim claim)
        {
            var result = Check(claim, settings, cancellation);
            onResult?.Invoke(result);
            Expect.isFalse(result.IsUnexpected, result.Explain());
        }

        return Runner.TestList("claims", claims.Select(claim => Runner.TestCase(claim.Id, () => Judge(claim))));
    }

    /// <summary>Runs the tree. Results arrive at onResult from several threads, in no fixed order.</summary>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public static RunResult Run(
        IReadOnlyList<Claim> claims,
        Settings settings,
        Action<ClaimResult>? onResult = null,
        CancellationToken cancellation = default
    )
    {
        var results = new ConcurrentDictionary<string, ClaimResult>();
        var tree = Tree(claims, settings, result => results[result.Claim.Id] = Announce(result), cancellation);
        var queue = new ConcurrentQueue<FlatTest>(TestModule.toTestCodeList(tree));
        var workers = Enumerable
            .Range(0, Math.Min(settings.Threads, claims.Count))
            .Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning));
        Task.WaitAll([.. workers], CancellationToken.None);
        cancellation.ThrowIfCancellationRequested();
        return new(settings, [.. claims.Select(claim => results[claim.Id])]);

        ClaimResult Announce(ClaimResult result)
        {
            onResult?.Invoke(result);
            return result;
        }

        void Work()
        {
            while (!cancellation.IsCancellationRequested && queue.TryDequeue(out var test))
            {
                var run = Impl.execTestAsync(default, Impl.ExpectoConfig.defaultConfig, test);
                FSharpAsync.StartImmediateAsTask(run, null).Wait(CancellationToken.None);
            }
        }
    }

    /// <summary>Checks one claim. If the check throws or hangs, the verdict is an error.</summary>
    public static ClaimResult Check(Claim claim, Settings settings, CancellationToken cancellation = default)
    {
        var clock = Stopwatch.StartNew();
        var evidence =
            settings.Subject is not null && !claim.JudgesSubject
                ? Evidence.Without(Verdict.Skipped, "This claim needs more than a method's answers.")
            : settings.Subject?.Abilities.ShownOrder() < 0
                ? Evidence.Without(
                    Verdict.Skipped,
                    $"The subject must state one jump or more, {Outsider.LeastDigits} digits or more, and an order up to {Outsider.HighestOrder}."
                )
            : Guarded(claim, settings, cancellation);
        return new(claim, evidence, settings.Replay(claim), clock.Elapsed)
        {
            IsMeasured = settings.IsMeasuring,
            IsOfOutsider = settings.Subject is not (null or Method),
        };
    }

    private static Evidence Guarded(Claim claim, Settings settings, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var context = new Context(settings, claim.Id, stop.Token) { OnCase = () => settings.OnCase?.Invoke(claim) };

        var run = (settings.Subject is null or Method ? null : claim.OutsideCheck) ?? claim.Check;

        // A thread of its own, because one that never returns has to be left behind.
        var check = Task.Factory.StartNew(
            () => settings.Kept.Before(run, claim, context),
            TaskCreationOptions.LongRunning
        );
        try
        {
            return check.Wait(settings.ClaimTimeout, cancellation)
                ? check.Result
                : Evidence.Without(Verdict.Error, $"The check did not end in {settings.ClaimTimeout.TotalSeconds} s.");
        }
        catch (AggregateException failure) when (failure.InnerExceptions[0] is SubjectException broken)
        {
            return broken.Request is null
                ? Evidence.Without(Verdict.Error, broken.Message)
                : new(Verdict.Error, 0, "")
                {
                    Witness = new("The request is not shrunk.", broken.Message) { Request = broken.Request },
                };
        }
        catch (AggregateException failure) when (failure.InnerExceptions[0] is InvalidDataException unusable)
        {
            return Evidence.Without(Verdict.Error, unusable.Message);
        }
        catch (AggregateException failure)
        {
            var cause = failure.InnerExceptions[0];
            return Evidence.Without(Verdict.Error, $"{cause.GetType().Name}: {cause.Message}");
        }
        finally
        {
            stop.Cancel();
        }
    }
}
