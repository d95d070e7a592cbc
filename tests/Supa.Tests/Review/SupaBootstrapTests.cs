using Supa.Data;
using Supa.Economy;
using Supa.Review;

namespace Supa.Tests;

public class SupaBootstrapTests
{
    private const string DrawWarning = "This SUPA economy is one bootstrap draw, not the estimates for 1997-2013.";

    private static SupaModel Fitted => Calibrations.Supa;

    // With no response to inflation, wage growth is a normal sample of 17, whose mean has the error sigma / sqrt(17).
    [Fact]
    public void The_bootstrap_s_spread_is_the_standard_error_of_a_mean()
    {
        static double MeanWageGrowth(SupaParameters p) => p.WageIntercept + (p.WageOnInflation * p.InflationMean);
        var model = Fitted with { Parameters = Fitted.Parameters with { WageOnInflation = 0 } };

        var growth = SupaBootstrap.Run(model, 300).Of("Mean wage growth", draw => MeanWageGrowth(draw.Parameters));

        Expect.WithinError(model.Parameters.WageIntercept, growth.Mean);
        Expect.WithinError(model.Parameters.WageVolatility / Math.Sqrt(17), growth.StandardDeviation);
    }

    [Fact]
    public void Non_stationary_draws_are_rejected_and_counted()
    {
        var bootstrap = SupaBootstrap.Run(
            Fitted with
            {
                Parameters = Fitted.Parameters with { ShortRateReversion = 0.02 },
            },
            100
        );
        Assert.InRange(bootstrap.NonStationary, 5, 95);
        Assert.Equal(100, bootstrap.Draws.Count + bootstrap.NonStationary + bootstrap.Failed);
        Assert.All(bootstrap.Draws, draw => Assert.InRange(draw.Parameters.ShortRateReversion, 0, 2));
    }

    [Fact]
    public void The_table_gives_each_parameter_s_percentiles()
    {
        var bootstrap = SupaBootstrap.Run(Fitted, 12);
        var draws = bootstrap.Of("Wages", draw => draw.Parameters.WageIntercept);
        var columns = bootstrap.ToTable().Columns;
        var row = columns[0].Cells.Select(cell => cell.Text).ToList().IndexOf("WageIntercept");

        Assert.Equal(
            [
                Fitted.Parameters.WageIntercept,
                draws.Quantile(0.05).Value,
                draws.Median.Value,
                draws.Quantile(0.95).Value,
            ],
            columns.Skip(1).Select(column => (double)column.Cells[row].Value!)
        );
    }

    [Fact]
    public void A_draw_says_that_it_is_one_and_not_that_it_was_typed()
    {
        var bootstrap = SupaBootstrap.Run(Fitted with { StartingState = Fitted.LongRunState }, 4);
        Assert.Empty(bootstrap.ToTable().Warnings);
        Assert.All(bootstrap.Draws, draw => Assert.Equal([DrawWarning], draw.Warnings));
    }

    [Fact]
    public void Parameters_typed_before_or_after_the_draw_are_still_named()
    {
        var draw = SupaBootstrap
            .Run(Fitted with { Parameters = Fitted.Parameters with { InflationMean = 0.04 } }, 4)
            .Draws[0];
        var edited = draw with { Parameters = draw.Parameters with { WageIntercept = 0 } };

        Assert.EndsWith("not estimated: InflationMean.", draw.Warnings[^1], StringComparison.Ordinal);
        Assert.EndsWith("not estimated: InflationMean, WageIntercept.", edited.Warnings[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void Every_input_changes_the_record()
    {
        double[][] none =
        [
            .. Enumerable.Range(0, 9).Select(i => Enumerable.Range(0, 9).Select(j => i == j ? 1.0 : 0).ToArray()),
        ];
        SupaBootstrap[] runs =
        [
            SupaBootstrap.Run(Fitted, 4),
            SupaBootstrap.Run(Fitted, 5),
            SupaBootstrap.Run(Fitted, 4, seed: 2),
            SupaBootstrap.Run(Fitted with { ResidualCorrelation = none }, 4),
            SupaBootstrap.Run(Fitted with { Fit = Fitted.Fit with { Window = Years.From(1990, 2013) } }, 4),
            SupaBootstrap.Run(Fitted with { Parameters = Fitted.Parameters with { InflationMean = 0.03 } }, 4),
        ];

        Assert.Distinct(runs.Select(run => run.Record.ToCsv()));
        Assert.Equal(Fitted.Fit.Sources, runs[0].Record.Sources);
        Assert.Equal(2, runs[2].Of("Inflation", draw => draw.Parameters.InflationMean).Record!.Seed);
    }
}
