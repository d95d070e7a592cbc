using MathNet.Numerics.Distributions;
using Supa.Data;
using Supa.Mortality;

namespace Supa.Tests;

public class MortalityDiagnosticTests
{
    private static readonly LifeTable Flat = LifeTable.FromDeathProbabilities("Flat", 60, [0.1, 0.1, 1]);

    [Fact]
    public void Crossovers_and_improvements_are_counted_cell_by_cell()
    {
        double[][] q =
        [
            [0.2, 0.2, 0.1, 0.2],
            [0.1, 0.1, 0.2, 0.1],
            [0.3, double.NaN, 0.1, 0.3],
        ];
        var values = new AgeYearValues("q", Ages.From(60, 62), Years.From(2000, 2003), (age, year) =>
            q[age - 60][year - 2000]
        );
        var crossovers = values.Crossovers();
        Assert.Equal((7, 4, 2, 4 / 7.0), (crossovers.Pairs, crossovers.Count, crossovers.LongestRun, crossovers.Share));
        Assert.Equal((0.5, -1), (values.Improvements()[60, 2001], values.Improvements()[60, 2002]));
        Assert.Equal(0, Flat.DeathProbabilities(Flat.Ages, values.Years).Crossovers().Count);
        Expect.Refusal(() => values.During(Years.From(2000, 2000)).Improvements(), "only one year");
        Expect.Refusal(() => Flat.DeathProbabilities(Ages.From(60, 60), values.Years).Crossovers(), "only one age");
    }

    // R: drop1(lm(v ~ Year + Age), test = "F"), and the same with factors, on a grid with gaps.
    [Fact]
    public void Regressions_on_age_and_year_agree_with_R()
    {
        static double Value(int age, int year) =>
            (age + (3 * year)) % 7 == 0 ? double.NaN : Math.Sin(age * year) + (year / 900.0);
        var anova = new AgeYearValues("v", Ages.From(55, 64), Years.From(1954, 1965), Value).Anova();
        Assert.Equal(0.16536, anova.YearTrend.PValue, 1e-5);
        Assert.Equal(0.10175, anova.AgeTrend.PValue, 1e-5);
        Assert.Equal(0.062245, anova.YearLevels.PValue, 1e-5);
        Assert.Equal(0.675044, anova.AgeLevels.PValue, 1e-5);
    }

    [Fact]
    public void A_backtest_covers_outcomes_drawn_from_the_forecast_itself()
    {
        // Separate shocks at each age make the 46 cells of a year independent.
        const double exposure = 2e4;
        var forecast = Calibrations.LongevityForecast.Overlay(new LognormalShocks(0.05), 2010, ShockStructure.ByAge);
        var random = new Random(3);
        var truths = forecast.SimulateSurfaces(Ages.From(50, 95), Years.From(2010, 2010), paths: 20, seed: 9);
        MortalityBacktest[] tests = [.. truths.Select(Backtest)];

        Assert.Equal(0.8, tests.Average(test => test.CoverageWithNoise), 4 * Math.Sqrt(0.16 / 920));
        Assert.InRange(tests.Average(test => test.Coverage), 0.4, 0.72);
        Expect.Refusal(
            () => MortalityBacktest.Of(MortalityModel.M1, Surfaces.Small, 1999),
            "last year fitted",
            "1982 to 1998"
        );

        MortalityBacktest Backtest(AgeYearValues truth)
        {
            double Deaths(int age, int year) => Poisson.Sample(random, -exposure * Math.Log(1 - truth[age, year]));
            var outcome = new MortalitySurface("Outcome", truth.Ages, truth.Years, Deaths, (_, _) => exposure);
            return MortalityBacktest.Of(forecast, outcome, level: 0.8, paths: 1000);
        }
    }

    [Fact]
    public void A_backtest_scores_each_five_years_and_counts_the_cells_that_it_cannot()
    {
        // Against a forecast of 0.1, five years at 0.08 are errors of 20%, and one at 0.11 is an error of −10%.
        static double Deaths(int age, int year) => -1e6 * Math.Log(1 - (year < 2005 ? 0.08 : 0.11));
        var outcome = new MortalitySurface("Outcome", Ages.From(60, 61), Years.From(2000, 2005), Deaths, (age, _) =>
            age == 60 ? 1e6 : 0
        );

        var backtest = MortalityBacktest.Of(Flat, outcome, paths: 50);

        Assert.Equal(0.9 / 6, backtest.Bias, 1e-12);
        Assert.Equal(1.1 / 6, backtest.MeanAbsoluteError, 1e-12);
        Assert.Equal(0, backtest.CoverageWithNoise);
        Assert.StartsWith(
            "Cells in 2000-2005 with no crude rate, which are not scored: 6",
            Assert.Single(backtest.Warnings),
            StringComparison.Ordinal
        );
        Assert.Equal(
            ["2000-2004", "2005-2005", "2000-2005"],
            backtest.ToTable().Columns[0].Cells.Select(cell => cell.Text)
        );
        Expect.Refusal(
            () => MortalityBacktest.Of(Flat, outcome.Slice(Ages.From(61, 61), outcome.Years)),
            "nothing to score"
        );
    }

    [Fact]
    public void Paths_beyond_the_limit_are_not_claimed()
    {
        const string warning = "Only 100,000 of the 100,001 paths were simulated, which is the limit.";
        var cell = new MortalitySurface("Cell", Ages.From(60, 60), Years.From(2000, 2000), (_, _) => 1, (_, _) => 10);

        var table = MortalityBacktest.Of(Flat, cell, paths: 100_001).ToTable();
        var surfaces = Flat.SimulateSurfaces(cell.Ages, cell.Years, paths: 100_001);

        Assert.EndsWith("100,000 paths, seed 1.", Assert.Single(table.Notes), StringComparison.Ordinal);
        Assert.Equal([warning], table.Warnings);
        Assert.Equal([warning], surfaces[0].Warnings);
        Assert.Equal((100_000, 100_000), (surfaces.Count, surfaces[0].Record!.Paths));
        Expect.Refusal(() => Flat.SimulateSurfaces(Flat.Ages, Years.From(2000, 2333), 100_000), "100,000,000 values");
    }
}
