using Supa.Data;
using Supa.Economy;
using Supa.Review;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>
/// What the public history says of the five economies, as <c>data rebuild</c> recorded it, so that it can be shown
/// without the data.
/// </summary>
public static class ModelRiskRecords
{
    private static readonly RecordedResult<Results> Recorded = new(
        "model-risk",
        "economy",
        "economy-today",
        "macrohistory"
    );

    /// <summary>The <see cref="EconomyScores"/> from a first window of 1994-2009, marked as recorded.</summary>
    public static Table Backtest => Marked(Recorded.Value.Backtest.ToTable());

    /// <summary>The <see cref="RegimeEvidence"/> of several windows, marked as recorded.</summary>
    public static Table Regimes => Marked(RegimeEvidence.Compare(Recorded.Value.Regimes));

    internal static Results Value => Recorded.Value;

    // The files are too many to list under a table.
    private static Table Marked(Table table) =>
        table
            .WithTitle(table.Title + RecordedText.Mark)
            .WithNotes("Recorded from the real files, whose hashes are in data/recorded/model-risk.json.");

    /// <summary>
    /// The exchange rates are named apart, since they are one file of a set that is otherwise unused.
    /// </summary>
    internal sealed record Results(EconomyScores Backtest, RegimeEvidence[] Regimes, DataSource ExchangeRates);

    internal sealed class Maker : IBundledFiles
    {
        // The first June year that the quarterly series cover.
        private const int FirstQuarterlyYear = 1986;

        // Sixteen years: the regime-switching model needs fifteen, and the rest then falls into four runs of four.
        private const int FirstYearsFitted = 16;

        private const int LastYearBeforePandemic = 2019;

        public IEnumerable<(string File, string Text)> Build(DataFolder data)
        {
            if (PublicHistory.Lack(data) is not null)
            {
                return [];
            }

            var built = new PublicHistory(data);
            var today = SupaTodayCalibration.Window(built.History);
            var firstWindow = Years.From(today.First, today.First + FirstYearsFitted - 1);
            Years[] windows =
            [
                SupaCalibration.Window,
                Years.From(today.First, LastYearBeforePandemic),
                today,
                Years.From(FirstQuarterlyYear, today.Last),
            ];
            var backtest = EconomyScores.Of(built.History, built.Quarters, firstWindow);
            var regimes = Array.ConvertAll(windows, window =>
                RegimeFit.Of(built.Quarters.InJuneYears(window)).Evidence
            );
            var rates = data.Open(PublicHistory.ExchangeRateFile);
            return [Recorded.Record(data, new(backtest, regimes, new(rates.Name, rates.Sha256)))];
        }
    }
}
