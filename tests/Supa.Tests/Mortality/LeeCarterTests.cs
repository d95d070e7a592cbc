using Supa.Data;
using Supa.Mortality;

namespace Supa.Tests;

public class LeeCarterTests
{
    private static readonly MortalitySurface Exact = Surfaces.Exact(
        (age, year) => -10 + (0.09 * age) + (Response(age) * Index(year))
    );

    [Theory]
    [InlineData(IndexAdjustment.None)]
    [InlineData(IndexAdjustment.TotalDeaths)]
    [InlineData(IndexAdjustment.LifeExpectancy)]
    [InlineData(IndexAdjustment.DeathsByAge)]
    public void Known_parameters_are_recovered(IndexAdjustment adjustment)
    {
        var model = LeeCarter.Fit(Exact, adjustment);
        Assert.All(model.Ages, age => Assert.Equal(Response(age), model.AgeResponse[age - 60], 1e-10));
        Assert.All(model.Years, year => Assert.Equal(Index(year), model.PeriodIndex[year - 1990], 1e-8));
        Assert.Equal((Index(2014) - Index(1990)) / 24, model.Drift.Value, 1e-9);
    }

    [Fact]
    public void The_trend_and_the_oldest_ages_follow_the_stated_rules()
    {
        var model = LeeCarter.Fit(Exact);
        var index = Index(2014) + (16 * model.Drift.Value);
        Assert.Equal(-10 + (0.09 * 70) + (Response(70) * index), Math.Log(model.Rate(70, 2030)), 1e-9);
        Assert.Equal(-10 + (0.09 * 100) + (Response(79) * index), Math.Log(model.Rate(100, 2030)), 1e-9);
        var cohort = model.CohortTable(65, 2020);
        Assert.Equal(
            (1 - Math.Exp(-model.Rate(75, 2030)), 1),
            (cohort.DeathProbability(75), cohort.DeathProbability(110))
        );

        // A copy must not keep the original's forecast.
        Assert.Equal(model.Rate(70, 2014), (model with { Drift = 0 }).Rate(70, 2030));
        var lifetimes = (model with { Volatility = 0 }).SimulateLifetimes(65, 2020, 40_000);
        Expect.WithinError(65 + cohort.CurtateExpectancy(65), lifetimes.Mean);
    }

    [Fact]
    public void Each_adjustment_matches_what_it_names()
    {
        var surface = Surfaces.Small;
        double Excess(LeeCarter model, int age) =>
            surface.Deaths(age, 1990) - (surface.Exposure(age, 1990) * model.Rate(age, 1990));

        var total = LeeCarter.Fit(surface, IndexAdjustment.TotalDeaths);
        Assert.Equal(0, surface.Ages.Sum(age => Excess(total, age)), 1e-5);

        var byAge = LeeCarter.Fit(surface, IndexAdjustment.DeathsByAge);
        Assert.Equal(0, surface.Ages.Sum(age => byAge.AgeResponse[age - 60] * Excess(byAge, age)), 1e-5);

        var crude = new MortalityTable(surface.DeathProbabilities()).PeriodTable(1990);
        var fitted = LeeCarter.Fit(surface, IndexAdjustment.LifeExpectancy).PeriodTable(1990);
        Assert.Equal(crude.CurtateExpectancy(60, 1990, 15), fitted.CurtateExpectancy(60, 1990, 15), 1e-9);
    }

    [Fact]
    public void Booth_Maindonald_Smith_gives_the_reference_forecast()
    {
        var model = LeeCarter.BoothMaindonaldSmith(
            Surfaces.AustralianFemales.Slice(Ages.From(50, 95), Years.From(1985, 2009))
        );
        var rows = Outside.ReferenceRows("mortality-central-forecast.csv", "age", "year", "q");
        Assert.Equal(31, rows.Count);
        Assert.All(rows, row =>
            Assert.Equal(1, model.DeathProbability(row.Age("age"), row.Year("year")) / row.Number("q"), 1e-6)
        );
    }

    [Fact]
    public void The_best_window_leaves_out_a_change_of_trend()
    {
        var random = new Random(1);
        var kinked = Surfaces.Exact(
            (age, year) => -10 + (0.09 * age) - (0.03 * Math.Max(0, year - 2000)) + (0.02 * random.NextDouble())
        );
        var windows = FittingWindow.Rank(kinked, shortest: 10);
        Assert.Equal(16, windows.Count);
        Assert.InRange(windows[0].Years.First, 2000, 2005);
        Assert.InRange(windows[0].DevianceRatio, 0.9, 1.3);
    }

    [Fact]
    public void What_it_cannot_fit_or_reach_is_refused()
    {
        Expect.Refusal(
            () => LeeCarter.Fit(Surfaces.Small.With((age, year) => (age, year) == (62, 1991), deaths: 0)),
            "age 62 in 1991"
        );
        Expect.Refusal(
            () => LeeCarter.Fit(Surfaces.Small.Slice(Ages.From(60, 64), Surfaces.Small.Years)),
            "at least 10 ages"
        );
        Expect.Refusal(() => Calibrations.LongevityForecast.Rate(25, 2020), "50-110", "WithYoungerAges");
        Expect.Refusal(() => Calibrations.LongevityForecast.Rate(65, 1900), "1900");
        Expect.Refusal(
            () => (Calibrations.LongevityForecast with { AgeLevel = [1] }).Rate(65, 2020),
            "one parameter for each"
        );
    }

    private static double Response(int age) => (90.0 - age) / 410;

    private static double Index(int year) => (-0.4 * (year - 2002)) + Math.Sin(year - 2002);
}
