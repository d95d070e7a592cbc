namespace Supa.Tests;

public sealed class CommandLineTests : IDisposable
{
    private static readonly string History = Repository.PathOf("data/samples/economic-history.csv");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("[member.mix]\naustralian_shares = 0.5\ncash = 0.4", "line 1: The asset weights sum to 0.9")]
    [InlineData("[member]\nage = 30\nretirement_age = 29", "retirement age, 29, is before the starting age, 30")]
    [InlineData("seed = 1\n[member]\nsalry = 1", "line 3: member.salry is an unknown key")]
    [InlineData("[membr]\nage = 30", "membr is an unknown key")]
    [InlineData("[member.mix]\nshares = 1", "member.mix.shares is an unknown key")]
    [InlineData("[member]\nsalary = \"lots\"", "line 2: member.salary must be a number")]
    [InlineData("[member]\nsalary = nan", "must be a number")]
    [InlineData("[member]\ncontribution_rate = 9.5", "such as 0.05 for 5%")]
    [InlineData("[member]\nsalary = $5", "line 2: this is not valid TOML")]
    [InlineData("[economy]\nshocks = \"wild\"", "\"independent\", \"correlated\"")]
    [InlineData("format_version = 99", "Update the kit")]
    public async Task A_bad_scenario_is_refused_by_file_place_and_cause(string text, string phrase) =>
        (await CommandResult.Of("project", scratch.Write("mine.toml", text))).AssertRefused("mine.toml", phrase);

    [Theory]
    [InlineData("project --paths 0", "number of paths is 0")]
    [InlineData("project --paths many", "--paths")]
    [InlineData("project --format xml", "xml")]
    [InlineData("project absent.toml", "absent.toml does not exist")]
    [InlineData("audit nothing", "no paper named 'nothing'")]
    [InlineData("data fetch nothing", "no data set named 'nothing'")]
    [InlineData("fit", "supa-research fit --help")]
    public async Task Bad_usage_exits_2(string line, string phrase) =>
        (await CommandResult.Of(line.Split(' '))).AssertRefused(phrase);

    [Fact]
    public async Task A_gap_in_the_history_is_named()
    {
        var gapped = scratch.Write(
            "gap.csv",
            string.Join('\n', File.ReadLines(History).Where(line => !line.StartsWith("2003", StringComparison.Ordinal)))
        );
        (await CommandResult.Of("fit", "economy", gapped)).AssertRefused("gap.csv", "2003 is missing");
    }

    [Theory]
    [InlineData("2005-2010", "too few years")]
    [InlineData("2000-2030", "covers 1991-2016")]
    [InlineData("recent", "as in 1997-2013")]
    public async Task A_bad_window_is_refused(string years, string phrase) =>
        (await CommandResult.Of("fit", "economy", History, "--years", years)).AssertRefused(phrase);

    [Fact]
    public async Task A_saved_fit_drives_a_scenario_and_carries_its_warning()
    {
        var fit = await CommandResult.Of(
            "fit",
            "economy",
            History,
            "--save",
            scratch.PathOf("fit.json"),
            "--format",
            "json"
        );
        Assert.True((double)fit.Json["parameters"]!["phi_q"]!["standard_error"]! > 0);

        var projection = await CommandResult.Of(
            "project",
            scratch.Write("mine.toml", "[economy]\ncalibration = \"fit.json\""),
            "--paths",
            "200",
            "--format",
            "json"
        );
        Assert.Equal(200, (int)projection.Json["paths"]!);
        Assert.Contains(
            "warning: economic-history.csv is a synthetic sample",
            projection.Messages,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task The_example_scenario_answers_its_questions()
    {
        var results = (
            await CommandResult.Of(
                "project",
                Repository.PathOf("data/samples/scenario.toml"),
                "--paths",
                "500",
                "--format",
                "json"
            )
        ).Json["results"]!;
        Assert.All(["negative_year_probability", "return_objective_probability", "balance_target_probability"], name =>
            Assert.InRange((double)results[name]!["value"]!, 0.01, 0.99)
        );
        Assert.True((double)results["sustainable_withdrawal"]!["value"]! > 0);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("data/samples/couple.toml")]
    [Trait("Speed", "Slow")]
    public async Task Results_are_the_same_bits_at_every_vector_width_and_thread_count(string? sample)
    {
        string[] scenario = sample is null ? [] : [Repository.PathOf(sample)];
        async Task<string> Run(string threads, params (string, string)[] variables) =>
            (
                await CommandResult.OfProcess(
                    "dotnet",
                    [
                        CommandResult.Program,
                        "project",
                        .. scenario,
                        "--paths",
                        "600",
                        "--threads",
                        threads,
                        "--format",
                        "json",
                    ],
                    variables
                )
            )
                .Succeeded()
                .Output;

        var expected = await Run("1");
        Assert.Equal(expected, await Run("3", ("DOTNET_EnableAVX512", "0")));
        Assert.Equal(expected, await Run("2", ("DOTNET_EnableAVX2", "0")));
        Assert.Equal(expected, await Run("2", ("DOTNET_EnableHWIntrinsic", "0"), ("LC_ALL", "de_DE.UTF-8")));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task Without_fused_arithmetic_the_user_is_warned_and_the_fast_mode_says_that_it_differs()
    {
        Assert.SkipUnless(System.Runtime.Intrinsics.X86.X86Base.IsSupported, "Only x64 can lack the instruction.");
        string[] command = [CommandResult.Program, "project", "--paths", "100", "--format", "json"];
        static double Balance(CommandResult result) =>
            (double)result.Json["results"]!["real_retirement_balance"]!["value"]!;

        var slow = await CommandResult.OfProcess("dotnet", command, ("DOTNET_EnableAVX2", "0"));
        var fast = await CommandResult.OfProcess(
            "dotnet",
            command,
            ("DOTNET_EnableAVX2", "0"),
            ("SUPA_FAST_MODE", "1")
        );

        Assert.Contains("set SUPA_FAST_MODE=1", slow.Messages, StringComparison.Ordinal);
        Assert.Contains(
            "last bits",
            (string?)Assert.Single(fast.Json["warnings"]!.AsArray()),
            StringComparison.Ordinal
        );
        Assert.NotEqual(Balance(slow), Balance(fast));
        Assert.Equal(1, Balance(fast) / Balance(slow), 1e-6);
    }
}
