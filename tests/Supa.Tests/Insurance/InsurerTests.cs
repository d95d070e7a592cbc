using CsCheck;
using Supa.Finance;
using Supa.Insurance;

namespace Supa.Tests;

/// <summary>The lecture notes' own examples are checked by the course ledger.</summary>
public class InsurerTests
{
    private static readonly GroupLifeInsurer Small = new()
    {
        Policies = 100,
        SumInsured = 100_000,
        DeathProbability = 0.04,
        Premium = 4_500,
    };
    private static readonly DiscreteDistribution Sizes = DiscreteDistribution.Of((100, 0.5), (250, 0.3), (1_000, 0.2));

    private static readonly Gen<GroupLifeInsurer> Insurers = Gen.Select(
            Gen.Int[1, 300],
            Gen.Double[0, 0.2],
            Gen.Double[0, 0.9],
            Gen.Double[0, 1],
            Gen.Int[0, 8]
        )
        .Select(Plan);

    [Fact]
    public void The_capital_and_premium_for_a_standard_are_the_least_that_meet_it()
    {
        foreach (var (insurer, sufficiency) in Gen.Select(Insurers, Gen.Double[0.5, 0.9999]).Cases(100))
        {
            var capital = insurer.CapitalFor(sufficiency);
            var premium = insurer.PremiumFor(sufficiency);
            Assert.True((insurer with { Capital = capital }).RuinProbability <= 1 - sufficiency + 1e-12);
            Assert.True((insurer with { Premium = premium }).RuinProbability <= 1 - sufficiency + 1e-12);
            Assert.True(capital < 1 || (insurer with { Capital = capital - 1 }).RuinProbability > 1 - sufficiency);
            Assert.True(premium < 1 || (insurer with { Premium = premium - 1 }).RuinProbability > 1 - sufficiency);
        }
    }

    [Fact]
    public void Reinsurance_only_divides_the_profit()
    {
        foreach (var insurer in Insurers.Cases(100))
        {
            var wholeProfit = insurer.Policies * (4_500 - (1e5 * insurer.DeathProbability.Mean));
            var ownProfit = (insurer with { ProfitShare = 0 }).Profit.Mean;
            Assert.Equal(wholeProfit, ownProfit + insurer.ReinsurersExpectedProfit, 1e-4);
        }
    }

    // The insurer keeps 225,000 of premiums less 20,000 for the stop loss, and pays 50,000 a death up to 300,000.
    [Fact]
    public void The_quota_share_comes_first_then_the_stop_loss_then_the_profit_share()
    {
        var insurer = Small with
        {
            QuotaShare = 0.5,
            StopLoss = new(300_000, 20_000),
            ProfitShare = 0.2,
            Capital = 70_000,
        };

        Assert.Equal(0.8 * 105_000, insurer.ProfitAt(2), 1e-9);
        Assert.Equal(-95_000, insurer.ProfitAt(10), 1e-9);
        Assert.Equal((320_000 - 70_000) / 50.0, insurer.PremiumFor(1), 1e-9);
    }

    [Fact]
    public void Certainty_needs_enough_for_every_life() => Assert.Equal(100 * (100_000 - 4_500), Small.CapitalFor(1));

    // The law of total variance: n E[q(1 - q)] + n² Var[q].
    [Fact]
    public void A_common_shock_adds_variance_that_does_not_pool() =>
        Assert.Equal(
            (100 * (0.02 - 0.0005)) + (1e4 * 1e-4),
            (Small with { DeathProbability = DiscreteDistribution.EquallyLikely(0.01, 0.03) }).Deaths.Variance,
            1e-9
        );

    [Fact]
    public void The_best_premium_is_midway_between_the_cost_and_the_price_of_no_sales()
    {
        Assert.Equal((4_000 + 10_000) / 2, new DemandCurve(20_000, 2).MostProfitable(Small).Premium, 1e-6);
        Assert.Equal(0, new DemandCurve(100, 1).MostProfitable(Small).Policies);
        Assert.Equal(7, new DemandCurve(40, 1.1).At(30, Small).Policies);
        Assert.Equal(0, new DemandCurve(100, 1).At(500, Small).Policies);
    }

    // Each size of claim arrives as its own independent Poisson process.
    [Fact]
    public void Panjers_recursion_is_the_sum_of_a_Poisson_count_for_each_size()
    {
        DiscreteDistribution direct = 0;
        foreach (var (size, probability) in Sizes.Outcomes)
        {
            direct = direct.Combine(DiscreteDistribution.Poisson(3 * probability), (sum, count) =>
                sum + (count * size)
            );
        }

        var recursive = CompoundPoisson.Of(1, Sizes).ForPolicies(3).Total();
        for (var most = 0; most < 10_000; most += 50)
        {
            Assert.Equal(
                direct.Probability(total => total <= most),
                recursive.Probability(total => total <= most),
                1e-12
            );
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.001)]
    [InlineData(20_000)]
    public void The_total_has_the_right_moments_where_the_chance_of_no_claim_is_near_1_or_underflows(double frequency)
    {
        var total = CompoundPoisson.Of(frequency, Sizes).Total();
        Assert.Equal(frequency * 325, total.Mean, frequency * 1e-7);
        Assert.Equal(frequency * 223_750, total.Variance, frequency * 1e-3);
    }

    [Fact]
    public void Layers_add_up_to_the_whole_loss()
    {
        var losses = CompoundPoisson.Of(2, Sizes);
        foreach (var (deductible, limit) in Gen.Select(Gen.Double[0, 1_200], Gen.Double[0, 1_200]).Cases(100))
        {
            var (retained, ceded) = losses.ExcessOfLoss(deductible);
            var layer = losses.Covering(deductible, limit);
            var above = losses.Covering(deductible + limit);
            Assert.Equal(650, retained.Mean + layer.Mean + above.Mean, 1e-9);
            Assert.Equal(2 * Sizes.Probability(size => size > deductible), ceded.Frequency, 1e-12);
        }
    }

    [Fact]
    public void The_parts_of_a_gross_premium_add_up()
    {
        var premium = new GrossPremium
        {
            ExpectedClaims = 500,
            ClaimsHandling = 0.1,
            Reinsurance = 30,
            Overheads = 60,
            Commission = 0.15,
            ProfitMargin = 0.05,
        };
        Assert.Equal(800, premium.Amount, 1e-9);
        Assert.Equal(800, premium.ToTable().Columns[1].Cells.SkipLast(1).Sum(cell => (double)cell.Value!), 1e-9);
    }

    [Fact]
    public void Bad_input_is_refused()
    {
        Expect.Refusal(() => Small with { DeathProbability = 4 }, "death probability is 4");
        Expect.Refusal(() => Small.CapitalFor(99.5), "sufficiency is 99.5");
        Expect.Refusal(() => (Small with { QuotaShare = 1 }).PremiumFor(0.99), "keeps no premiums");
        Expect.Refusal(() => new StopLoss(-1, 0), "retention");
        Expect.Refusal(() => new DemandCurve(100, 0), "lost for each dollar");
        Expect.Refusal(() => CompoundPoisson.Of(1, -5), "smallest claim");
        Expect.Refusal(() => CompoundPoisson.Of(1, Sizes).Covering(limit: double.NaN), "limit is NaN");
        Expect.Refusal(() => CompoundPoisson.Of(1, Math.PI).Total(), "Round the claim sizes");
        Expect.Refusal(() => CompoundPoisson.Of(1e7, Sizes).Total(), "fewer policies");
        Expect.Refusal(
            () =>
                new GrossPremium
                {
                    ExpectedClaims = 1,
                    Commission = 0.7,
                    ProfitMargin = 0.3,
                }.Amount,
            "100%"
        );
    }

    private static GroupLifeInsurer Plan(int policies, double q, double quota, double share, int stop) =>
        Small with
        {
            Policies = policies,
            DeathProbability = q,
            QuotaShare = quota,
            ProfitShare = share,
            StopLoss = stop > 4 ? new(stop * 1e5, 2e4) : null,
        };
}
