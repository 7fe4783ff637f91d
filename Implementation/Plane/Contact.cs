using System.Numerics;

namespace Eckhoff.Plane;

/// <summary>Finds where curves come within half a pixel of each other.</summary>
internal static class Contact
{
    /// <summary>The first such point of an outline: near one of the others, or near a distant part of itself.</summary>
    public static Complex? Of(Complex[] own, IEnumerable<Complex[]> others, double pixel)
    {
        bool Touches(int j)
        {
            // The curve is distant from itself once it has left the point by two pixels, in both directions.
            bool IsNear(Complex other) => Torus.Distance(own[j], other) < 2 * pixel;
            Complex[] distant = [.. own[j..].Concat(own[..j]).SkipWhile(IsNear).Reverse().SkipWhile(IsNear)];
            return others.Append(distant).Any(line => Torus.Distance(own[j], line) < pixel / 2);
        }

        return Enumerable.Range(0, own.Length).Where(Touches).Select(j => (Complex?)own[j]).FirstOrDefault();
    }
}
