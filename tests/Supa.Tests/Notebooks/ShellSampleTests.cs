using System.Text.RegularExpressions;
using Supa.Cli;
using Supa.Data;

namespace Supa.Tests;

/// <summary>The manual's shell samples, typed into a copy of the checkout that has no data.</summary>
public sealed partial class ShellSampleTests : IDisposable
{
    private const string Launcher = "./supa-research ";

    /// <summary>How each line starts that is only parsed here, and why it is not run.</summary>
    private static readonly Dictionary<string, string> NotRun = new()
    {
        ["./supa-research data fetch"] = "It uses the network. Its own tests use a loopback server.",
        ["./supa-research replicate --fetch"] = "It uses the network. Its own tests use a loopback server.",
        ["./supa-research data update"] = "It needs next year's files. Its own tests invent them.",
        ["./supa-research data rebuild"] = "It rewrites the checkout. Other tests hold each file to a refit.",
        ["./supa-research summary"] = "It needs the data. DocsTests holds the page to what it writes.",
        ["./supa-research note NAME"] = "It is a pattern. DocsTests holds each page to what it writes.",
        ["./supa-research replicate #"] = "The report's tests run it.",
        ["./supa-research replicate course"] = "The report's tests run every lesson.",
        ["./supa-research setup"] = "It installs a kernel for the user. Its own tests do that in a folder of theirs.",
        ["./supa-research doctor"] = "Its answer depends on the machine. Its own tests set one up.",
        ["./supa-research new ~"] = "It writes to the user's home. Its own tests make a copy elsewhere.",
        ["./supa-research new quiz-copy"] = "It needs a lecturer's own notebook. The tests of marking write one.",
        ["./supa-research mark scripts --lessons quiz"] =
            "It needs a lecturer's own notebook. The tests of marking write one.",
        ["./supa-research run notebooks/papers/supa"] = "It is slow. Other tests run that notebook, and overrides.",
        ["./supa-research replicate survey --exhibits"] = "The packaging tests run it.",
        ["./supa-research run notebooks/teaching"] = "It is slow. Other tests run that lesson, and overrides.",
        ["./supa-research mark scripts --lessons 2"] = "It is slow. The tests of marking run that command.",
        ["dotnet "] = ".ci/run and the packaging tests build, test, benchmark, pack and install.",
        ["SUPA_UPDATE_VERDICTS="] = "It rewrites the checkout.",
    };

    private readonly Scratch scratch = new();

    public static TheoryData<string> Pages => [.. AllPages.Where(page => LinesOf(page).Any(line => !IsLeftOut(line)))];

    private static IEnumerable<string> AllPages =>
        Directory
            .GetFiles(Repository.PathOf("docs"), "*.md")
            .Select(page => $"docs/{Path.GetFileName(page)}")
            .Append("README.md")
            .Order(StringComparer.Ordinal);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Pages))]
    [Trait("Speed", "Slow")]
    public async Task A_page_s_samples_run_in_order(string page)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The samples are for a POSIX shell.");
        CopyCheckout();

        var lines = LinesOf(page).Where(line => !IsLeftOut(line)).ToArray();
        Assert.DoesNotContain(lines, line => line.Contains("fetch", StringComparison.Ordinal));

        var script = string.Join('\n', ["chmod +x supa-research", .. lines]);
        var result = await CommandResult.OfProcess(
            "sh",
            ["-exc", $"cd \"$CHECKOUT\"\n{script}"],
            ("CHECKOUT", scratch.Folder),
            ("PROGRAM", CommandResult.Program),
            ("SUPA_DATA", scratch.PathOf("no-data")),
            ("SUPA_NOTEBOOKS", Repository.PathOf("notebooks")),
            ("JUPYTER_DATA_DIR", scratch.PathOf("jupyter"))
        );
        result.Succeeded();
    }

    [Fact]
    public void The_other_samples_are_commands_that_the_program_takes()
    {
        var program = CommandLine.Define(new(TextWriter.Null, TextWriter.Null, DataFolder.None));
        var leftOut = AllPages.SelectMany(LinesOf).Where(IsLeftOut).ToArray();
        var commands = leftOut.Where(line => line.StartsWith(Launcher, StringComparison.Ordinal));

        Assert.All(commands, line => Assert.Empty(program.Parse(line[Launcher.Length..].Split('#', '>')[0]).Errors));
        Assert.All(NotRun.Keys, start =>
            Assert.Contains(leftOut, line => line.StartsWith(start, StringComparison.Ordinal))
        );
    }

    private static bool IsLeftOut(string line) =>
        NotRun.Keys.Any(start => line.StartsWith(start, StringComparison.Ordinal));

    private static IEnumerable<string> LinesOf(string page) =>
        from sample in Sample().Matches(File.ReadAllText(Repository.PathOf(page)))
        from line in sample.Groups[1].Value.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        select Spaces().Replace(line, " ");

    [GeneratedRegex("```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Sample();

    [GeneratedRegex(" +")]
    private static partial Regex Spaces();

    // The launcher is spared its build.
    private void CopyCheckout()
    {
        scratch.Write("supa-research", "#!/bin/sh\nexec dotnet \"$PROGRAM\" \"$@\"\n");
        foreach (var folder in new[] { "data/samples", "notebooks" })
        {
            foreach (var file in Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories))
            {
                var copy = scratch.PathOf(Path.GetRelativePath(Repository.Root, file));
                Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
                File.Copy(file, copy);
            }
        }
    }
}
