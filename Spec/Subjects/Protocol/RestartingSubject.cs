using System.Diagnostics;
using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>
/// A program that is started again when it breaks down. A benchmark asks what no theorem covers, such as a high order
/// on noisy data, and a crash there is only one missing answer.
/// </summary>
internal sealed class RestartingSubject(ProcessSubject first, Func<ProcessSubject> start, TimeSpan timeout)
    : ISubject,
        IDisposable
{
    /// <summary>It is given up after so many breakdowns without one answer.</summary>
    private const int MostAtFirst = 20;

    /// <summary>Or once its breakdowns have taken as long as so many time-outs.</summary>
    private const int MostTimeouts = 5;

    private readonly Lock turn = new();
    private readonly ProcessSubject greeter = first;
    private ProcessSubject current = first;
    private TimeSpan lost;
    private bool hasAnswered;

    public string Name => greeter.Name;

    public Abilities Abilities => greeter.Abilities;

    public string ReplayArguments => greeter.ReplayArguments;

    public int Breakdowns { get; private set; }

    public SubjectException? LastBreakdown { get; private set; }

    /// <summary>It is not started again, and answers nothing more.</summary>
    public bool IsGivenUp { get; private set; }

    public IReadOnlyList<Jump<T>> Solve<T>(Request<T> request)
        where T : struct, IReal<T>
    {
        lock (turn)
        {
            long began = Stopwatch.GetTimestamp();
            try
            {
                var answer = current.Solve(request);
                hasAnswered = true;
                return answer;
            }
            catch (SubjectException failure) when (failure.IsFatal && !IsGivenUp)
            {
                LastBreakdown = failure;
                IsGivenUp =
                    (++Breakdowns >= MostAtFirst && !hasAnswered) || lost > MostTimeouts * timeout || !Restart();
                lost += Stopwatch.GetElapsedTime(began);
                throw;
            }
        }
    }

    public void Dispose() => current.Dispose();

    private bool Restart()
    {
        try
        {
            var next = start();
            current.Dispose();
            current = next;
            return true;
        }
        catch (SubjectException failure)
        {
            LastBreakdown = failure;
            return false;
        }
    }
}
