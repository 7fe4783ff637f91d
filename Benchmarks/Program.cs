using EckhoffSpec.Benchmarks;

// Each group measures its rows and their baselines in this one run.
(string Name, Func<IEnumerable<Row>> Measure)[] groups =
[
    ("algorithm2", Algorithm2.Rows),
    ("multiplication", Multiplication.Rows),
    ("vectors", VectorForms.Rows),
    ("bandwidth", Commands.BandwidthRows),
    ("jumps", ManyJumps.Rows),
    ("threads", Commands.ThreadRows),
    ("certify", Certificates.Rows),
    ("images", Images.Rows),
];

if (args.Except(groups.Select(group => group.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no group '{unknown}'. Name none, or any of: {string.Join(", ", groups.Select(group => group.Name))}."
    );
    return 2;
}

Row[] rows =
[
    .. groups.Where(group => args.Length == 0 || args.Contains(group.Name)).SelectMany(group => group.Measure()),
];
Console.WriteLine($"\n{Row.Header}\n{string.Join('\n', rows.AsEnumerable())}");
return 0;
