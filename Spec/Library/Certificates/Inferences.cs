using Eckhoff;
using Eckhoff.Certificates;
using Eckhoff.Numbers;
using EckhoffSpec.Generators;

namespace EckhoffSpec.Spec;

/// <summary>Puts arbitrary proposals to each part of the checker, on the data of one admissible function.</summary>
internal sealed class Inferences(Admissible seen)
{
    private readonly Random random = new(seen.Function.Tail.Seed);
    private readonly Premises premises = Certify.PremisesOf(seen.Data<Wide256>(), seen.Assumed, _ => 0);
    private readonly IReadOnlyList<Jump<Wide256>> jumps = seen.Function.Truth<Wide256>().Jumps;

    public Outcome[] All() =>
        [OnArcs(), OnTheWorstFunction(), OfAFlatWindow(), Linearised(), OfSecondOrder(), Covered()];

    private static bool Holds(Enclosure<Wide256> range, Wide256 x) => range.Lower <= x && x <= range.Upper;

    /// <summary>The error of an equation at the truth, as a share of its radius.</summary>
    private static double Used(Equation equation, Wide256[] truth, Enclosure<Wide256>[] box)
    {
        var left = equation
            .Slopes.Select((slope, i) => slope * (truth[i] - box[i].Middle).ToDouble())
            .Aggregate((a, b) => a + b);
        return ((left.Centre - equation.Target.Centre).Abs.Value - left.Radius) / equation.Target.Radius;
    }

    /// <summary>Each jump passes the test on an arc that ends at it.</summary>
    private Outcome OnArcs()
    {
        var (first, weights) = Window();
        var test = new WindowTest(premises, first, weights);
        Wide256 largest = seen.Assumed.MaxMagnitude(0);
        return Outcome.All(
            jumps.Select(jump =>
                Outcome.That(
                    Holds(
                        test.Narrow(EndingAt(jump.Location, 8.0 / seen.Bandwidth), new(-largest, largest)),
                        jump.Magnitudes[0].Re
                    ),
                    $"A window of {weights.Length} weights from k = {first} rules out a true jump."
                )
            )
        );
    }

    /// <summary>
    /// The function that moves F(0) furthest from the a_0 of its jump at 0, along the real or the imaginary axis. Every
    /// magnitude and every error is at its bound, with the sign that hurts. A second jump lies J away.
    /// </summary>
    private Outcome OnTheWorstFunction()
    {
        var (first, weights) = Window();
        var assumed = seen.Assumed with { Jumps = Math.Min(2, jumps.Count), TailFrom = 1 };
        int axis = random.Next(4);
        Wide256 Along(Complex<Wide256> z) => z.TimesI(-axis).Re;
        Complex<Wide256> Term(int k, int l, Wide256 at) =>
            Complex<Wide256>.Cis(-at * k).TimesI(-l - 1)
            / Enumerable.Repeat((Wide256)k, l + 1).Aggregate((a, b) => a * b);
        Complex<Wide256> F(Func<int, Complex<Wide256>> y) =>
            weights
                .Index()
                .Aggregate(default(Complex<Wide256>), (sum, w) =>
                    sum + (y(first + w.Index) * ((Wide256)w.Item * (first + w.Index))).TimesI()
                );
        (int Order, Wide256 At, Wide256 Size)[] terms =
        [
            .. from at in new Wide256[] { 0, assumed.Separation }.Take(assumed.Jumps)
            from l in 0.Through(assumed.Order)
            let effect = Along(F(k => Term(k, l, at)) - (l == 0 && at == 0 ? Complex<Wide256>.One : default))
            select (l, at, (Wide256)(effect < 0 ? -1 : 1) * assumed.MaxMagnitude(l)),
        ];
        Complex<Wide256> Coefficient(int k)
        {
            Wide256 error = assumed.Noise + assumed.Tail * Term(k, assumed.Order + 1, 0).Abs;
            var model = terms.Aggregate(default(Complex<Wide256>), (sum, term) =>
                sum + Term(k, term.Order, term.At) * term.Size
            );
            return model / (2 * Wide256.Pi)
                + ((Complex<Wide256>)(weights.ElementAtOrDefault(k - first) < 0 ? -error : error)).TimesI(axis - 1);
        }

        // One that goes a little further is no longer admissible. With one jump, the test sees that.
        bool Passes(double excess)
        {
            Complex<Wide256>[] data = [default, .. 1.Through(seen.Bandwidth).Select(Coefficient)];
            data[first] += ((Complex<Wide256>)(Wide256)(excess / (Math.Tau * first * weights[0]))).TimesI(axis - 1);
            var test = new WindowTest(Certify.PremisesOf(Spectrum.OfReal(data), assumed, _ => 0), first, weights);
            return !test.Narrow(new(0, 0), new(terms[0].Size, terms[0].Size)).IsEmpty;
        }

        double little =
            1e-6 * (assumed.MaxMagnitudes.Max() + assumed.Tail + assumed.Noise) * (1 + weights.Sum(Math.Abs));
        return Outcome.All(
            Outcome.That(
                Passes(0),
                $"A window of {weights.Length} weights from k = {first} rules out its worst function."
            ),
            Outcome.That(
                assumed.Jumps > 1 || !Passes(little),
                $"A window of {weights.Length} weights from k = {first} admits more than its worst function."
            )
        );
    }

    /// <summary>The mean of N waves e^(ikt) is at most 1 and at most 1/(N sin(t/2)), and the test knows that much.</summary>
    private Outcome OfAFlatWindow()
    {
        var assumed = seen.Assumed with { Order = 0, MaxMagnitudes = [1], MinJump = 1 };
        double[] weights = [.. Enumerable.Repeat(1.0 / seen.Bandwidth, seen.Bandwidth)];
        var test = new WindowTest(Certify.PremisesOf(seen.Data<Real64>(), assumed, _ => 0), 1, weights);
        double leak = (assumed.Jumps - 1) * Math.Min(1, 1 / (seen.Bandwidth * Math.Sin(assumed.Separation / 2)));
        return Outcome.That(
            test.RealSlack <= leak + 1e-9,
            $"A flat window has the slack {test.RealSlack}, where {leak} would do."
        );
    }

    /// <summary>With no tail, and only the location of one jump in doubt, the second order fills the radius as kh → 0.</summary>
    private Outcome OfSecondOrder()
    {
        var bare = new Admissible(
            seen.Function with
            {
                Jumps = [seen.Function.Jumps[0]],
                Tail = new(TailFamily.None, 1, 0, 1),
            },
            4
        );
        Wide256[] truth = [jumps[0].Location, .. jumps[0].Magnitudes.Select(a => a.Re)];
        Enclosure<Wide256>[] box = [.. truth.Select((x, i) => new Enclosure<Wide256>(x, x + (i == 0 ? 0.01 : 0)))];
        var linearisation = new Linearisation(
            Certify.PremisesOf(bare.Data<Wide256>(), bare.Assumed with { Tail = 0 }, _ => 0),
            box
        );
        double least = linearisation.Equations.Min(equation => Used(equation, truth, box));
        return Outcome.That(least > 0.999, $"The second order fills only {least} of its bound.");
    }

    /// <summary>The truth, at a corner of a box, satisfies each equation and each bound.</summary>
    private Outcome Linearised()
    {
        Wide256[] truth = [.. jumps.SelectMany(jump => jump.Magnitudes.Select(a => a.Re).Prepend(jump.Location))];
        Enclosure<Wide256>[] box =
        [
            .. truth.Select((x, i) => EndingAt(x, i % premises.PerJump == 0 ? 4 : 4 * seen.Function.Bounds.A)),
        ];
        var linearisation = new Linearisation(premises, box);
        return Outcome.All(
            Outcome.AtMost(
                "The error of an equation over its radius",
                linearisation.Equations.Skip(seen.TailFrom - 1).Max(equation => Used(equation, truth, box)),
                1
            ),
            Outcome.That(
                Combinations(linearisation)
                    .All(one => Holds(box[one.Unknown].Meet(linearisation.Bound(one)), truth[one.Unknown])),
                $"A combination of equations rules out the truth."
            )
        );
    }

    private Outcome Covered()
    {
        var sites = new Sites(premises);
        var (first, weights) = Window();
        sites.Refine(new(premises, first, weights), arc => arc.Radius > 0.2);
        var cover = new Cover(sites, Math.PI * (2 * random.NextDouble() - 1));
        for (int step = 0; step < 12 && cover.OpenCount > 0; step++)
        {
            int unknown =
                random.Next(2) == 0 ? random.Next(cover.Current.Count) : premises.PerJump * random.Next(jumps.Count);
            var range = cover.Current[unknown];
            Action[] moves =
            [
                cover.Close,
                () => cover.Contract(Combinations),
                () => cover.Split(unknown, range.Middle),
                () =>
                    cover.Split(
                        unknown,
                        range.Lower + (range.Upper - range.Lower) * (1.5 * random.NextDouble() - 0.25)
                    ),
            ];
            moves[Math.Min(random.Next(6), 3)]();
        }

        var outcome = seen.IsIn(cover.Boxes().Select(box => Certify.JumpsOf<Wide256>(box, seen.Function.Order)));
        return outcome.Passed ? Outcome.Pass : outcome;
    }

    /// <summary>Flat and of sum 1, or of any sizes and signs.</summary>
    private (int First, double[] Weights) Window()
    {
        int first = random.Next(1, seen.Bandwidth + 1);
        int count = random.Next(1, seen.Bandwidth - first + 2);
        bool isFlat = random.Next(3) > 0;
        return (first, [.. 1.Through(count).Select(_ => isFlat ? 1.0 / count : 2 * random.NextDouble() - 1)]);
    }

    private Enclosure<Wide256> EndingAt(Wide256 x, double longest)
    {
        double length = longest * FunctionMoves.Step(random, 16);
        return length < 0 ? new(x + length, x) : new(x, x + length);
    }

    /// <summary>For each unknown, one equation with about the multiplier that isolates it, and any other with a small one.</summary>
    private IEnumerable<Combination> Combinations(Linearisation linearisation) =>
        from unknown in Enumerable.Range(0, linearisation.Radii.Count)
        let k = random.Next(1, seen.Bandwidth + 1)
        let isolating = Complex<Real64>.One / linearisation.Equations[k - 1].Slopes[unknown].Centre
        select new Combination(
            unknown,
            [
                (k, isolating * (Real64)(1 + FunctionMoves.Step(random, 16))),
                (random.Next(1, seen.Bandwidth + 1), isolating.TimesI() * (Real64)FunctionMoves.Step(random, 16)),
            ]
        );
}
