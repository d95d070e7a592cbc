using Supa.Data;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>
/// Holds the seeded results that came with release 1.1.0 to what it gave. Other tests show that they are right.
/// </summary>
public class LaterResultsTests
{
    private const double Rounding = 1e-12;

    [Theory]
    [InlineData("offset-mortality", -2.6562702568603513)]
    [InlineData("combined-mortality", -2.4384685073416352)]
    public void A_saved_forecast_has_the_paths_that_it_had(string kind, double meanLogRate)
    {
        var forecast = Calibrations.LoadMortality(Repository.PathOf($"tests/Supa.Tests/Data/SavedLater/{kind}.json"));

        Assert.Equal(meanLogRate, forecast.LogRates(88, 2040, paths: 300).Average(), Rounding);
    }

    [Fact]
    public void A_mirrored_run_has_the_pairs_that_it_had()
    {
        var means = Projection.RunMirrored(Member.Graduate, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), 600);

        Assert.Equal(0.20536164549788186, means.RuinProbability.Value, Rounding);
    }
}
