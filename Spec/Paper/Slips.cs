namespace EckhoffSpec.Spec;

/// <summary>Slips inside derivations and cross-references. They were found by reading, and have no verdict of their own.</summary>
internal static class Slips
{
    public const string Introduction =
        "These were found by reading, and have no claim of their own. None changes a result, and the claims use the right form.";

    public static IReadOnlyList<(string Place, string Text)> All { get; } =
    [
        ("(2.2); (2.5)", @"The term $k = 0$ divides by zero. $c_0(\Phi) = 0$ is meant."),
        (
            "Algorithm 2, step 3",
            @"It looks for the $N$-th roots of $\tilde z$ on the unit circle, but noise moves $\tilde z$ off it. We take those of $\tilde z/|\tilde z|$, which have the same angles."
        ),
        ("Algorithm 3, step 3", @"It refers to (2.5), whose sums end at $d_1$. Here they must end at $d$."),
        ("proof of (4.4)", @"The derivative in the first line has $w^{d+1-j}$ for $w^{d-j}$."),
        (
            "proof of Theorem 12, first part",
            @"Bernoulli's inequality gives $|1 - (1+x)^{1/N}| \le |x|/N$ only for $x \ge 0$. For $x < 0$ it runs the other way: at $x = -3/4$ and $N = 2$ the sides are $1/2$ and $3/8$. The bound needs a factor $1 + O(|x|)$, for which $C_4 = 2C_9$ has room."
        ),
        (
            "before (4.8)",
            @"The power $-jN$ gives $C_{15}$ a factor $j$, which its bound leaves out. (4.8) holds all the same, with $R^*$ for $R$ in its last line."
        ),
        (
            "proof of Proposition 21",
            @"The value of ${p_N^d}'(z)$ lacks the factor $(-1)^d z^{d+1}$, whose modulus is 1."
        ),
        (
            "§6.2",
            @"The function is said to be in $PC(\tilde d, 1)$. The rates that follow are those of $PC(\tilde d+1, 1)$."
        ),
        ("Appendix A", @"The last inequality is an equality. The bound is strict because $\sum |a_{\ell,j}| < A$."),
    ];
}
