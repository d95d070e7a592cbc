using System.Text.Json;
using Supa.Data;
using Supa.Economy;

namespace Supa.Tests;

public class EconomicHistoryTests
{
    private static readonly EconomicYear First = new(2000, Cpi: 100, Wages: 500, LongRate: 0.06, ShortRate: 0.05);

    [Fact]
    public void A_simulated_history_gives_back_every_series_of_its_path()
    {
        var history = SimulatedHistories.One(Calibrations.Supa, Years.From(2001, 2003), seed: 1);

        foreach (var series in Calibrations.Supa.Supplies)
        {
            Assert.Equal(Calibrations.Supa.In(series, year: 3, paths: 1).Values[0], history.Value(series, 2003), 1e-12);
        }
    }

    [Fact]
    public void What_was_not_observed_is_not_a_number()
    {
        var history = new EconomicHistory([First with { Year = 2001, Cpi = 103 }, First]);

        Assert.Equal(Math.Log(1.03), history.Value(Series.PriceInflation, 2001), 1e-15);
        Assert.Equal(double.NaN, history.Value(Series.PriceInflation, 2000));
        Assert.Equal(double.NaN, history.Value(Series.AustralianShares, 2001));
        Expect.Refusal(() => history.Moments(Series.Cash, history.Years), "does not give cash for 2000");
    }

    [Fact]
    public void A_bad_history_is_refused_with_the_year()
    {
        static EconomicHistory Of(params EconomicYear[] years) => new(years);
        Expect.Refusal(() => Of(), "has no years");
        Expect.Refusal(() => Of(First, First), "has 2000 twice");
        Expect.Refusal(() => Of(First, First with { Year = 2002 }), "2001 is missing");
        Expect.Refusal(() => Of(First with { Cpi = 0 }), "2000: the price index is 0");
        Expect.Refusal(() => Of(First with { Wages = 0 }), "2000: the wage index is 0");
        Expect.Refusal(() => Of(First with { LongRate = 6 }), "long rate in per cent is 600");
        Expect.Refusal(() => Of(First with { ShortRate = 5 }), "short rate in per cent is 500");
        Expect.Refusal(() => Of(First with { Market = new(100, 0, 0, 0, -1) }), "a return in per cent is -100");
        Expect.Refusal(() => Of(First, null!), "An item of 'observations'");
    }

    [Fact]
    public void A_series_history_copies_its_values_and_checks_them_by_kind()
    {
        static SeriesHistory Of(double[] cash, double[] yields) =>
            new(2000, new Dictionary<Series, double[]> { [Series.Cash] = cash, [Series.LongRate] = yields });

        double[] cash = [2];
        var history = Of(cash, [double.NaN]);
        cash[0] = 0;

        Assert.Equal(2, history.Value(Series.Cash, 2000));
        Assert.Equal([Series.Cash], history.Observed);
        Expect.Refusal(() => Of([0], [2]), "2000: long_rate is 2");
        Expect.Refusal(() => Of([3], [0]), "2000: cash is 3");
        Expect.Refusal(() => Of([0, 0], [0]), "1 years of long_rate but 2");
        Expect.Refusal(() => Of([], []), "no observations");
    }

    [Fact]
    public void Every_series_has_its_released_key()
    {
        static string Released(Series series) => JsonNamingPolicy.SnakeCaseLower.ConvertName($"{series}");
        Assert.All(Enum.GetValues<Series>(), series => Assert.Equal(Released(series), series.Key()));
    }
}
