using Big = Eckhoff.Numbers.Wide<Eckhoff.Numbers.Bits256>;

namespace Eckhoff.Certificates;

/// <summary>
/// The second stage of the search. A box is split until each jump has one run of sites and one sign, and is then
/// contracted for as long as that pays. It is closed if the equations without their second-order terms promise little
/// more, and bisected otherwise.
/// </summary>
internal sealed class BranchAndBound
{
    /// <summary>Another sweep is made if the last took some width below this share.</summary>
    private const double Progress = 0.9;

    /// <summary>
    /// A box is bisected if that promises this share of a location's width, falling to half of it as the budget goes.
    /// It is about what the claimed width of 1.15L needs. Under heavy noise such small gains multiply the boxes.
    /// </summary>
    private const double Promise = 0.92;

    private readonly Cover cover;
    private readonly Sites sites;
    private readonly Budget budget;
    private readonly (double Middle, double Width)[] gaps;

    private BranchAndBound(Sites sites, Budget budget)
    {
        (this.sites, this.budget, gaps) = (sites, budget, Scan.Gaps(sites));

        // Cut the circle in its widest gap. If it has none, cut it where people seldom put a jump.
        double cut = gaps.Length > 0 ? gaps.MaxBy(gap => gap.Width).Middle : Math.E;
        cover = new(sites, Math.IEEERemainder(cut, Math.Tau));
    }

    /// <summary>What the checker spends on narrowing a box to the sites.</summary>
    private double PerBox => Budget.Wide * sites.Premises.Assumed.Jumps * (2.0 * sites.All.Count + 20);

    /// <summary>And on linearising over it.</summary>
    private double PerSweep => 3 * Budget.Wide * (cover.Current.Count + 3.0) * (sites.Premises.Data.Count + 100);

    public static Cover Run(Sites sites, Budget budget)
    {
        var search = new BranchAndBound(sites, budget);
        while (search.cover.OpenCount > 0 && budget.Pays(2 * search.PerBox))
        {
            search.Step();
        }

        return search.cover;
    }

    private void Step()
    {
        var box = cover.Current;
        foreach (int i in cover.Locations())
        {
            var (middle, width) = WidestGap(box[i]);
            if (width > 0 || (box[i + 1].Lower < 0 && box[i + 1].Upper > 0))
            {
                cover.Split(width > 0 ? i : i + 1, width > 0 ? middle : 0);
                return;
            }
        }

        if (budget.Pays(PerSweep))
        {
            Contract(box);
        }
    }

    private void Contract(IReadOnlyList<Enclosure<Big>> before)
    {
        int count = cover.OpenCount;
        Linearisation? used = null;
        cover.Contract(problem => Proposals(used = problem, before));
        if (cover.OpenCount < count || cover.Current.Zip(before).Any(x => x.First.Radius < Progress * x.Second.Radius))
        {
            return;
        }

        var linear = new DualSimplex(used!, equation => equation.Residual, budget);
        if (
            cover
                .Locations()
                .Any(i => linear.Maximise(i, 1).Reach + linear.Maximise(i, -1).Reach < Promise * (1 + budget.ShareLeft))
        )
        {
            int widest = cover.Locations().MaxBy(i => cover.Current[i].Radius);
            cover.Split(widest, cover.Current[widest].Middle);
        }
        else if (!budget.IsSpent)
        {
            cover.Close();
        }
    }

    /// <summary>For both ends of every unknown, or until one seems to empty the box.</summary>
    private IEnumerable<Combination> Proposals(Linearisation problem, IReadOnlyList<Enclosure<Big>> box)
    {
        var simplex = new DualSimplex(problem, equation => equation.Target, budget);
        int n = problem.Radii.Count;
        for (int end = 0; end < 2 * n && budget.Pays(4 * Budget.Narrow * n * n); end++)
        {
            var (combination, reach) = simplex.Maximise(end / 2, int.IsEvenInteger(end) ? 1 : -1);
            yield return combination;
            if (reach < -1 && problem.Bound(combination).Meet(box[end / 2]).IsEmpty)
            {
                yield break;
            }
        }
    }

    /// <summary>It has no width if the arc holds none.</summary>
    private (double Middle, double Width) WidestGap(Enclosure<Big> arc) =>
        gaps.Where(gap => arc.Lower < gap.Middle && arc.Upper > gap.Middle).DefaultIfEmpty().MaxBy(gap => gap.Width);
}
