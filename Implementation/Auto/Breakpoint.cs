using Eckhoff.Numbers;

namespace Eckhoff.Auto;

/// <summary>
/// A place where the derivatives from one order to another may jump. A kink has a lowest order above 0.
/// </summary>
internal readonly record struct Breakpoint<T>(T Location, int Lowest, int Highest)
    where T : struct, IReal<T>
{
    public int Terms => Highest - Lowest + 1;

    public Breakpoint<T> Moved(T distance) => this with { Location = Location + distance };

    public Breakpoint<T> Raised(int orders) => this with { Highest = Highest + orders };
}
