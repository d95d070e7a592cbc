using Supa.Economy;

namespace Supa.Data;

/// <summary>Makes the bundled SUPA calibration and the synthetic history drawn from it.</summary>
internal sealed class SupaCalibration : IBundledFiles
{
    public const string File = "calibrations/supa.json";

    /// <summary>The paper says 1993-2013, but only these years give its historical moments.</summary>
    public static readonly Years Window = Years.From(1997, 2013);

    private static readonly Years SampleYears = Years.From(1991, 2016);

    public IEnumerable<(string File, string Text)> Build(DataFolder data)
    {
        var model = SupaModel.Calibrate(EconomicHistories.Build(data), Window);
        return [(File, Calibrations.SupaFile.Write(model)), (EconomicHistories.SampleFile, Sample(model))];
    }

    private static string Sample(SupaModel fitted)
    {
        var model = fitted with { StartingState = fitted.LongRunState, CorrelatedShocks = true };
        var history = SimulatedHistories.One(model, SampleYears, seed: 1);
        string[] lines =
        [
            "# Synthetic: one path of the bundled SUPA calibration. These are not observations.",
            string.Join(',', HistoryTable.Columns),
            .. history.Observations.Select(Row),
        ];
        return string.Join('\n', lines) + "\n";
    }

    private static string Row(EconomicYear year)
    {
        var market = year.Market!;
        return Invariant(
            $"{year.Year},{year.Cpi:0.0},{year.Wages:0.0},{100 * year.LongRate:0.00},{100 * year.ShortRate:0.00},"
                + $"{market.SharePriceIndex:0.0},{100 * market.AustralianShares:0.00},"
                + $"{100 * market.InternationalShares:0.0},{100 * market.AustralianBonds:0.0},"
                + $"{100 * market.InternationalBonds:0.0}"
        );
    }
}
