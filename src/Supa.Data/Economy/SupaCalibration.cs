using System.Text;
using Supa.Economy;

namespace Supa.Data;

/// <summary>Makes the bundled SUPA calibration and the synthetic history drawn from it.</summary>
internal sealed class SupaCalibration : IBundledFiles
{
    public const string File = "calibrations/supa.json";

    /// <summary>The paper says 1993-2013, but only these years give its historical moments.</summary>
    public static readonly Years Window = Years.From(1997, 2013);

    public IEnumerable<(string File, string Text)> Build(DataFolder data)
    {
        var model = SupaModel.Calibrate(EconomicHistories.Build(data), Window);
        yield return (File, Calibrations.SupaFile.Write(model));
        yield return (EconomicHistories.SampleFile, Sample(model with { StartingState = model.LongRunState, CorrelatedShocks = true }, Years.From(1991, 2016)));
    }

    private static string Sample(SupaModel model, Years years)
    {
        var scenario = model.Simulate(years.Count, paths: 1);
        var fans = model.Supplies.ToDictionary(series => series, scenario.Fan);
        var text = new StringBuilder("# Synthetic: one path of the bundled SUPA calibration. These are not observations.\n")
            .AppendJoin(',', [.. EconomicHistories.BaseColumns, .. EconomicHistories.MarketColumns]).Append('\n');
        foreach (var year in years)
        {
            var step = year - years.First + 1;
            double Level(Series series) => 100 * fans[series].At(step).Values[0];
            double Index(Series series, double start) => start * Math.Exp(fans[series].Means().Take(step).Sum());
            double Return(Series series) => 100 * (Math.Exp(Level(series) / 100) - 1);
            text.Append(CultureInfo.InvariantCulture, $"{year},{Index(Series.PriceInflation, 100):0.0},{Index(Series.WageInflation, 500):0.0},{Level(Series.LongRate):0.00},{Level(Series.ShortRate):0.00},")
                .Append(CultureInfo.InvariantCulture, $"{Index(Series.SharePrices, 1000):0.0},{Return(Series.AustralianShares):0.00},{Return(Series.InternationalShares):0.0},")
                .Append(CultureInfo.InvariantCulture, $"{Return(Series.AustralianBonds):0.0},{Return(Series.InternationalBonds):0.0}\n");
        }

        return text.ToString();
    }
}
