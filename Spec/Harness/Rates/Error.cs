using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>One function at one bandwidth, in a study of some method.</summary>
internal sealed record Sample(Settings Settings, ISubject Subject, StudyPlan Plan, PiecewiseFunction Function, long M)
{
    public int Digits => Plan.Ladder.Digits;

    public Errors Errors => new Trial(Subject, Function, M, Digits) { Order = Plan.UsedOrder }.Ask(Settings);
}

/// <summary>What a claim on a rate measures: one error, or one for each magnitude.</summary>
internal sealed record Error(Func<StudyPlan, IEnumerable<string>> Names, Func<Sample, IEnumerable<Measured>> Measure)
{
    /// <summary>The largest |ξ̃ − ξ| over the jumps.</summary>
    public static Error OfLocation =>
        Of("location", sample => sample.Errors.Location) with
        {
            OfSubjects = _ => [Quantity.Location],
        };

    /// <summary>The largest |ã_ℓ − a_ℓ| over the jumps, for each ℓ.</summary>
    public static Error OfMagnitudes =>
        new(
            plan => 0.Through(plan.UsedOrder).Select(l => $"a_{l}"),
            sample =>
                sample.Errors.Magnitudes.Select(
                    (error, l) =>
                        new Measured(
                            error,
                            Floor.Magnitude(sample.Digits, sample.Function.Order, l, sample.M, sample.Function.Bounds.A)
                        )
                )
        )
        {
            Unit = Units.Tail,
            OfSubjects = Quantity.Magnitudes,
        };

    /// <summary>Whose error it is. Null stands for the subject of the run, which is Algorithm 3 unless one is given.</summary>
    public Method? Method { get; private init; }

    public Unit Unit { get; private init; } = Units.TailOverJump;

    /// <summary>In place of the survey's ladder, for an error that is too costly to measure on it.</summary>
    public Func<StudyPlan, Ladder>? Ladder { get; init; }

    public Func<StudyPlan, bool> IsMeasuredIn { get; init; } = _ => true;

    /// <summary>The same errors in the answer of someone else's program, for each order.</summary>
    public Func<int, IEnumerable<Quantity>>? OfSubjects { get; private init; }

    /// <summary>An error of size 1 or less, whose rounding is that of a location.</summary>
    public static Error Of(string name, Func<Sample, double> error) =>
        new(_ => [name], sample => [new(error(sample), Floor.Location(sample.Digits))]);

    /// <summary>Some distance in the system of Algorithm 2, at N = floor(M/(d+2)).</summary>
    public static Error OfSystem(string name, Func<DecimatedSystem, double> error) =>
        Of(name, sample => error(DecimatedSystem.At(sample.Function, sample.M)));

    public Error By(Method method) => this with { Method = method, OfSubjects = null };

    public Error InUnitsOf(Unit unit) => this with { Unit = unit };

    public Error Named(string name) => this with { Names = _ => [name] };
}
