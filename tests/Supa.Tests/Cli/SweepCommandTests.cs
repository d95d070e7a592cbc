using System.Text.Json.Nodes;
using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

public sealed class SweepCommandTests : IDisposable
{
    private static readonly string[] Small = ["--paths", "300", "--seed", "7"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Each_variant_of_a_grid_is_what_project_gives_for_the_file_so_edited()
    {
        var variants = (
            await Sweep(
                "--vary",
                "retirement_age=60,67",
                "--vary",
                "economy.model=supa,butt-deng",
                "--vary",
                "member.earnings_tax=7%",
                "--format",
                "json"
            )
        ).Json["variants"]!.AsArray();

        (int Age, string Model)[] grid = [(60, "supa"), (60, "butt-deng"), (67, "supa"), (67, "butt-deng")];
        Assert.Equal(grid.Length, variants.Count);
        foreach (var (variant, (age, model)) in variants.Zip(grid))
        {
            var text = Invariant(
                $"[member]\nsalary = 60000\nretirement_age = {age}\nearnings_tax = 0.07\n[economy]\nmodel = \"{model}\""
            );
            var alone = await CommandResult.Of([
                "project",
                scratch.Write("one.toml", text),
                .. Small,
                "--format",
                "json",
            ]);
            Assert.Equal(
                (age, model),
                ((int)variant!["values"]!["retirement_age"]!, (string)variant["values"]!["economy.model"]!)
            );
            Assert.True(JsonNode.DeepEquals(alone.Json["results"], variant["results"]));
        }
    }

    [Fact]
    public async Task A_change_has_the_error_of_the_paths_differences()
    {
        var json = (await Sweep("--vary", "member.salary=60_000,61_000", "--format", "json")).Json;

        double[] Balances(double salary) =>
            [
                .. Projection
                    .Run(
                        Member.Graduate with
                        {
                            Salary = salary,
                        },
                        Calibrations.Supa,
                        Calibrations.LeeCarter(Sex.Male),
                        300,
                        7
                    )
                    .RealRetirementBalance.Values,
            ];
        var gaps = Balances(61_000).Zip(Balances(60_000), (after, before) => after - before).ToArray();
        var change = json["variants"]![1]!["changes"]!["real_retirement_balance"]!;
        Assert.Equal(gaps.Average(), (double)change["value"]!, 1e-6);
        Assert.Equal(
            MathNet.Numerics.Statistics.Statistics.StandardDeviation(gaps) / Math.Sqrt(300),
            (double)change["standard_error"]!,
            1e-6
        );
    }

    [Fact]
    public async Task Text_leaves_out_what_does_not_move_and_csv_has_a_row_for_each_variant()
    {
        var text = (await Sweep("--vary", "withdrawal=40000,50000")).Succeeded().Output;
        var csv = (await Sweep("--vary", "withdrawal=40000,50000", "--format", "csv"))
            .Succeeded()
            .Output.Trim()
            .Split('\n');

        Assert.StartsWith("Fund length", text, StringComparison.Ordinal);
        Assert.Contains("The same in every variant: Balance at retirement", text, StringComparison.Ordinal);
        Assert.Equal(["withdrawal", "40000", "50000"], csv.Select(line => line.Split(',')[0]));
        Assert.Contains(",ruin_probability_change,", csv[0], StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_warning_names_the_variant_that_it_is_about()
    {
        var result = await Sweep("--vary", "fee_rate=0.01,0.15");

        Assert.StartsWith(
            "warning: With member.fee_rate = 0.15: ",
            result.Succeeded().Messages,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Rows_in_other_dollars_are_labelled_and_warned_of()
    {
        var result = (await Sweep("--vary", "start_year=2014,2020")).Succeeded();

        Assert.Matches(@"^real_retirement_balance\n(?s).*2020  Balance at retirement \(2020 \$\)", result.Output);
        Assert.Contains(
            "With member.start_year = 2020: It starts in another year",
            result.Messages,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_key_within_several_tables_is_refused()
    {
        var file = Repository.PathOf("data/samples/scenario.toml");

        (await CommandResult.Of("sweep", file, "--vary", "member.mix.fee=0,2%")).AssertRefused("member.mix is a list");
    }

    [Fact]
    public async Task An_error_in_the_middle_of_a_run_names_its_variant()
    {
        LifeTable
            .FromDeathProbabilities("From 60", 60, [.. Enumerable.Repeat(0.05, 50), 1])
            .Save(scratch.PathOf("old.json"));
        var file = scratch.Write("old.toml", "[member]\nage = 60\n[mortality]\ncalibration = \"old.json\"");

        (await CommandResult.Of(["sweep", file, "--vary", "age=60,50", .. Small])).AssertRefused(
            "With member.age = 50"
        );
    }

    [Theory]
    [InlineData("member.salery=1,2", "With member.salery = 1: base.toml, line 1: member.salery is an unknown key")]
    [InlineData("salary=60000,-1", "With member.salary = -1: base.toml, line 2")]
    [InlineData("salary=60,000", "write 60000")]
    [InlineData("salary=high", "must be a number")]
    [InlineData("salary=1,,2", "blank")]
    [InlineData("salary=5,5.0", "twice")]
    [InlineData("salary", "Give a key")]
    [InlineData("member..salary=1", "Give a key")]
    [InlineData("member.salary.net=1", "both a value and a table")]
    [InlineData("seed=1,2", "share their scenarios")]
    [InlineData("salary=1 member.salary=2", "names member.salary twice")]
    [InlineData("a=1,2,3,4,5,6 b=1,2,3,4,5,6 c=1,2,3,4,5,6 d=1,2,3,4,5,6", "1,296 variants")]
    public async Task A_slip_is_refused(string variations, string phrase) =>
        (await Sweep([.. variations.Split(' ').SelectMany(one => new[] { "--vary", one })])).AssertRefused(phrase);

    private Task<CommandResult> Sweep(params string[] options) =>
        CommandResult.Of(["sweep", scratch.Write("base.toml", "[member]\nsalary = 60000"), .. Small, .. options]);
}
