using System.Globalization;
using Workbench.Benchmarks;

int Number(int usual) => args.Length > 1 ? int.Parse(args[1], CultureInfo.InvariantCulture) : usual;
try
{
    return args.FirstOrDefault() switch
    {
        "race" => Race.Run(TimeSpan.FromSeconds(Number(60))),
        "scaling" => Scaling.Run(),
        "search" => SearchRate.Run(),
        "startup" when args.Length == 3 => Startup.Run(args[1], args[2]),
        "compare" => GapComparison.Run(Number(1)),
        _ => Fail("usage: scripts/bench race [SECONDS ALLOWED TO A PEER] | scaling | search | startup | compare [SEED]", 2),
    };
}
catch (System.ComponentModel.Win32Exception missing)
{
    return Fail($"{missing.Message}\nInstall GAP and PARI/GP; scripts/prerequisites does so on Debian.", 3);
}

static int Fail(string message, int code)
{
    Console.Error.WriteLine(message);
    return code;
}
