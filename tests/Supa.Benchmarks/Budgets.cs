using Supa.Data;
using Supa.Tests;

namespace Supa.Benchmarks;

/// <summary>The limits on time and memory that have no peer. Commands are timed whole, as a user runs them.</summary>
internal static class Budgets
{
    public static readonly string Program = Repository.PathOf("artifacts/bin/Supa.Cli/release/Supa.Cli.dll");

    private static readonly string Launcher = Repository.PathOf(
        OperatingSystem.IsWindows() ? "supa-research.cmd" : "supa-research"
    );

    public static void Scale(Session session)
    {
        int[] sizes = [100_000, 1_000_000, 10_000_000];
        var scenario = Scenario.Default;
        var costs = Array.ConvertAll(sizes, paths =>
        {
            Estimate Run() =>
                (scenario with { Options = scenario.Options with { Paths = paths } }).Run().RuinProbability;
            var seconds = paths < sizes[^1] ? session.Time(Run).Seconds : Session.TimeOnce(Run).Seconds;
            session.Budget(Invariant($"A lifetime, in a run of {paths:N0}"), 1e6 * seconds / paths, null, "µs");
            return seconds / paths;
        });
        session.Budget("  dearest over cheapest", costs.Max() / costs.Min(), 1.25, "times");

        var notebook = Repository.PathOf("tests/Supa.Benchmarks/ten-million.ipynb");
        var charted = InScratch(folder => Command("run", notebook, "--out", folder));
        session.Budget("10,000,000 lifetimes and two fan charts, in a notebook", charted.Seconds, null, "s");
        session.Budget("  peak memory", charted.PeakMegabytes, 1000, "MB");
    }

    public static void Commands(Session session)
    {
        // The first call builds the command line, if it needs it.
        Command("--version");
        double Best(Func<ChildProcess> run) => Enumerable.Range(0, session.Repeats).Min(_ => run().Seconds);
        var direct = Best(() => ChildProcess.Run("dotnet", [Program, "--version"]));
        session.Budget("The launcher's own time", Best(() => Command("--version")) - direct, 0.3, "s");
        session.Budget("project --paths 10000", Best(() => Command("project", "--paths", "10000")), 1, "s");
        var million = Command("project", "--paths", "1000000");
        session.Budget("project --paths 1000000", million.Seconds, null, "s");
        session.Budget("  peak memory", million.PeakMegabytes, 500, "MB");
        var couple = Command("project", "data/samples/couple.toml", "--paths", "1000000");
        session.Budget("project couple.toml --paths 1000000", couple.Seconds, null, "s");
        session.Budget("  peak memory", couple.PeakMegabytes, 500, "MB");
        session.Budget("audit", Command("audit").Seconds, 15, "s");
    }

    public static void Replicate(Session session)
    {
        var run = InScratch(folder => Command("replicate", "--out", folder));
        session.Budget("replicate", run.Seconds, 180, "s");
        session.Budget("  peak memory", run.PeakMegabytes, null, "MB");
    }

    public static ChildProcess Command(params string[] arguments) => ChildProcess.Run(Launcher, arguments);

    private static ChildProcess InScratch(Func<string, ChildProcess> run)
    {
        Command("--version");
        var folder = Directory.CreateTempSubdirectory("supa-benchmarks");
        try
        {
            return run(folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
