using Supa.Data;
using Supa.Mortality;
using Supa.Papers;

namespace Supa.Tests;

public class LongevityStudyTests
{
    [Fact]
    public void Shocks_from_the_synthetic_sample_are_reported_in_the_ledger()
    {
        var study = new LongevityStudy(new() { Paths = 300, Smoother = "M1" }, DataFolder.None);

        Assert.Contains(study.Ledger.Warnings, warning =>
            warning.Contains("synthetic", StringComparison.OrdinalIgnoreCase)
        );
    }

    [Theory]
    [InlineData(4, true)]
    [InlineData(3, false)]
    public void The_bundled_pool_stands_only_for_the_fit_that_made_it(int clippedCohorts, bool isBundled)
    {
        var study = new LongevityStudy(new() { ClippedCohorts = clippedCohorts }, DataFolder.None);

        Assert.Equal(isBundled, study.Pool.Sources.SequenceEqual(Calibrations.LongevityShocks.Sources));
    }

    // The sample is Poisson noise about a smooth surface, so its shocks have no other cause.
    [Fact]
    public void Poisson_noise_explains_the_shocks_of_the_synthetic_sample()
    {
        var study = new LongevityStudy(new(), DataFolder.None);

        var shocks = ShockPool.Of(study.Smoothed, LongevityStudy.ResidualYears).Series();

        Assert.InRange(shocks.StandardDeviation / study.PoissonDeviation(), 0.9, 1.1);
    }

    [Fact]
    public void The_back_tests_score_every_year_after_their_fits()
    {
        var study = new LongevityStudy(new(), DataFolder.None);

        var direct = MortalityBacktest.Of(study.Smoothed.Model, study.Surface, 1980, paths: 1000, seed: 2016);

        Assert.Equal(direct.Cells, study.Backtests[0].Cells);
        Assert.Equal(1991, study.Backtests[1].Cells.Min(cell => cell.Year));
    }

    [Fact]
    public void The_annuity_follows_the_assumptions()
    {
        var study = new LongevityStudy(
            new()
            {
                Paths = 300,
                Age = 70,
                Term = 10,
                Interest = 0,
            },
            DataFolder.None
        );

        Assert.Equal(Years.From(2010, 2019), study.Horizon);
        Assert.Equal("Table 2. Females aged 70 in 2010, over 10 years at 0%", study.Table2().Title);

        // With no interest, an annuity in arrears is the curtate expectancy.
        Assert.Equal(study.Shared.CentralExpectancy, study.Shared.CentralValue, 1e-12);
    }
}
