using Supa.Retirement;
using static Supa.Tests.Problems;

namespace Supa.Tests;

/// <summary>The general solver against the problems that have a formula (Samuelson, 1969, with mortality).</summary>
public class ClosedFormTests
{
    [Theory]
    [InlineData(5, 0.97, 0, 0.17, 1, 500_000)]
    [InlineData(8, 1, 0.83, 0.17, 1, 500_000)]
    [InlineData(20, 0.9, 0.5, 0.3, 1, 1e9)]
    [InlineData(0.5, 0.9, 0.5, 0.17, 1, 1)]
    [InlineData(2.5, 0.97, 0, 0.17, 0.3, 500_000)]
    [InlineData(3, 0.97, 0.83, 0, 1, 500_000)]
    [InlineData(3, 0.97, 0, 0.17, 0, 500_000)]
    public void Without_a_pension_spending_is_in_proportion_to_the_balance(
        double gamma,
        double beta,
        double phi,
        double sd,
        double mostGrowth,
        double balance
    )
    {
        var problem = A1 with
        {
            Balance = balance,
            Preferences = new(gamma, beta) { BequestPhi = phi },
            Returns = A1.Returns with { GrowthLogSd = sd },
            MaxGrowthShare = mostGrowth,
            ReportBalances = [],
        };
        double Moment(double share) => Expected(problem.Returns, share, growth => Math.Pow(growth, 1 - gamma));
        var share = BestShare(share => Moment(share) / (1 - gamma), mostGrowth);
        var moment = Moment(share);
        var k = phi / (1 - phi);

        var policy = problem.Solve();

        var h = 1.0;
        var years = 1.0;
        for (var age = problem.LastAge; age >= problem.Age; age--)
        {
            var p = Lives(problem, age);
            h = 1 + Math.Pow(beta * moment * ((p * Math.Pow(h, gamma)) + ((1 - p) * Math.Pow(k, gamma))), 1 / gamma);
            years = 1 + (beta * ((p * years) + ((1 - p) * k)));
            var choice = policy.At(age, balance);
            Assert.Equal(1, choice.Spending * h / balance, 1e-4);
            var equivalent = balance * Math.Pow(Math.Pow(h, gamma) / years, 1 / (1 - gamma));
            Assert.Equal(1, choice.CertaintyEquivalent / equivalent, 5e-5);
            Assert.Equal(h > 1 ? share : 0, choice.GrowthShare, 0.002);
        }

        Assert.True(policy.Accuracy.Converged);
    }

    // Over two years, c = W / N with N = 1 + β p, and the rest grows at the highest mean log return.
    [Theory]
    [InlineData(1)]
    [InlineData(1 + 1e-9)]
    [InlineData(1 - 1e-5)]
    public void Logarithmic_utility_is_the_limit_of_the_others(double gamma)
    {
        var problem = Short with
        {
            LastAge = 84,
            Preferences = new(gamma, 0.97),
            Rules = new StylisedRules(),
            Returns = new(0.01, 0.02, 0.3),
        };
        var later = 0.97 * Lives(problem, 83);
        var spending = 500_000 / (1 + later);
        var share = BestShare(share => Expected(problem.Returns, share, Math.Log), most: 1);
        var logNextYear = Math.Log(500_000 - spending) + Expected(problem.Returns, share, Math.Log);

        var start = problem.Solve().Start;

        Assert.Equal(spending, start.Spending, 5.0);
        Assert.Equal(share, start.GrowthShare, 0.002);
        Assert.Equal(
            Math.Exp((Math.Log(spending) + (later * logNextYear)) / (1 + later)),
            start.CertaintyEquivalent,
            2.0
        );
    }

    // With no return, patience of 1 and no year to come, spending and threshold + bequest / k are made equal.
    [Theory]
    [InlineData(20_000, 20_000)]
    [InlineData(135_000, 55_000)]
    public void At_the_last_age_only_what_is_above_the_threshold_is_shared_with_heirs(double balance, double spending)
    {
        var problem = Short with
        {
            LastAge = 83,
            Balance = balance,
            Preferences = new(5, 1) { BequestPhi = 0.8, BequestThreshold = 35_000 },
            Rules = new StylisedRules(),
            Returns = new(0, 0, 0),
        };

        Assert.Equal(spending, problem.Solve().Start.Spending, 0.01);
    }

    [Fact]
    public void A_minimum_rate_of_one_leaves_only_the_pension_for_later()
    {
        var rules = new StylisedRules
        {
            MaximumPension = 30_000,
            MinimumFromAges = [0],
            MinimumRates = [1],
        };
        var problem = Short with { LastAge = 84, Preferences = new(2, 1), Rules = rules };
        var p = Lives(problem, 83);

        var start = problem.Solve().Start;

        Assert.Equal((530_000, 0), (Math.Round(start.Spending, 6), start.GrowthShare));
        Assert.Equal((1 + p) / ((1 / 530_000.0) + (p / 30_000)), start.CertaintyEquivalent, 1e-6);
    }

    [Fact]
    public void An_annuity_bought_with_everything_is_its_own_certainty_equivalent()
    {
        var problem = Short with { Preferences = new(5, 0.97), Rules = new StylisedRules(), Annuity = new(0.1, 1) };

        var start = problem.Solve().Start;

        Assert.Equal((0, 50_000), (start.Balance, start.Spending));
        Assert.Equal(50_000, start.CertaintyEquivalent, 1e-6);
    }

    // Yaari (1965): with no bequest, a fair annuity beats the safe asset. Here β R = 1, so level spending is best.
    [Theory]
    [InlineData(1, 1)]
    [InlineData(0, 0)]
    public void A_fair_annuity_is_bought_with_everything_and_a_worthless_one_with_nothing(double worth, double share)
    {
        var problem = Short with { Preferences = new(3, 1), Rules = new StylisedRules(), Returns = new(0, -0.1, 0.2) };
        var yearsPaid = Ages.From(83, 88).Reverse().Aggregate(0.0, (later, age) => 1 + (Lives(problem, age) * later));

        Assert.Equal(share, (problem with { Annuity = new(worth / yearsPaid) }).Solve().AnnuityShare);
    }

    private static double Expected(RealReturns returns, double share, Func<double, double> ofGrowth)
    {
        double Growth(double z) =>
            ((1 - share) * (1 + returns.SafeRate))
            + (share * Math.Exp(returns.GrowthLogMean + (returns.GrowthLogSd * z)));

        var nodes = Enumerable.Range(-100, 201).Select(i => i / 10.0);
        return nodes.Sum(z => ofGrowth(Growth(z)) * Math.Exp(-z * z / 2)) / (10 * Math.Sqrt(2 * Math.PI));
    }

    // The objective is concave, so thirds close in on its one peak.
    private static double BestShare(Func<double, double> objective, double most)
    {
        var least = 0.0;
        while (most - least > 1e-7)
        {
            var third = (most - least) / 3;
            var rises = objective(least + third) < objective(most - third);
            least += rises ? third : 0;
            most -= rises ? 0 : third;
        }

        return most;
    }
}
