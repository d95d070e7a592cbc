using System.Text.RegularExpressions;
using Supa.Tests;

namespace Supa.Benchmarks;

/// <summary>Whole tasks, on this build and on release 1.0.0, which is built from the git history.</summary>
internal static partial class BesideRelease
{
    private const string Commit = "a28bc98";
    private const string Peer = "Release 1.0.0";

    public static void Run(Session session)
    {
        var scratch = Directory.CreateTempSubdirectory("supa-benchmarks");
        try
        {
            Compare(session, Build(scratch.FullName), Path.Combine(scratch.FullName, "out"));
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private static string Build(string scratch)
    {
        var checkout = Path.Combine(scratch, "release");
        ChildProcess.Run("git", ["clone", "--quiet", "--no-checkout", Repository.Root, checkout]);
        ChildProcess.Run("git", ["-C", checkout, "checkout", "--quiet", Commit], "It needs the git history.");
        ChildProcess.Run("dotnet", ["build", Path.Combine(checkout, "src/Supa.Cli"), "-p:RunAnalyzers=false"]);
        Budgets.Command("--version");
        return checkout;
    }

    private static void Compare(Session session, string release, string output)
    {
        var released = Path.Combine(release, Path.GetRelativePath(Repository.Root, Budgets.Program));

        // Both run the release's notebooks.
        Environment.SetEnvironmentVariable("SUPA_NOTEBOOKS", Path.Combine(release, "notebooks"));
        ChildProcess On(string program, string folder, params string[] command) =>
            ChildProcess.Run("dotnet", [program, .. command, "--out", Path.Combine(output, folder)]);
        ChildProcess Notebook(string program, string name) =>
            On(program, "runs", "run", Repository.PathOf($"tests/Supa.Benchmarks/{name}.ipynb"));

        double[] Searches(string program)
        {
            Notebook(program, "searches");
            var printed = Seconds().Match(File.ReadAllText(Path.Combine(output, "runs", "searches.html")));
            return
            [
                .. printed.Groups[1].Captures.Select(time => double.Parse(time.Value, CultureInfo.InvariantCulture)),
            ];
        }

        // The sides take turns, since a shared machine's speed drifts from one minute to the next.
        void Race(Func<string, double[]> seconds, int turns, double target, params string[] works)
        {
            var runs = Enumerable
                .Range(0, turns)
                .Select(_ => (Kit: seconds(Budgets.Program), Theirs: seconds(released)))
                .ToArray();
            foreach (var (i, work) in works.Index())
            {
                session.Race(work, Peer, runs.Min(run => run.Kit[i]), runs.Min(run => run.Theirs[i]), target);
            }
        }

        Race(
            Searches,
            session.Repeats,
            2,
            "Sustainable withdrawal, 10,000 paths",
            "Ruin under 100 refits, 2,000 paths each"
        );
        Race(
            program => [Notebook(program, "first-result").Seconds],
            2 * session.Repeats,
            1.5,
            "A notebook's first chart"
        );

        var (report, releasedReport) = (On(Budgets.Program, "new", "replicate"), On(released, "old", "replicate"));
        session.Race("replicate, on the release's notebooks", Peer, report.Seconds, releasedReport.Seconds, 1.5);
        session.Budget("Peak memory of replicate, on the release's notebooks", report.PeakMegabytes, 1000, "MB");
        session.Budget("  and on the release", releasedReport.PeakMegabytes, null, "MB");
        Environment.SetEnvironmentVariable("SUPA_NOTEBOOKS", null);
    }

    [GeneratedRegex("Seconds:(?: ([0-9.]+))+;")]
    private static partial Regex Seconds();
}
