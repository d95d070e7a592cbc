using CsCheck;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Review;
using Supa.Simulation;

namespace Supa.Tests;

/// <summary>Sharing must change no bit, so each expected value is that of a run made alone.</summary>
public class SharedScenarioTests
{
    private const int Paths = 300;

    private static readonly IMortality Males = Calibrations.LeeCarter(Sex.Male);

    private static readonly Household[] Households =
    [
        Member.Graduate,
        Member.Graduate with
        {
            Age = 60,
            Balance = 500_000,
            FinalAge = 90,
        },
        Member.Graduate with
        {
            AveragesLogReturns = true,
            IndexesSalaryFirst = true,
        },
        Member.Graduate with
        {
            Investment = AssetMix.Growth(1),
            Mortality = Calibrations.LeeCarter(Sex.Female),
        },
        new(Member.Graduate with { AveragesLogReturns = true, DiesAt = 80 }) { Savings = 50_000 },
        Scenario.Read(Repository.PathOf("data/samples/couple.toml")).Household,
    ];

    [Fact]
    public void Households_run_together_have_the_bits_that_each_has_alone()
    {
        var alone = Array.ConvertAll(Households, household => Bits(Run(household)));

        Assert.All(Gen.Int[0, Households.Length - 1].Array[2, 4].Cases(8).Append([5, 4, 3, 2, 1, 0, 5]), chosen =>
        {
            var options = new RunOptions(Paths, Seed: 1) { Threads = chosen.Length - 1 };
            var together = Projection.RunAll(chosen.Select(i => Households[i]), Calibrations.Supa, Males, options);
            Assert.Equal(chosen.Select(i => alone[i]), together.Select(Bits));
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1_000_000)]
    [InlineData(long.MaxValue)]
    public void Runs_in_turn_have_those_bits_too_however_much_can_be_kept(long byteLimit)
    {
        IEconomy[] economies = [Calibrations.Supa, Calibrations.SupaToday, Calibrations.Supa.WithCrash(5, 0.3)];
        double[][] All() =>
            [
                .. from household in Households[1..3].Concat(Households[..1])
                from economy in economies
                select Bits(Run(household, economy)),
                Bits(Projection.Run(Households[0], Calibrations.Supa, Males, Paths, seed: 2)),
                Bits(Projection.Run(Households[0], Calibrations.Supa, Males, Paths + 100)),
                [.. Run(Households[0]).RealBalance.Means()],
                [Projection.RunMirrored(Households[0], Calibrations.Supa, Males, 2 * Paths).RuinProbability.Value],
            ];

        Assert.Equal(All(), SharedScenarios.During(All, byteLimit));
    }

    [Fact]
    public void Memory_that_one_sweep_leaves_changes_nothing_in_the_next()
    {
        var alone = Bits(Run(Households[1]));

        SharedScenarios.During(() => Projection.Run(Households[^1], Calibrations.SupaToday, Males, Paths, seed: 9));

        Assert.Equal(alone, Bits(SharedScenarios.During(() => Run(Households[1]))));
    }

    [Fact]
    public void A_shared_economy_is_simulated_once_for_each_block()
    {
        var economy = new UsersEconomy();

        Projection.RunAll([Households[0], Households[1], Households[3]], economy, Males, Paths);

        Assert.Equal(2, economy.Starts);
    }

    [Fact]
    public void A_users_model_that_a_sweep_changes_is_not_taken_from_an_earlier_run()
    {
        var economy = new UsersEconomy();
        Estimate Balance(double rate)
        {
            economy.Model = FixedEconomy.FromYearlyRates(0, 0, rate);
            return Run(Member.Graduate with { Salary = 0, Balance = 100 }, economy).RealRetirementBalance.Mean;
        }

        var sweep = Sensitivity.Sweep("Return", [0, 0.05], "Balance", Balance);

        Assert.Equal(100 * Math.Pow(1.05, 40), sweep.At(0.05).Value, 1e-9);
    }

    [Fact]
    public void What_is_kept_does_not_grow_with_the_variants_and_stops_at_its_limit()
    {
        long Kept(int variants, int paths, long limit) =>
            SharedScenarios.During(
                () =>
                {
                    var options = new RunOptions(paths, 1) { Threads = 1 };
                    foreach (var age in Enumerable.Range(60, variants))
                    {
                        Projection.Run(Member.Graduate with { RetirementAge = age }, Calibrations.Supa, Males, options);
                    }

                    return SharedScenarios.Current!.Bytes;
                },
                limit
            );

        var oneBlock = Kept(variants: 1, PathBlock.Size, long.MaxValue);

        Assert.InRange(oneBlock, 85 * PathBlock.Size * sizeof(double), 2_000_000);
        Assert.Equal(oneBlock, Kept(variants: 5, PathBlock.Size, long.MaxValue));
        Assert.Equal(2 * oneBlock, Kept(variants: 2, 8 * PathBlock.Size, limit: oneBlock + 1));
        Assert.Null(SharedScenarios.Current);
    }

    [Fact]
    public void A_stream_goes_on_rightly_from_where_its_tape_ends()
    {
        double[] Draw(params bool[] areNormal)
        {
            var drawn = new List<double>();
            BlockRunner.Run(new(PathBlock.Size, 1), block =>
            {
                var random = block.Random("any");
                var values = block.NewValues();
                foreach (var isNormal in areNormal)
                {
                    (isNormal ? (Action<PathValues>)random.NextNormal : random.NextUniform)(values);
                    drawn.AddRange(values.Span);
                }
            });
            return [.. drawn];
        }

        double[][] All() => [Draw(true, false, true), Draw(true, true, true, false, true), Draw(false, true)];

        Assert.Equal(All(), SharedScenarios.During(All));
    }

    [Fact]
    public void No_households_are_refused() =>
        Expect.Refusal(() => Projection.RunAll([], Calibrations.Supa, Males), "no households");

    private static Outcome Run(Household household, IEconomy? economy = null) =>
        Projection.Run(household, economy ?? Calibrations.Supa, Males, Paths);

    private static double[] Bits(Outcome outcome) =>
        [
            .. outcome.RealRetirementBalance.Values,
            .. outcome.YearsInRuin.Values,
            .. outcome.AgeAtDeath.Values,
            .. outcome.Real.Bequest.Values,
        ];

    private sealed class UsersEconomy : IEconomy
    {
        private int starts;

        public IEconomy Model { get; set; } = Calibrations.Supa;

        public int Starts => starts;

        public string Name => "A user's";

        public IReadOnlyList<Series> Supplies => Model.Supplies;

        public EconomyPaths Start(PathBlock block)
        {
            Interlocked.Increment(ref starts);
            return Model.Start(block);
        }
    }
}
