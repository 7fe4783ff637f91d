using System.Numerics;

namespace EckhoffSpec.Generators.Plane;

/// <summary>A simple polygon, anticlockwise.</summary>
internal sealed class Polygon(Complex[] corners)
{
    /// <summary>Its corners, and the middles of its sides.</summary>
    public IEnumerable<Complex> Landmarks => Sides.SelectMany(side => new[] { side.From, (side.From + side.To) / 2 });

    private IEnumerable<(Complex From, Complex To)> Sides => corners.Zip([.. corners[1..], corners[0]]);

    /// <summary>The polygon of a <see cref="Region"/>, relative to its centre.</summary>
    public static Polygon Of(Outline outline, Complex size, double form)
    {
        var (count, inner) = (3 + (int)(4 * form), 0.3 * form - 0.15);
        Complex Corner(int j) =>
            Complex.FromPolarCoordinates(
                0.88 + 0.12 * Math.Cos(2.4 * j + 90 * form),
                (Math.Tau * j + 0.7 * Math.Sin(1.7 * j + 50 * form)) / count
            );
        IEnumerable<Complex> corners = outline switch
        {
            Outline.Polygon => Enumerable.Range(0, count).Select(Corner),
            Outline.Ell =>
            [
                new(-0.7, -0.7),
                new(0.7, -0.7),
                new(0.7, inner),
                new(-inner, inner),
                new(-inner, 0.7),
                new(-0.7, 0.7),
            ],
            _ => Enumerable
                .Range(0, 49)
                .Select(j => Complex.FromPolarCoordinates(0.9, Math.PI * j / 48) - new Complex(0, 0.3)),
        };
        return new([.. corners.Select(corner => corner * size)]);
    }

    /// <summary>Negative inside.</summary>
    public double Distance(Complex z)
    {
        double nearest = Sides.Min(s =>
            (z - s.From - (s.To - s.From) * Math.Clamp(((z - s.From) / (s.To - s.From)).Real, 0, 1)).Magnitude
        );
        return Sides.Sum(s => ((s.To - z) * Complex.Conjugate(s.From - z)).Phase) > Math.PI ? -nearest : nearest;
    }

    /// <summary>The integral of e^(p·x) over it: the flux of e^(p·x) p̄/|p|² through each side, in closed form.</summary>
    public Complex Integral(Complex px, Complex py)
    {
        double square = Math.Pow(px.Magnitude, 2) + Math.Pow(py.Magnitude, 2);
        Complex Flux((Complex From, Complex To) side)
        {
            var (middle, step) = ((side.From + side.To) / 2, side.To - side.From);
            var half = (px * step.Real + py * step.Imaginary) / 2;
            var mean =
                Complex.Exp(px * middle.Real + py * middle.Imaginary) * (half == 0 ? 1 : Complex.Sinh(half) / half);
            return square == 0
                ? middle.Real * step.Imaginary
                : mean * (Complex.Conjugate(px) * step.Imaginary - Complex.Conjugate(py) * step.Real) / square;
        }

        return Sides.Select(Flux).Aggregate(Complex.Add);
    }
}
