using Eckhoff;
using Eckhoff.Numbers;

namespace EckhoffSpec.Spec;

/// <summary>What a subject says that it can do.</summary>
/// <param name="Digits">The decimal digits that it computes with.</param>
internal sealed record Abilities(int MaxJumps, int MaxOrder, int Digits)
{
    public int MinOrder { get; init; }

    /// <summary>Otherwise it gives locations only.</summary>
    public bool GivesMagnitudes { get; init; } = true;

    public bool Offers(int order) => MinOrder <= order && order <= MaxOrder;
}

/// <summary>All that a method is told about a real function.</summary>
/// <param name="Spectrum">c_0..c_M. It serves one thread, and only during the call.</param>
/// <param name="Jumps">K.</param>
/// <param name="Order">d.</param>
/// <param name="Separation">J, a lower bound on the distance between jumps.</param>
public sealed record Request<T>(Spectrum<T> Spectrum, int Jumps, int Order, double Separation)
    where T : struct, IReal<T>;

/// <summary>What gets checked: one of our methods, or someone's program. Rate claims see only this.</summary>
internal interface ISubject
{
    string Name { get; }

    Abilities Abilities { get; }

    /// <summary>What a replay command needs to reach this subject, with a leading space; or nothing.</summary>
    string ReplayArguments => "";

    /// <summary>It is a method in the caller's process, which no command can reach.</summary>
    bool IsDelegate => false;

    /// <summary>Whether it took so long over a request of this size that a larger one should not be sent.</summary>
    bool WasSlow(int order, int jumps, long bandwidth) => false;

    /// <summary>Finds the jumps. It may be called from several threads at once.</summary>
    /// <exception cref="ReconstructionException">The subject declines the request.</exception>
    IReadOnlyList<Jump<T>> Solve<T>(Request<T> request)
        where T : struct, IReal<T>;
}
