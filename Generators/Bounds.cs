namespace EckhoffSpec.Generators;

/// <summary>The a-priori bounds of Batenkov, Algorithm 1.</summary>
/// <param name="J">Jumps are at least this far apart on the circle.</param>
/// <param name="A">|a_(ℓ,j)| ≤ A.</param>
/// <param name="B">|a_(0,j)| ≥ B &gt; 0.</param>
/// <param name="R">|c_k(Ψ)| ≤ R·k^(−d−2) for k ≥ 1.</param>
public sealed record Bounds(double J, double A, double B, double R);
