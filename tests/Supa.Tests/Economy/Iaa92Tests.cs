using CsCheck;
using Supa.Data;
using Supa.Economy;
using Supa.Simulation;

namespace Supa.Tests;

public class Iaa92Tests
{
    private static readonly Iaa92Model Model = Iaa92Model.Published;

    private static readonly Iaa92Model Still = new()
    {
        Shares = new(0.097, 0, new(0.051, 0.8, 0)),
        Property = new(0.089, 0, new(0.055, 0.5, 0)),
        BondYield = new(0.111, 0.75, 0),
        CashMargin = -0.008,
        CashVolatility = 0,
    };

    [Theory]
    [InlineData(Series.DividendYield, 0.051, 0.80, 0.166)]
    [InlineData(Series.PropertyYield, 0.055, 0.50, 0.0735)]
    [InlineData(Series.LongRate, 0.111, 0.75, 0.085)]
    public void Log_yields_keep_the_moments_of_a_stationary_autoregression(
        Series series,
        double median,
        double a,
        double s
    )
    {
        Distribution Log(int year) => Model.In(series, year).Select("Log yield", Math.Log);
        var variance = s * s / (1 - (a * a));
        Log(1).HasMoments(Math.Log(median), Math.Sqrt(variance));
        Log(6).HasMoments(Math.Log(median), Math.Sqrt(variance));
        Expect.WithinError(a * variance, Log(1).CovarianceWith(Log(2)));
    }

    // 1 + R = (D1 / D0) (Y0 / Y1 + Y0), a sum of lognormals. The change in ln Y has variance 2 s² / (1 + a).
    [Theory]
    [InlineData(Series.AustralianShares, 0.097, 0.12, 0.051, 0.80, 0.166)]
    [InlineData(Series.Property, 0.089, 0.1176, 0.055, 0.50, 0.0735)]
    public void Total_returns_have_their_closed_form_moments(
        Series series,
        double growth,
        double noise,
        double median,
        double a,
        double s
    )
    {
        var change = 2 * s * s / (1 + a);
        var level = s * s / (1 - (a * a));
        var mean = Math.Exp(growth + (noise * noise / 2)) * (Math.Exp(change / 2) + (median * Math.Exp(level / 2)));
        var crossTerm = 2 * median * Math.Exp(change + (level / 2));
        var yieldsSquared = Math.Exp(2 * change) + crossTerm + (median * median * Math.Exp(2 * level));
        var square = Math.Exp(2 * (growth + (noise * noise))) * yieldsSquared;
        Model.In(series).Effective().HasMoments(mean - 1, Math.Sqrt(square - (mean * mean)));
    }

    [Fact]
    public void Cash_earns_the_opening_ten_year_yield_plus_noise()
    {
        var level = 0.085 * 0.085 / (1 - (0.75 * 0.75));
        var mean = 0.111 * Math.Exp(level / 2);
        Model
            .In(Series.Cash)
            .Effective()
            .HasMoments(mean - 0.008, Math.Sqrt((mean * mean * (Math.Exp(level) - 1)) + (0.01802 * 0.01802)));
        Assert.Equal(Model.In(Series.ShortRate).Values[7], Model.In(Series.Cash, year: 2).Effective().Values[7], 1e-12);
    }

    [Fact]
    public void From_September_1987_prices_are_expected_to_fall() =>
        Iaa92Model
            .September1987.In(Series.SharePrices)
            .HasMoments(0.097 - (0.2 * Math.Log(0.051 / 0.025)), double.Hypot(0.12, 0.166));

    [Fact]
    public void A_bond_of_any_term_is_priced_by_the_annuity_formula_on_the_square_root_curve()
    {
        static double Yield(int n, double tenYear, double cash) =>
            tenYear + ((Math.Sqrt(Math.Min(n, 10)) - Math.Sqrt(10)) * (tenYear - cash) / Math.Sqrt(10));

        var cases = Gen.Select(Gen.Int[1, 50], Gen.Double[0.01, 0.2], Gen.Double[0, 0.2]).Cases(50);
        foreach (var (term, longRate, cash) in cases)
        {
            var next = 0.111 * Math.Pow(longRate / 0.111, 0.75);
            var coupon = Yield(term, longRate, cash);
            var sale = Yield(term - 1, next, next - 0.008);
            var v = Math.Pow(1 + sale, 1 - term);

            var model = Still with { BondTerm = term, StartingState = new(0.05, 0.05, longRate, cash) };
            var simulated = model.In(Series.AustralianBonds, paths: 1).Effective().Values[0];
            Assert.Equal((coupon * (1 - v) / sale) + v + coupon - 1, simulated, 1e-10);
        }
    }

    [Fact]
    public void Runs_from_different_starts_share_their_shocks() =>
        Assert.Equal(
            Model.In(Series.DividendGrowth, 3, 200).Values,
            Iaa92Model.September1987.In(Series.DividendGrowth, 3, 200).Values
        );

    [Fact]
    public void Calibration_recovers_every_parameter_of_a_simulated_history()
    {
        var history = SeriesHistory.Simulate(Model, 500);
        var fitted = Iaa92Model.Calibrate(history, Years.From(2, 500));
        (string Symbol, double Truth, double Used)[] all =
        [
            ("mu_d", 0.097, fitted.Shares.IncomeGrowth),
            ("sigma_d", 0.12, fitted.Shares.IncomeVolatility),
            ("ln_mu_y", Math.Log(0.051), Math.Log(fitted.Shares.Yield.Median)),
            ("phi_y", 0.8, fitted.Shares.Yield.Persistence),
            ("sigma_y", 0.166, fitted.Shares.Yield.Volatility),
            ("mu_r", 0.089, fitted.Property.IncomeGrowth),
            ("sigma_r", 0.1176, fitted.Property.IncomeVolatility),
            ("ln_mu_p", Math.Log(0.055), Math.Log(fitted.Property.Yield.Median)),
            ("phi_p", 0.5, fitted.Property.Yield.Persistence),
            ("sigma_p", 0.0735, fitted.Property.Yield.Volatility),
            ("ln_mu_l", Math.Log(0.111), Math.Log(fitted.BondYield.Median)),
            ("phi_l", 0.75, fitted.BondYield.Persistence),
            ("sigma_l", 0.085, fitted.BondYield.Volatility),
            ("mu_c", -0.008, fitted.CashMargin),
            ("sigma_c", 0.01802, fitted.CashVolatility),
        ];
        Assert.All(all, one => Expect.WithinError(one.Truth, fitted.Fit!.Parameter(one.Symbol)));
        Assert.All(all, one => Assert.Equal(fitted.Fit!.Parameter(one.Symbol).Value, one.Used, 1e-12));

        double Last(Series series) => history.Value(series, 500);
        Assert.Equal(
            new(Last(Series.DividendYield), Last(Series.PropertyYield), Last(Series.LongRate), Last(Series.ShortRate)),
            fitted.StartingState
        );
        Assert.Equal(
            fitted.BondYield.Volatility / Math.Sqrt(2 * 497),
            fitted.Fit!.Parameter("sigma_l").StandardError,
            1e-15
        );
    }

    // statsmodels' OLS of the log ten-year yield on a constant and its lag, on the reference history for 1993-2013.
    [Fact]
    public void Calibration_agrees_with_statsmodels_and_says_that_property_was_kept()
    {
        var fitted = Iaa92Model.Calibrate(
            EconomicHistories.Read(Outside.ReferenceFile("economic-history.csv")),
            Years.From(1993, 2013)
        );
        Assert.Equal(0.79856028009, fitted.BondYield.Persistence, 1e-9);
        Assert.Equal(0.15582665387, fitted.Fit!.Parameter("phi_l").StandardError, 1e-9);
        Assert.Equal(0.04980823259, fitted.BondYield.Median, 1e-9);
        Assert.Equal(Model.Property, fitted.Property);
        Assert.Contains(fitted.Warnings, warning => warning.Contains("property keeps", StringComparison.Ordinal));
    }

    [Fact]
    public void Impossible_parameters_are_refused_with_the_cause()
    {
        var wandering = Model with { BondYield = new(0.05, 1, 0.1) };
        Expect.Refusal(() => wandering.In(Series.Cash), "no long run", "Ten-year bonds");
        Assert.Contains("does not revert", Assert.Single(wandering.Warnings), StringComparison.Ordinal);
        Expect.Refusal(() => Model with { BondYield = new(11.1, 0.75, 0.085) }, "ten-year yield", "0.05 for 5%");
        Expect.Refusal(() => Model with { BondTerm = 0 }, "term");
        Expect.Refusal(
            () => Model with { StartingState = Model.LongRunState with { DividendYield = 0 } },
            "starting dividend yield"
        );

        var history = SeriesHistory.Simulate(Model, 20);
        double[] Values(Series series) => [.. history.Years.Select(year => history.Value(series, year))];
        var negative = history.Observed.ToDictionary(series => series, Values);
        negative[Series.LongRate][8] = -0.001;
        Expect.Refusal(
            () => Iaa92Model.Calibrate(new SeriesHistory(1, negative), Years.From(2, 20)),
            "9: long_rate is not above zero"
        );
    }
}
