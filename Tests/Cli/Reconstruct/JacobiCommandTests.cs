using Eckhoff.Numbers;
using EckhoffSpec.Generators.Jacobi;

namespace EckhoffSpec.Tests.ReconstructCli;

internal static class JacobiCommandTests
{
    [Tests]
    public static Test All => Group("jacobi/command", Case("the example's shock, in an element of degree 16", () =>
            {
                var jump = Reconstructing
                    .Run(
                        Path.Combine(Repository.Root, "examples/legendre/element.csv"),
                        "--basis legendre --domain 2,2.5 --json"
                    )
                    .Json()
                    .Items("jumps")
                    .Single();
                Assert.AtMost(Math.Min(1e-5, jump.Number("uncertainty")), Math.Abs(jump.Number("location") - 2.3));
            }), Case("--alpha and --beta are not exchanged, and may be fractions", () =>
            {
                var lines = new JacobiSeries<Real64>(1.5, -0.25, 32).Of(x => x < 0.3 ? x : 2, 0.3).Select(a => $"{a}");
                var values = Reconstructing
                    .RunOn(lines, "--basis jacobi --alpha 3/2 --beta -0.25 --json --grid 4")
                    .Json()
                    .Items("values");
                Assert.AtMost(
                    1e-8,
                    values.Zip([-1, -0.5, 0, 2], (value, exact) => Math.Abs(value.GetDouble() - exact))
                );
            }), Case("flags that do not fit are refused", () =>
            {
                string[] wrong =
                [
                    "--basis jacobi --alpha 1",
                    "--basis legendre --alpha 0 --beta 0",
                    "--basis jacobi --alpha -1 --beta 0",
                    "--basis legendre --constant-term half",
                    "--basis legendre --samples",
                ];
                Array.ForEach(wrong, flags =>
                    Assert.Throws<UsageException>(() => Reconstructing.Run(Reconstructing.ThreeJumps, flags))
                );
            }));
}
