using EckhoffSpec.Reports;
using EckhoffSpec.Spec;
using MathNet.Numerics.Distributions;

namespace EckhoffSpec.Tests.Reports;

internal static class DataFileTests
{
    [Tests]
    public static Test All => Case("data files/every slope, interval and constant follows from errors.csv", () =>
        {
            // Their constants are in units of R/B, of R, of A/B, and of a magnitude.
            string[] ids = ["jump-rate", "magnitude-rate", "any-root.printed", "baseline-rates"];
            var run = Verification.Run(
                [.. Catalogue.All.Where(claim => ids.Contains(claim.Id))],
                new(1, Profile.Small)
            );
            var files = VerifyReport.Render(new(run, Catalogue.All.Count, null)).ToDictionary();
            var errors = Csv.Rows(files["data/errors.csv"]).ToLookup(Key);
            var slopes = Csv.Rows(files["data/slopes.csv"]);
            foreach (var slope in slopes)
            {
                (double M, double Error)[] Points(string prefix) =>
                    [
                        .. errors[Key(slope)]
                            .Where(row => row[$"{prefix}at_floor"] == "false")
                            .Select(row => (row.Number($"{prefix}bandwidth"), row.Number($"{prefix}error"))),
                    ];
                var line = Csv.LogLine(Points(""));
                double margin = StudentT.InvCDF(0, 1, Points("").Length - 2, 0.995) * line.Error;
                double constant = Points("scaled_")
                    .Average(point => Math.Log(point.Error) - slope.Number("claimed") * Math.Log(point.M));
                double[] differences =
                [
                    slope.Number("fitted") - line.Slope,
                    slope.Number("intercept") - line.Intercept,
                    slope.Number("low") - (line.Slope - margin),
                    slope.Number("high") - (line.Slope + margin),
                    Math.Log(slope.Number("constant")) - constant,
                ];
                Assert.AtMost(1e-9, differences.Select(Math.Abs));
                Assert.Contains(slope["units"], files["report.json"]);
            }

            Assert.True(slopes.Select(slope => slope["units"].Split('·')[0]).Distinct().Count() >= 4);
        });

    private static string Key(Dictionary<string, string> row) => $"{row["claim"]}|{row["label"]}|{row["order"]}";
}
