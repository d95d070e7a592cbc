using MathNet.Numerics.Statistics;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Review;

namespace Supa.Tests;

/// <summary>
/// Today's economy and mortality against independent work: the history and its fit from pandas, statsmodels and SciPy,
/// the life tables from NumPy, and the projections from release 1.0.0 on those inputs, at 100,000 paths.
/// </summary>
public class TodayTests
{
    private const int Paths = 10_000;
    private const int ReferencePaths = 100_000;

    private static readonly Lazy<EconomicHistory> Built = new(() => EconomicHistories.BuildPublic(Outside.AllData));

    private static SupaModel Independent => Calibrations.SupaToday with { CorrelatedShocks = false };

    [Fact]
    public void The_public_history_matches_the_reference_and_raises_no_other_doubt()
    {
        var reference = EconomicHistories.Read(Outside.ReferenceFile("economic-history-public.csv"));

        Assert.Equal(Years.From(1991, 2025), Built.Value.Years);
        Assert.All(reference.Observations.SelectMany(Figures).Zip(Built.Value.Observations.SelectMany(Figures)), pair =>
            Assert.Equal(pair.First, pair.Second, 1e-9)
        );
        Assert.Equal([ProxyReturns.Warning], Built.Value.ToTable().Warnings);

        static double[] Figures(EconomicYear year) =>
            [
                year.Year,
                year.Cpi,
                year.Wages,
                year.LongRate,
                year.ShortRate,
                year.Market!.SharePriceIndex,
                year.Market.AustralianShares,
                year.Market.InternationalShares,
                year.Market.AustralianBonds,
                year.Market.InternationalBonds,
            ];
    }

    [Theory]
    [InlineData(Series.AustralianShares, 0.9996, -0.14, 0.33)]
    [InlineData(Series.InternationalShares, 0.992, 0.41, 2.22)]
    [InlineData(Series.AustralianBonds, 0.982, -0.16, 1.14)]
    [InlineData(Series.InternationalBonds, 0.929, -0.10, 1.57)]
    public void Each_proxy_is_as_near_the_licensed_index_as_the_manual_says(
        Series series,
        double correlation,
        double meanGap,
        double gapDeviation
    )
    {
        double[] PerCent(EconomicHistory history) =>
            [.. Years.From(1991, 2016).Select(year => 100 * (Math.Exp(history.Value(series, year)) - 1))];

        var proxy = PerCent(Built.Value);
        var licensed = PerCent(EconomicHistories.Read(Outside.ReferenceFile("economic-history.csv")));
        var gaps = proxy.Zip(licensed, (ours, theirs) => ours - theirs).ToArray();

        Assert.Equal(correlation, Correlation.Pearson(proxy, licensed), 0.0005);
        Assert.Equal(meanGap, gaps.Mean(), 0.005);
        Assert.Equal(gapDeviation, gaps.StandardDeviation(), 0.005);
    }

    [Fact]
    public void The_bundled_economy_has_the_estimates_of_statsmodels_and_SciPy()
    {
        var model = Calibrations.SupaToday;
        var rows = Outside.ReferenceRows("supa-parameters-today.csv", "equation", "parameter");
        var simulated = rows.Where(row => row.Text("equation").Length == 1).ToArray();

        Assert.Equal(26, simulated.Length);
        foreach (var row in simulated)
        {
            var estimate = model.Fit.Parameter(row.Text("parameter"));
            Assert.Equal(row.Number("value"), estimate.Value, 1e-6);
            Assert.Equal(row.Number("se"), estimate.StandardError, 1e-6);
            Assert.Equal(row.Number("resid_sd"), model.Fit.Deviation(row.Text("equation")), 1e-6);
        }

        Assert.Equal((Years.From(1994, 2025), true), (model.Fit.Window, model.CorrelatedShocks));
        Assert.Equal([ProxyReturns.Warning], model.Warnings);
    }

    [Fact]
    public void The_case_study_comes_out_on_the_bundled_calibrations()
    {
        AssertCaseStudy(Calibrations.Supa, Households.Males, 807_122, 32.85, 0.210);
        AssertCaseStudy(Independent, Households.Males, 710_555, 27.51, 0.352);
        AssertCaseStudy(Calibrations.SupaToday, Households.Males, 701_332, 26.51, 0.383);
        AssertCaseStudy(Independent, Calibrations.MortalityToday(Sex.Male), 710_555, 27.51, 0.471);
    }

    [Theory]
    [InlineData(25, 0.467)]
    [InlineData(125, 0.396)]
    public void The_case_study_comes_out_on_the_life_tables(int pastYears, double ruin) =>
        AssertCaseStudy(Independent, LifeTables(Sex.Male, pastYears), 710_555, 27.51, ruin);

    [Fact]
    public void On_the_paper_s_window_the_proxies_understate_ruin_by_nine_points() =>
        AssertCaseStudy(
            SupaModel.Calibrate(Built.Value, Years.From(1997, 2013)),
            Households.Males,
            886_309,
            37.48,
            0.118
        );

    [Fact]
    public void An_income_of_four_per_cent_from_2021_changes_little()
    {
        var years = Built.Value.Observations;
        var edited = years.Take(1).Concat(years.Zip(years.Skip(1), WithFixedIncome));

        var model = SupaModel.Calibrate(new(edited), Years.From(1994, 2025));

        AssertCaseStudy(model, Households.Males, 708_984, 27.53, 0.350);

        static EconomicYear WithFixedIncome(EconomicYear before, EconomicYear year)
        {
            var shares = (1.04 * year.Market!.SharePriceIndex / before.Market!.SharePriceIndex) - 1;
            return year.Year < 2021 ? year : year with { Market = year.Market with { AustralianShares = shares } };
        }
    }

    [Fact]
    public void The_bootstrap_s_interval_for_ruin_runs_from_about_4_to_70_per_cent()
    {
        var ruin = SupaBootstrap
            .Run(Independent, draws: 100)
            .Of("Ruin", draw =>
                Projection.Run(Member.Graduate, draw, Households.Males, paths: 250).RuinProbability.Value
            );

        Expect.WithinError(0.04, ruin.Quantile(0.05));
        Expect.WithinError(0.70, ruin.Quantile(0.95));
    }

    [Theory]
    [InlineData(Sex.Male, 22.64, 20.72, 19.43, 17.72)]
    [InlineData(Sex.Female, 25.11, 23.13, 22.91, 21.05)]
    public void The_bundled_forecasts_give_their_expectancies(
        Sex sex,
        double at65,
        double at67,
        double old65,
        double old67
    )
    {
        AssertExpectancies(Calibrations.MortalityToday(sex), at65, at67, 0.005);
        AssertExpectancies(Calibrations.LeeCarter(sex), old65, old67, 0.005);
        Assert.True(Calibrations.MortalityToday(sex).DriftUncertainty);
    }

    [Theory]
    [InlineData(Sex.Male, 25, 22.719, 20.840)]
    [InlineData(Sex.Female, 25, 24.846, 22.905)]
    [InlineData(Sex.Male, 125, 21.407, 19.667)]
    [InlineData(Sex.Female, 125, 24.180, 22.305)]
    public void The_life_tables_give_NumPy_s_expectancies(Sex sex, int pastYears, double at65, double at67) =>
        AssertExpectancies(LifeTables(sex, pastYears), at65, at67, 0.0005);

    // The Government Actuary's own figures, which allow for the shape of each year's deaths.
    [Theory]
    [InlineData(Sex.Male, 20.30)]
    [InlineData(Sex.Female, 22.90)]
    public void Without_improvement_the_life_tables_give_the_published_expectancy(Sex sex, double at65) =>
        Assert.Equal(at65, LifeTables(sex, 25).PeriodTable(2021).CompleteExpectancy(65), 0.015);

    [Fact]
    public void Life_tables_that_cannot_be_had_are_refused_with_the_remedy()
    {
        Expect.Refusal(
            () => Calibrations.LifeTablesToday(Sex.Male, data: DataFolder.None),
            "data fetch life-tables",
            "MortalityToday"
        );
        Expect.Refusal(() => Calibrations.LifeTablesToday(Sex.Total, data: DataFolder.None), "not for both together");
    }

    [Fact]
    public void A_span_that_has_no_factors_is_refused() => Expect.Refusal(() => LifeTables(Sex.Male, 50), "50");

    private static ImprovedTable LifeTables(Sex sex, int pastYears) =>
        Calibrations.LifeTablesToday(sex, pastYears, Outside.AllData);

    private static void AssertExpectancies(IMortalityForecast mortality, double at65, double at67, double tolerance)
    {
        Assert.Equal(at65, mortality.CohortTable(65, 2026).CompleteExpectancy(65), tolerance);
        Assert.Equal(at67, mortality.CohortTable(67, 2026).CompleteExpectancy(67), tolerance);
    }

    // The default seed is not the reference's, so the two errors are independent.
    private static void AssertCaseStudy(
        IEconomy economy,
        IMortality mortality,
        double balance,
        double length,
        double ruin
    )
    {
        var outcome = Projection.Run(Member.Graduate, economy, mortality, Paths);

        AssertNear(balance, outcome.RealRetirementBalance.Mean);
        AssertNear(length, outcome.FundLength.Mean);
        AssertNear(ruin, outcome.RuinProbability);

        static void AssertNear(double expected, Estimate ours) =>
            Assert.Equal(
                expected,
                ours.Value,
                4 * ours.StandardError * Math.Sqrt(1 + ((double)Paths / ReferencePaths))
            );
    }
}
