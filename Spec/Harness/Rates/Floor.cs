namespace EckhoffSpec.Spec;

/// <summary>The errors that rounding alone can explain, for a method that works with so many digits.</summary>
internal static class Floor
{
    /// <summary>A location of size π is off by three units just by being stored. The rest allows for the arithmetic.</summary>
    public static double Location(int digits) => 100 * Math.Pow(10, -digits);

    /// <summary>
    /// The same where M is small for the order: the difference multiplies the rounding of the data by about 3^d, and
    /// the N-th root divides it by N.
    /// </summary>
    public static double Location(int digits, int order, double bandwidth) =>
        Location(digits) * Math.Max(1, Math.Pow(3, order) * (order + 2) / bandwidth);

    /// <summary>
    /// An error ε in the location turns c_k by kε, and a_ℓ is k^−ℓ of c_k, so a_ℓ moves by A·M^(ℓ+1)·ε. Differencing
    /// d+1 samples multiplies that by Σ_j C(d, j)(j+1)^d/d!, which is close to 3^d.
    /// </summary>
    public static double Magnitude(int digits, int order, int derivative, double bandwidth, double largestMagnitude) =>
        Location(digits) * Math.Pow(3, order) * largestMagnitude * Math.Pow(bandwidth, derivative + 1);
}
