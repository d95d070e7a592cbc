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

        var (searches, releasedSearches) = (Searches(Budgets.Program), Searches(released));
        session.Race("Sustainable withdrawal, 10,000 paths", Peer, searches[0], releasedSearches[0], 2);
        session.Race("Ruin under 100 refits, 2,000 paths each", Peer, searches[1], releasedSearches[1], 2);

        double FirstResult(string program) =>
            Enumerable.Range(0, session.Repeats).Min(_ => Notebook(program, "first-result").Seconds);
        session.Race("A notebook's first chart", Peer, FirstResult(Budgets.Program), FirstResult(released), 1.5);

        var (report, releasedReport) = (On(Budgets.Program, "new", "replicate"), On(released, "old", "replicate"));
        session.Race("replicate, on the release's notebooks", Peer, report.Seconds, releasedReport.Seconds, 1.5);
        session.Budget("Peak memory of replicate, on the release's notebooks", report.PeakMegabytes, 1000, "MB");
        session.Budget("  and on the release", releasedReport.PeakMegabytes, null, "MB");
        Environment.SetEnvironmentVariable("SUPA_NOTEBOOKS", null);
    }

    [GeneratedRegex("Seconds:(?: ([0-9.]+))+;")]
    private static partial Regex Seconds();
}
