using System.Text;
using Eckhoff.Numbers;
using EckhoffSpec.Cli.Reconstructing;
using EckhoffSpec.Formats;

namespace EckhoffSpec.Tests.ReconstructCli;

/// <summary>All that `reconstruct` does with a file before it solves.</summary>
internal sealed record Reading(Problem<Real64> Problem, Account Account)
{
    public static ReconstructOptions Plain { get; } = new("test");

    public string Notes => string.Join('\n', Account.Notes);

    public string Warnings => string.Join('\n', Account.Warnings);

    public static Reading Of(string text, ReconstructOptions? options = null) =>
        Of(Encoding.UTF8.GetBytes(text), options);

    public static Reading Of(byte[] bytes, ReconstructOptions? options = null)
    {
        options ??= Plain;
        var account = new Account();
        var table = DataFile.Parse(bytes, options.Input, account).Columns().Upright();
        return new(Bases.Read<Real64>(options, new(table, options.Columns, options.Samples, account)), account);
    }
}
