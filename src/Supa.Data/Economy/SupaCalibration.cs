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
        var text = new StringBuilder("# Synthetic: one path of the bundled SUPA calibration. These are not observations.\n")
            .AppendJoin(',', [.. EconomicHistories.BaseColumns, .. EconomicHistories.MarketColumns]).Append('\n');
        foreach (var (year, cpi, wages, longRate, shortRate, market) in SimulatedHistories.One(model, years, seed: 1).Observations)
        {
            text.Append(CultureInfo.InvariantCulture, $"{year},{cpi:0.0},{wages:0.0},{100 * longRate:0.00},{100 * shortRate:0.00},{market!.SharePriceIndex:0.0},{100 * market.AustralianShares:0.00},")
                .Append(CultureInfo.InvariantCulture, $"{100 * market.InternationalShares:0.0},{100 * market.AustralianBonds:0.0},{100 * market.InternationalBonds:0.0}\n");
        }

        return text.ToString();
    }
}
