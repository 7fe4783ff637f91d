using Eckhoff.Numbers;

namespace Eckhoff.Algebra;

/// <summary>Operations on complex vectors.</summary>
internal static class Vectors
{
    /// <summary>Σ conj(a_i)·b_i.</summary>
    public static Complex<T> Inner<T>(ReadOnlySpan<Complex<T>> a, ReadOnlySpan<Complex<T>> b)
        where T : struct, IReal<T>
    {
        Complex<T> sum = default;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i].Conjugate * b[i];
        }

        return sum;
    }

    public static T Energy<T>(Complex<T>[] a)
        where T : struct, IReal<T> => Inner<T>(a, a).Re;

    /// <summary>start·ratio^i for i = 0..count−1.</summary>
    public static Complex<T>[] Geometric<T>(Complex<T> start, Complex<T> ratio, int count)
        where T : struct, IReal<T>
    {
        var terms = new Complex<T>[count];
        for (int i = 0; i < count; i++, start *= ratio)
        {
            terms[i] = start;
        }

        return terms;
    }

    /// <summary>Takes from a vector its component along another, of the given energy. Returns the multiple.</summary>
    public static Complex<T> Deflate<T>(Complex<T>[] vector, Complex<T>[] direction, T energy)
        where T : struct, IReal<T>
    {
        var multiple = Inner<T>(direction, vector) / energy;
        for (int i = 0; i < vector.Length; i++)
        {
            vector[i] -= direction[i] * multiple;
        }

        return multiple;
    }
}
