using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>One convergence study of a survey: functions of one order and one number of jumps, on one ladder.</summary>
/// <param name="Cases">The functions that it first draws with each family of tails.</param>
internal sealed record StudyPlan(int Order, int Jumps, Ladder Ladder, int Cases, IReadOnlyList<TailFamily> Tails)
{
    /// <summary>The order at which the method runs.</summary>
    public int UsedOrder { get; init; } = Order;

    /// <summary>Follows the name of the error in a label, to tell the studies of one order apart: ", K = 2".</summary>
    public string Qualifier { get; init; } = "";

    /// <summary>Names its random stream.</summary>
    public string Stream { get; init; } = $"{Order}";

    public override string ToString() => Stream;
}

/// <summary>What a claim on a rate ranges over: the studies of each profile.</summary>
/// <param name="Range">Puts the studies into words.</param>
internal sealed record Survey(Func<Profile, IEnumerable<StudyPlan>> Plans, Func<StudyPlan[], string> Range)
{
    /// <summary>Claims that name one stream draw the same functions, and so share a method's answers.</summary>
    public string? Stream { get; init; }

    /// <summary>How far a fitted slope may be from the claimed one. See docs/method.md.</summary>
    public double Tolerance { get; init; } = Law.UsualTolerance;

    /// <summary>
    /// Each study has bounds of its own from this range, or the usual ones if it is null. They follow from the name of
    /// the study and not from the seed, since the gate compares error constants between seeds.
    /// </summary>
    public BoundsRange? Spread { get; init; } = BoundsRange.Moderate;

    /// <summary>In place of the usual bounds, for a user's class. Its ladders are then run as they are.</summary>
    public Bounds? Bounds { get; init; }

    /// <inheritdoc cref="Claim.Revision"/>
    public int Revision { get; init; } = 2;

    /// <summary>Its counterpart for someone else's program, or null if it has none.</summary>
    public Func<Context, Func<int, IEnumerable<Quantity>>, Evidence>? ForSubjects { get; init; }

    /// <summary>A study of its own for each family of tails, so that the slope of each can be seen.</summary>
    public Survey TailByTail =>
        this with
        {
            Plans = profile =>
                from plan in Plans(profile)
                from tail in plan.Tails
                select plan with
                {
                    Tails = [tail],
                    Cases = profile.Cases(2),
                    Qualifier = $"{plan.Qualifier}, {tail.Words()}",
                    Stream = $"{plan.Stream}/{tail}",
                },
        };
}
