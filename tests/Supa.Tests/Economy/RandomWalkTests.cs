using CsCheck;
using Supa.Data;
using Supa.Economy;

namespace Supa.Tests;

public class RandomWalkTests
{
    private static readonly RandomWalkModel Model = RandomWalkModel.Published;

    [Theory]
    [InlineData(Series.Cash, 0.059, 0.018, 0.05)]
    [InlineData(Series.AustralianBonds, 0.065, 0.046, 0.42)]
    [InlineData(Series.IndexedBonds, 0.065, 0.046, 0.41)]
    [InlineData(Series.Property, 0.085, 0.085, 0.06)]
    [InlineData(Series.AustralianShares, 0.12, 0.24, 1)]
    public void Returns_have_the_moments_of_Attachment_A_and_no_memory(
        Series series,
        double mean,
        double deviation,
        double correlationWithShares
    )
    {
        var returns = Model.In(series, year: 2).Effective();
        returns.HasMoments(mean, deviation);
        Expect.WithinError(
            correlationWithShares * deviation * 0.24,
            returns.CovarianceWith(Model.In(Series.AustralianShares, year: 2).Effective())
        );
        Expect.WithinError(0, returns.CovarianceWith(Model.In(series).Effective()));
    }

    [Fact]
    public void Any_two_series_take_the_correlation_asked_for()
    {
        foreach (var rho in Gen.Double[-0.95, 0.95].Cases(10))
        {
            var model = new RandomWalkModel
            {
                Returns = [new(Series.Cash, 0.03, 0.02), new(Series.Property, 0.07, 0.1)],
                Correlation =
                [
                    [1, rho],
                    [rho, 1],
                ],
            };
            var cash = model.In(Series.Cash, paths: 5000).Effective();
            var property = model.In(Series.Property, paths: 5000).Effective();
            Expect.WithinError(rho * 0.002, cash.CovarianceWith(property));
        }
    }

    [Fact]
    public void A_loss_of_more_than_everything_is_floored_and_reported()
    {
        var wild = Model.WithReturn(Series.AustralianShares, mean: 0.01, volatility: 0.5);

        // The floor is two deviations down, and the normal tail beyond that is 2.275%.
        Expect.WithinError(
            0.02275,
            wild.In(Series.AustralianShares).Effective().Probability(value => value < -0.98999999)
        );
        Assert.Contains("22,750.1 in a million", Assert.Single(wild.Warnings), StringComparison.Ordinal);
        Assert.Empty(Model.Warnings);
    }

    [Fact]
    public void Calibration_recovers_every_parameter_of_a_simulated_history()
    {
        var fit = RandomWalkModel
            .Calibrate(SeriesHistory.Simulate(Model, 500), Years.From(1, 500), Model.Supplies)
            .Fit!;
        foreach (var (i, (series, mean, volatility)) in Model.Returns.Index())
        {
            Expect.WithinError(mean, fit.Parameter($"mu_{series.Key()}"));
            Expect.WithinError(volatility, fit.Parameter($"sigma_{series.Key()}"));
            foreach (var (j, earlier) in Model.Supplies.Take(i).Index())
            {
                Expect.WithinError(Model.Correlation[i][j], fit.Parameter($"rho_{earlier.Key()}_{series.Key()}"));
            }
        }

        Assert.Equal(0.24 / Math.Sqrt(500), fit.Parameter("mu_australian_shares").StandardError, 0.001);
        Assert.Contains("synthetic", Assert.Single(fit.Warnings), StringComparison.Ordinal);
    }

    // NumPy's mean, std(ddof=1) and corrcoef of the reference history's returns for 1993-2016.
    [Fact]
    public void Calibration_agrees_with_NumPy_on_the_real_history()
    {
        var history = EconomicHistories.Read(Outside.ReferenceFile("economic-history.csv"));
        var window = Years.From(1993, 2016);
        var model = RandomWalkModel.Calibrate(history, window, Series.AustralianShares, Series.AustralianBonds);
        Assert.Equal(0.10135000000, model.Returns[0].Mean, 1e-9);
        Assert.Equal(0.13019872770, model.Returns[0].Volatility, 1e-9);
        Assert.Equal(-0.27254608442, model.Correlation[0][1], 1e-9);

        var rho = model.Fit!.Parameter("rho_australian_shares_australian_bonds");
        Assert.Equal((1 - Math.Pow(0.27254608442, 2)) / Math.Sqrt(23), rho.StandardError, 1e-9);
    }

    [Fact]
    public void Impossible_parameters_are_refused_with_the_cause()
    {
        Expect.Refusal(
            () =>
                Model with
                {
                    Correlation =
                    [
                        [1, 0.9, 0.9],
                        [0.9, 1, -0.9],
                        [0.9, -0.9, 1],
                    ],
                },
            "not positive definite",
            "least eigenvalue"
        );
        Expect.Refusal(
            () =>
                Model with
                {
                    Correlation =
                    [
                        [1, 0.2],
                        [0.3, 1],
                    ],
                },
            "not symmetric"
        );
        Expect.Refusal(
            () =>
                (
                    Model with
                    {
                        Correlation =
                        [
                            [1],
                        ],
                    }
                ).In(Series.Cash),
            "5 series",
            "1 rows"
        );
        Expect.Refusal(() => Model.WithReturn(Series.Cash, mean: 5.9), "mean of cash", "0.05 for 5%");
        Expect.Refusal(() => Model.WithReturn(Series.Cash, volatility: double.NaN), "standard deviation of cash");
        Expect.Refusal(() => Model with { Returns = [new(Series.LongRate, 0.05, 0.01)] }, "long_rate is a yield");
        Expect.Refusal(() => Model with { Returns = [Model.Returns[0], Model.Returns[0]] }, "twice");
        Expect.Refusal(
            () => RandomWalkModel.Calibrate(EconomicHistories.Sample, Years.From(1993, 2016), Series.Property),
            "no observations of property"
        );
        Expect.Refusal(
            () => RandomWalkModel.Calibrate(EconomicHistories.Sample, Years.From(2010, 2016)),
            "too few years"
        );
    }
}
