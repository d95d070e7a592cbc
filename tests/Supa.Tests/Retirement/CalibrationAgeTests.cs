using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Papers;
using Supa.Retirement;

namespace Supa.Tests;

public class CalibrationAgeTests
{
    private static readonly IEconomy Steady = FixedEconomy.FromYearlyRates(0.02, 0.03, 0.05);
    private static readonly LifeTable Undated = Households.Males.PeriodTable(2000);

    [Fact]
    public void The_released_defaults_in_2026_name_their_last_years_and_today_s_calibrations()
    {
        var couple = new Household(In(2026))
        {
            Partner = In(2026) with { Mortality = Calibrations.LeeCarter(Sex.Female) },
        };

        Assert.Collection(
            Warnings(couple, Calibrations.Supa, Households.Males),
            warning => Assert.Matches("starts in 2026.*economy has no data after 2013.*SupaToday.*supa-today", warning),
            warning =>
                Assert.Matches("starts in 2026.*mortality has no data after 2011.*MortalityToday.*today", warning)
        );
    }

    [Theory]
    [InlineData(2021, 0)]
    [InlineData(2022, 1)]
    [InlineData(2023, 1)]
    [InlineData(2024, 2)]
    public void Each_model_is_old_after_ten_years(int startYear, int warnings) =>
        Assert.Equal(warnings, Warnings(In(startYear), Calibrations.Supa, Households.Males).Length);

    [Theory]
    [InlineData(2026, 0)]
    [InlineData(2036, 2)]
    public void Today_s_calibrations_grow_old_too(int startYear, int warnings) =>
        Assert.Equal(
            warnings,
            Warnings(In(startYear), Calibrations.SupaToday, Calibrations.MortalityToday(Sex.Male)).Length
        );

    [Fact]
    public void The_papers_own_runs_and_what_was_never_fitted_are_silent()
    {
        var treasury = new TreasuryStudy(new());

        Assert.Empty(Warnings(Member.Graduate, Calibrations.Supa, Households.Males));
        Assert.Empty(Warnings(treasury.Cameo, treasury.Economy, Households.Males));
        Assert.Empty(Warnings(In(2026) with { DiesAt = 90 }, Steady, Households.Males));
        Assert.Empty(Warnings(In(2026), Steady, Undated));
    }

    [Fact]
    public void A_layer_over_an_old_model_does_not_hide_its_age()
    {
        var males = Households.Males;
        IEconomy[] economies = [Calibrations.Supa.WithFixed((Series.Property, 0.05)), ButtDengModel.Treasury];
        IMortality[] mortalities =
        [
            males.Stressed(0.9),
            males.Overlay(new LognormalShocks(0.02), 2012),
            Undated.Improved(ImprovementScale.ByAge("Level", Undated.Ages, _ => 0.01), 2011),
        ];

        Assert.All(economies, economy => Assert.Single(Warnings(In(2026), economy, Undated)));
        Assert.All(mortalities, mortality => Assert.Single(Warnings(In(2026), Steady, mortality)));
    }

    private static Member In(int year) => Member.Graduate with { StartYear = year };

    private static string[] Warnings(Household household, IEconomy economy, IMortality mortality) =>
        [
            .. Projection
                .Run(household, economy, mortality, paths: 10)
                .Warnings.Where(warning => warning.Contains("has no data after", StringComparison.Ordinal)),
        ];
}
