using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Studies of a subject's answers, on functions of one order.</summary>
internal sealed record SubjectStudy(Settings Settings, ISubject Subject, Ladder Ladder)
{
    /// <summary>The order that the subject is told, if not the function's own.</summary>
    public int? ToldOrder { get; init; }

    public Study Location(Law law) =>
        new(Ladder, [law], (f, m) => [new(Ask(f, m).Location, Floor.Location(Ladder.Digits))]);

    /// <summary>The laws are for a_0, a_1, … in turn.</summary>
    public Study Magnitudes(IEnumerable<Law> laws) =>
        new(Ladder, [.. laws], (f, m) =>
            Ask(f, m)
                .Magnitudes.Select(
                    (error, l) => new Measured(error, Floor.Magnitude(Ladder.Digits, f.Order, l, m, f.Bounds.A))
                )
        )
        {
            Scale = f => f.TailSize,
        };

    private Errors Ask(PiecewiseFunction f, long bandwidth) =>
        new Trial(Subject, f, bandwidth, Ladder.Digits) { Order = ToldOrder ?? f.Order }.Ask(Settings);
}
