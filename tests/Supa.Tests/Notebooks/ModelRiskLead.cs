using Microsoft.Playwright;
using Supa.Papers;

namespace Supa.Tests;

/// <summary>Holds the lead of the model-risk notebook to its last chart and its back-test.</summary>
internal static class ModelRiskLead
{
    public static async Task<Claim[]> Claims(IPage page)
    {
        var ranges = await page.EvaluateAsync<double[]>(
            "[...document.querySelectorAll('.js-plotly-plot')].at(-1).data[0].x"
        );
        var (monteCarlo, soundMortality, anyMortality) = (ranges[0], ranges[1], ranges[2]);
        var (economy, years) = (ranges[3], ranges[4]);
        bool IsAsMuch(double range) => Math.Abs(range - economy) < 0.03;

        var winners = ModelRiskRecords.Value.Backtest.Scores.Where(score => score.BehindBest.Value == 0);
        return
        [
            Claim.Of("about 14 points apart", 100 * economy),
            Claim.That("other years moves it about as much", IsAsMuch(years)),
            Claim.That("no economy is best on every series", winners.DistinctBy(score => score.Economy).Count() > 1),
            Claim.That("also moves ruin by about as much", IsAsMuch(soundMortality)),
            Claim.That("by far more if three models", anyMortality > 2 * economy),
            Claim.That("Five economies", Data.Calibrations.EconomiesToday.All.Count == 5),
            Claim.That("far the smallest", 3 * monteCarlo < Math.Min(soundMortality, years)),
        ];
    }
}
