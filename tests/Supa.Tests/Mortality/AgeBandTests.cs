using Supa.Data;
using Supa.Mortality;
using Supa.Review;

namespace Supa.Tests;

public sealed class AgeBandTests : IDisposable
{
    private static readonly Years Window = Years.From(1970, 2019);
    private static readonly AgeBands Fives = new([60, 65, 70, 75, 80, 85], lastAge: 89);

    private readonly Scratch scratch = new();

    private static MortalitySurface Banded => Surfaces.Sample.InBands(Fives);

    public void Dispose() => scratch.Dispose();

    // Single ages to 100 give 24.64. Taking 85+ for age 85 gives 21.85, and dropping it 26.34.
    [Fact]
    public void An_open_group_gives_nearly_the_expectancy_of_the_ages_in_it()
    {
        var whole = Surfaces.AustralianFemales;
        var surface = whole.Slice(whole.Ages, Window).InBands(new([.. Ages.From(55, 85)], null));
        var forecast = MortalityModel.M1.Fit(surface).Forecast();

        Assert.Equal(24.64, forecast.CurtateExpectancy(65, 2026), 0.4);
        Assert.Contains(forecast.Warnings, warning => warning.Contains("85+", StringComparison.Ordinal));
    }

    [Fact]
    public void The_open_group_of_a_stationary_Gompertz_population_is_spread_back_over_its_ages()
    {
        var surface = Gompertz().InBands(new([.. Ages.From(70, 85)], null));
        var fitted = MortalityModel.M1.Fit(surface).Forecast();
        MortalityForecast[] forecasts = [fitted, LeeCarter.Fit(surface).Forecast(jumpOffFrom: surface)];

        foreach (var forecast in forecasts)
        {
            Assert.All(Ages.From(80, 109), age =>
                Assert.Equal(1, forecast.Rate(age, 2009) / GompertzRate(age, 2009), 0.005)
            );
        }
    }

    [Theory]
    [InlineData("M1")]
    [InlineData("M5")]
    public void Above_closed_bands_the_line_through_their_middles_goes_on(string name)
    {
        static double LogRate(int age, int year) => -4 + (0.1 * (age - 70)) - (0.02 * (year - 1990));
        var surface = Surfaces
            .Exact((age, year) => LogRate((age / 5 * 5) + 2, year))
            .InBands(new([60, 65, 70, 75], 79));
        var forecast = (MortalityModel.Named(name) with { Link = Link.Log }).Fit(surface).Forecast();

        Assert.Equal(LogRate(67, 2030), Math.Log(forecast.Rate(65, 2030)), 1e-6);
        Assert.Equal(LogRate(80, 2030), Math.Log(forecast.Rate(80, 2030)), 1e-6);
        Assert.Equal(LogRate(101, 2030), Math.Log(forecast.Rate(101, 2030)), 1e-6);
    }

    [Theory]
    [InlineData("M3")]
    [InlineData("M4")]
    [InlineData("M5")]
    public void A_model_that_needs_single_ages_leaves_an_open_group_out_and_says_so(string name)
    {
        var model = MortalityModel.Named(name);
        var fit = model.Fit(Gompertz().InBands(new([.. Ages.From(70, 85)], null)));

        Assert.Equal(Ages.From(70, 84), fit.Parameters.Ages);
        Assert.Matches(@"85\+.*left out", fit.Warnings[0]);
    }

    [Fact]
    public void Bands_are_saved_resampled_scored_and_reported()
    {
        var fit = MortalityModel.M1.Fit(Banded);
        IMortalityForecast[] forecasts =
        [
            fit.Forecast(new() { JumpOff = JumpOff.Observed }),
            ParameterBootstrap.Run(fit, refits: 3).Forecast(),
            LeeCarter.Fit(Banded, IndexAdjustment.LifeExpectancy),
        ];
        foreach (var forecast in forecasts)
        {
            forecast.Save(scratch.PathOf("saved.json"));
            var opened = Calibrations.LoadMortality(scratch.PathOf("saved.json"));
            Assert.Equal(forecast.CurtateExpectancy(62, 2020), opened.CurtateExpectancy(62, 2020));
        }

        Assert.Equal(Banded.Rate(72, 2008), ((MortalityForecast)forecasts[0]).Rate(74, 2008), 1e-12);
        Assert.Equal(6 * 55, fit.DevianceResiduals().Cells.Count());
        Assert.Equal(6 * 5, MortalityBacktest.Of(MortalityModel.M1, Banded, lastFitted: 2003, paths: 100).Cells.Count);
        Assert.All(CalibrationReport.Of(fit).Sections, section => Assert.NotEmpty(section.Tables));
    }

    [Fact]
    public void What_bands_cannot_do_is_refused()
    {
        Expect.Refusal(() => MortalityModel.M3.Fit(Banded), "single ages", "M1 or M5");
        Expect.Refusal(() => Banded.Slice(Ages.From(62, 86), Banded.Years), "split", "60-89");
        Expect.Refusal(() => Surfaces.Sample.InBands(new([60, 85], null)), "stops at age 89");
        Expect.Refusal(() => new AgeBands([60, 60], 70), "above the one before");
        Expect.Refusal(() => LeeCarter.Fit(Banded).Forecast(jumpOffFrom: Surfaces.Sample), "same age bands");
    }

    private static double GompertzRate(int age, int year) =>
        0.02 * Math.Exp((0.11 * (age - 70)) - (0.01 * (year - 2000)));

    // Each year's exposures are those of its own life table.
    private static MortalitySurface Gompertz()
    {
        static double Alive(int age, int year) =>
            1e6 * Math.Exp(-Enumerable.Range(70, age - 70).Sum(x => GompertzRate(x, year)));
        static double Died(int age, int year) => Alive(age, year) - Alive(age + 1, year);
        return new("Gompertz", Ages.From(70, 110), Years.From(2000, 2009), Died, (age, year) =>
            Died(age, year) / GompertzRate(age, year)
        );
    }
}
