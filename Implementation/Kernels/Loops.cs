using System.Numerics;

namespace Eckhoff.Kernels;

/// <summary>The loops that the library spends its time in, over single numbers or over a <see cref="Pack"/>.</summary>
internal static class Loops<TLane>
    where TLane : struct,
        IAdditionOperators<TLane, TLane, TLane>,
        ISubtractionOperators<TLane, TLane, TLane>,
        IMultiplyOperators<TLane, TLane, TLane>,
        IDivisionOperators<TLane, TLane, TLane>
{
    /// <summary>Σ x_i y_i.</summary>
    public static TLane Dot(ReadOnlySpan<TLane> x, ReadOnlySpan<TLane> y)
    {
        TLane sum = default;
        for (int i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    /// <summary>y ← y + a·x, over the length of x.</summary>
    public static void AddScaled(Span<TLane> y, TLane a, ReadOnlySpan<TLane> x)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] += a * x[i];
        }
    }

    /// <summary>y_i ← a/(b + x_i).</summary>
    public static void Divide(Span<TLane> y, TLane a, TLane b, ReadOnlySpan<TLane> x)
    {
        for (int i = 0; i < x.Length; i++)
        {
            y[i] = a / (b + x[i]);
        }
    }

    /// <summary>sum_i ← sum_i + turn_i · Σ_ℓ p_ℓ u_i^(n−ℓ), where p has n terms and u is real.</summary>
    public static void AddWave(
        Split<TLane> sum,
        Split<TLane> turn,
        ReadOnlySpan<(TLane Re, TLane Im)> p,
        ReadOnlySpan<TLane> u
    )
    {
        for (int i = 0; i < u.Length; i++)
        {
            TLane x = u[i];
            TLane re = default;
            TLane im = default;
            foreach (ref readonly var term in p)
            {
                re = (re + term.Re) * x;
                im = (im + term.Im) * x;
            }

            TLane cos = turn.Re[i];
            TLane sin = turn.Im[i];
            sum.Re[i] += re * cos - im * sin;
            sum.Im[i] += re * sin + im * cos;
        }
    }
}

/// <summary>Complex numbers with their real parts together, and their imaginary parts.</summary>
internal readonly ref struct Split<TLane>(Span<TLane> re, Span<TLane> im)
{
    public Span<TLane> Re { get; } = re;

    public Span<TLane> Im { get; } = im;
}
