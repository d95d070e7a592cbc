using MathNet.Numerics.Statistics;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Tests;

public class MirroredTests
{
    private static readonly IMortality Males = Calibrations.LeeCarter(Sex.Male);

    private static readonly Member Older = Member.Graduate with { Age = 55, Balance = 400_000 };

    [Fact]
    public void A_mirrored_block_has_the_opposite_draws()
    {
        static (double[] Normal, double[] Uniform) Draw(bool isMirrored)
        {
            var block = PathBlock.Holding(0, new(PathBlock.Size, 1) { IsMirrored = isMirrored });
            var (random, normal, uniform) = (block.Random("any"), block.NewValues(), block.NewValues());
            random.NextNormal(normal);
            random.NextUniform(uniform);
            return (normal.Span.ToArray(), uniform.Span.ToArray());
        }

        Assert.Equal(Draw(false).Normal.Select(z => -z), Draw(true).Normal);
        Assert.Equal(Draw(false).Uniform.Select(u => 1 - u), Draw(true).Uniform);
    }

    [Fact]
    public void In_a_fixed_economy_ruin_is_the_chance_of_living_to_see_the_money_end()
    {
        // Ten withdrawals are paid, so the first to fall short is at 75.
        var table = Calibrations.LeeCarter(Sex.Male).CohortTable(65, 2014);
        var retiree = Member.Graduate with { Age = 65, Salary = 0, Balance = 105, Withdrawal = 10 };
        var flat = FixedEconomy.FromYearlyRates(0, 0, 0);

        var ruin = Projection.RunMirrored(retiree, flat, table, paths: 4).RuinProbability;

        Assert.Equal(table.Survival(65, 10), ruin.Value, 1e-12);
        Assert.Equal(0, ruin.StandardError, 1e-12);
        Assert.Equal(0, Projection.RunMirrored(retiree with { Withdrawal = 1 }, flat, table, 4).RuinProbability.Value);
    }

    [Theory]
    [InlineData("plain")]
    [InlineData("rules")]
    [InlineData("couple")]
    public void Its_means_agree_with_a_plain_run_s(string kind)
    {
        var household = kind switch
        {
            "plain" => Older,
            "rules" => new(Older) { Rules = RuleSets.Since2011, Drawdown = Drawdown.SpendingTarget(55_000) },
            _ => new Household(Older) { Partner = Older with { Age = 52, Balance = 300_000 } },
        };

        var mirrored = Projection.RunMirrored(household, Calibrations.Supa, Males, paths: 4_000, seed: 1);
        var plain = Projection.Run(household, Calibrations.Supa, Males, paths: 12_000, seed: 2);

        static void Agree(Estimate first, Estimate second) =>
            Assert.Equal(first.Value, second.Value, 4 * double.Hypot(first.StandardError, second.StandardError));
        Assert.InRange(plain.RuinProbability.Value, 0.05, 0.95);
        Agree(plain.RuinProbability, mirrored.RuinProbability);
        Agree(plain.RealRetirementBalance.Mean, mirrored.RealRetirementBalance);
        Agree(plain.AgeAtDeath.Mean, mirrored.Mean(outcome => outcome.AgeAtDeath));
    }

    [Fact]
    public void Its_standard_errors_are_the_spread_from_seed_to_seed()
    {
        const int seeds = 100;
        var runs = Enumerable
            .Range(1, seeds)
            .Select(seed => Projection.RunMirrored(Older, Calibrations.Supa, Males, paths: 512, seed).ToTable())
            .ToArray();

        Assert.All(Enumerable.Range(0, runs[0].RowCount), row =>
        {
            var cells = runs.Select(table => table.Columns[1].Cells[row]).ToArray();
            var spread = cells.Select(cell => (double)cell.Value!).StandardDeviation();
            var stated = cells.Select(cell => cell.StandardError!.Value).RootMeanSquare();

            // A sample's deviation has a relative error of 1/√2n.
            Assert.Equal(1, spread / stated, 4 / Math.Sqrt(2 * seeds));
        });
    }

    [Fact]
    public void Stored_paths_are_refused()
    {
        var stored = ScenarioSet.Replay(EconomicHistories.Sample, Years.From(1997, 2013)).WithCrash(1, 0.2);

        Expect.Refusal(() => Projection.RunMirrored(Older, stored, Males, paths: 4), "no random draws to mirror");
    }

    [Fact]
    public void A_mean_over_some_paths_has_the_error_of_a_ratio_of_pairs()
    {
        var first = Distribution.On(PathSubset.Where(3, path => path != 1), "x", path => 1.0 + path, "0");
        var second = Distribution.On(PathSubset.Where(3, path => path != 2), "x", path => 6.0 * path + 1, "0");

        var mean = PairedMean.Of(first, second);

        // The values are 1 and 1, then 7, then 3, so the pairs' gaps from 3 are −4, 4 and 0.
        Assert.Equal(3, mean.Value, 1e-15);
        Assert.Equal(Math.Sqrt(32 * 3 / 2.0) / 4, mean.StandardError, 1e-15);
    }

    [Fact]
    public async Task The_command_gives_the_same_means_and_says_what_it_leaves_out()
    {
        using var scratch = new Scratch();
        var file = scratch.Write("asks.toml", "[questions]\nruin_target = 0.05");

        var json = (await CommandResult.Of("project", file, "--mirrored", "--paths", "200", "--format", "json")).Json;

        var means = Projection.RunMirrored(Member.Graduate, Calibrations.Supa, Males, paths: 200, seed: 2014);
        Assert.Equal(means.RuinProbability.Value, (double)json["results"]!["ruin_probability"]!["value"]!);
        Assert.Equal((200, "mirrored pairs"), ((int)json["paths"]!, (string?)json["assumptions"]!["sampling"]));
        Assert.Contains("were left out", (string?)json["warnings"]![0], StringComparison.Ordinal);
        (await CommandResult.Of("project", "--mirrored", "--paths", "201")).AssertRefused("even number");
        (await CommandResult.Of("project", "--mirrored", "--statement", "0")).AssertRefused("one of them");
    }
}
