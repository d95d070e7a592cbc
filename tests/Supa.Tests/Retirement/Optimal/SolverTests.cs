using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;
using static Supa.Tests.Problems;

namespace Supa.Tests;

public class SolverTests
{
    private static readonly DateOnly FirstYear = new(2027, 1, 1);

    // The limits are a quarter or less of those that the reference asks for.
    [Fact]
    public void Every_reference_row_is_met()
    {
        var lines = File.ReadLines(Outside.ReferenceFile("optimal-policies.csv")).Skip(1);
        var rows = lines
            .Select(line => line.Split(','))
            .ToLookup(row => row[0], row => Array.ConvertAll(row[1..], Number));
        Dictionary<string, RetirementProblem> problems = new()
        {
            ["a1"] = A1,
            ["a2"] = A2,
            ["b"] = B,
            ["c"] = C,
            ["d"] = D,
            ["e-fixed"] = EFixed,
        };

        foreach (var expected in rows)
        {
            int[] ages = [.. expected.Select(row => (int)row[0]).Distinct()];
            double[] balances = [.. expected.Select(row => row[1]).Distinct()];
            var policy = (problems[expected.Key] with { ReportAges = ages, ReportBalances = balances }).Solve();

            Assert.Empty(policy.Warnings);
            Assert.Equal(
                expected.Select(row => (row[0], row[1])),
                policy.Report.Select(at => ((double)at.Age, at.Balance))
            );
            foreach (var (row, choice) in expected.Zip(policy.Report))
            {
                Assert.Equal(1, choice.Spending / row[2], 7.5e-4);
                Assert.Equal(row[3], choice.GrowthShare, 0.005);
                Assert.Equal(1, choice.CertaintyEquivalent / row[4], 5e-5);
            }
        }

        Assert.Equal(250, rows.Sum(problem => problem.Count()));

        static double Number(string text) => text == "" ? 0 : double.Parse(text, CultureInfo.InvariantCulture);
    }

    // The figures of this test and the next are the reference solver's.
    [Fact]
    public void Spending_jumps_down_where_another_peak_becomes_the_highest()
    {
        var policy = (D with { Age = 85, ReportAges = [85], ReportBalances = [878_000, 883_000] }).Solve();

        Assert.Equal(152_371, policy.Report[0].Spending, 100.0);
        Assert.Equal(147_392, policy.Report[1].Spending, 100.0);
    }

    [Fact]
    public void The_best_annuity_share_is_found()
    {
        var policy = E.Solve();

        Assert.Equal(0.306, policy.AnnuityShare, 0.01);
        Assert.Equal(56_899.8, policy.Start.CertaintyEquivalent, 2.0);
        Assert.Equal(500_000 * (1 - policy.AnnuityShare), policy.Start.Balance, 1e-6);
    }

    // Every amount saved and every share is tried, against the solver's own values for the next age.
    [Theory]
    [InlineData(0.17, 700_000)]
    [InlineData(0.05, 520_000)]
    [InlineData(0.05, 640_000)]
    public void No_choice_beats_the_one_made_under_a_steep_taper(double sd, double balance)
    {
        var problem = Short with
        {
            LastAge = 85,
            Balance = balance,
            Preferences = new(2, 1),
            Returns = new(0.02, 0.01, sd),
            Rules = MeansTested with { AssetsTaper = 0.6 },
        };
        var policy = problem.Solve();
        var later = Lives(problem, 83) * (1 + Lives(problem, 84));
        double[] nodes = [.. Enumerable.Range(-20, 41).Select(i => i / 5.0)];
        var allDensity = nodes.Sum(z => Math.Exp(-z * z / 2));

        double Equivalent(double saved, double share)
        {
            double Next(double z) => saved * (((1 - share) * 1.02) + (share * Math.Exp(0.01 + (sd * z))));
            var mean = nodes.Sum(z => Math.Exp(-z * z / 2) / policy.At(84, Next(z)).CertaintyEquivalent) / allDensity;
            return (1 + later) / ((1 / (balance - saved + policy.Start.Pension)) + (later * mean));
        }

        var tried =
            from step in Enumerable.Range(20, 50)
            from tenths in Enumerable.Range(0, 11)
            select Equivalent(balance * step / 100, tenths / 10.0);
        var chosen = Equivalent(balance - policy.Start.Withdrawal, policy.Start.GrowthShare);
        Assert.Equal(1, chosen / policy.Start.CertaintyEquivalent, 5e-5);
        Assert.InRange(tried.Max() / chosen, 0.998, 1 + 2e-5);
    }

    [Fact]
    public void The_bits_are_the_same_on_any_number_of_threads()
    {
        // The tolerance makes the last grids large enough to be shared out age by age.
        var problem = E with { Age = 83, LastAge = 88, ReportAges = [83, 85] };
        OptimalPolicy On(int threads) => problem.Solve(new() { Threads = threads, Tolerance = 1e-6 });

        var (one, three) = (On(1), On(3));

        Assert.True(one.Accuracy.Balances > 900);
        Assert.Equal((one.AnnuityShare, one.Accuracy), (three.AnnuityShare, three.Accuracy));
        Assert.Equal(one.Report, three.Report);
    }

    [Fact]
    public void The_accuracy_reported_covers_the_error()
    {
        var problem = B with { Age = 85, ReportAges = [85, 95] };
        var rough = problem.Solve(new() { Tolerance = 1e-3 });
        var close = problem.Solve(new() { Tolerance = 2e-6 });

        var errors = rough.Report.Zip(close.Report, (a, b) =>
            Math.Abs((a.CertaintyEquivalent / b.CertaintyEquivalent) - 1)
        );

        Assert.InRange(errors.Max(), 1e-7, rough.Accuracy.CertaintyEquivalent);
        Assert.InRange(close.Accuracy.CertaintyEquivalent, 0, 2e-6);
    }

    [Fact]
    public void An_edge_that_binds_is_warned_of()
    {
        var problem = B with { ReportBalances = [] };

        var policy = problem.Solve(new() { LargestBalance = 500_000 });

        Assert.False(policy.Accuracy.Converged);
        Assert.Equal(500_000, policy.Accuracy.LargestBalance);
        Assert.Contains("An edge of the grid binds", Assert.Single(policy.Warnings), StringComparison.Ordinal);
        Assert.Empty(problem.Solve().Warnings);
    }

    [Fact]
    public void A_certain_year_with_nothing_to_spend_is_worth_nothing()
    {
        var rules = new StylisedRules { MinimumFromAges = [85], MinimumRates = [1] };

        var policy = (Short with { Rules = rules }).Solve();

        Assert.Equal(0, policy.Start.CertaintyEquivalent);
        Assert.Collection(
            policy.Warnings,
            warning => Assert.Contains("the last age, 88", warning, StringComparison.Ordinal),
            warning => Assert.Contains("equivalent is 0", warning, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(false, true, 0)]
    [InlineData(false, false, 20_800)]
    [InlineData(true, true, 0)]
    [InlineData(true, false, 20_800)]
    public void Actual_rules_pay_what_the_pension_calculator_does(bool couple, bool ownsHome, double rent)
    {
        var rules = new ActualRules(RuleSets.Year2026)
        {
            Couple = couple,
            OwnsHome = ownsHome,
            Rent = rent,
            OtherAssets = 20_000,
        };
        var policy = (Short with { Age = 66, LastAge = 68, Rules = rules }).Solve(new() { Tolerance = 1e-3 });
        var claim = new PensionClaim
        {
            Couple = couple,
            OwnsHome = ownsHome,
            Rent = rent / 26,
            Assets = 20_000,
        };

        Assert.Equal(0, policy.Start.Pension);
        for (var balance = 0.0; balance < 1_600_000; balance += 12_345)
        {
            var each = rules.RuleSet.AssessPension(FirstYear, claim with { FinancialAssets = balance }).PerFortnight;
            Assert.Equal(each, policy.At(67, balance).Pension / 26 / (couple ? 2 : 1), 0.0051);
        }
    }

    [Fact]
    public void A_couple_survives_while_either_does()
    {
        var problem = Short with
        {
            LastAge = 85,
            Rules = new ActualRules(RuleSets.Year2026) { Couple = true },
            Mortality = LifeTable.FromDeathProbabilities("His", 83, [0.5, 0.5, 1]),
            PartnerMortality = LifeTable.FromDeathProbabilities("Hers", 83, [0.2, 1]),
        };

        var survival = Survival.Of(problem);

        Assert.Equal([0.9, 0.25 / 0.9, 0], survival.Select(year => year.Lives), (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.All(survival, year => Assert.Equal(1, year.Lives + year.Dies, 1e-12));
    }

    [Fact]
    public void A_stochastic_mortality_gives_the_lifetimes_that_it_simulates()
    {
        var mortality = Calibrations.MortalityToday(Sex.Female);

        var survival = Survival.Of(B with { Mortality = mortality, LastAge = 120 });

        var wholeYears = survival.Reverse().Aggregate(0.0, (later, year) => year.Lives * (1 + later));
        Expect.WithinError(67 + wholeYears, mortality.SimulateLifetimes(67, 2026, paths: 40_000).Mean);
    }

    [Fact]
    public void What_cannot_be_solved_is_refused()
    {
        var before2015 = Short with { StartYear = 2010, Rules = new ActualRules(RuleSets.Year2010) };

        Expect.Refusal(() => (B with { Preferences = new(double.NaN, 1) }).Solve(), "risk_aversion is NaN");
        Expect.Refusal(() => (B with { ReportBalances = [1e-9, 1e15] }).Solve(), "too large");
        Expect.Refusal(() => (B with { ReportBalances = [.. Enumerable.Repeat(1.0, 30_000)] }).Solve(), "150,000 rows");
        Expect.Refusal(() => (B with { PartnerMortality = B.Mortality }).Solve(), "couple");
        Expect.Refusal(() => before2015.Solve(), "do not deem super");
        Expect.Refusal(() => (before2015 with { StartYear = 2026 }).Solve(), "Start in 2010");
        Expect.Refusal(() => B.Solve(new() { LargestBalance = 1e6 }), "at least 2000000");
        Expect.Refusal(() => B.Solve(new() { Tolerance = 0 }), "tolerance");
        Expect.Refusal(() => Short.Solve().At(82, 1), "from 83 to 88");
        Expect.Refusal(() => Short.Solve().At(83, 1e9), "ReportBalances");
        Assert.ThrowsAny<OperationCanceledException>(() => B.Solve(new() { Cancellation = new(canceled: true) }));
    }
}
