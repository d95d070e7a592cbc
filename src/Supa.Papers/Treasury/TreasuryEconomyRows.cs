using Supa.Economy;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>Section 2, with Tables A and B: the portfolio and the economy.</summary>
internal sealed class TreasuryEconomyRows(TreasuryStudy study, LedgerBuilder ledger)
{
    private Cause YieldTerms => field ??= WithoutYieldTerms();

    public void Answer()
    {
        Portfolio();
        var inflation = study.Averages[TreasurySeries.Inflation].Nominal.Mean;
        ledger.Simulated("inflation", inflation, Basis.Stated, cause: YieldTerms);
        Array.ForEach(TreasuryStudy.TableASeries, TableA);
        Array.ForEach(TreasuryStudy.TableBSeries, TableB);
    }

    private static string Key(TreasurySeries series) => series.ToString().ToLowerInvariant();

    private void Portfolio()
    {
        var mix = TreasuryStudy.Mix(growthShare: 0.65);
        var cause = Cause.Shown("this is arithmetic on the paper's own weights.");
        ledger.Compare("mix.shares", mix.Weight(Series.AustralianShares), Basis.Stated, cause: cause);
        ledger.Compare("mix.cash", mix.Weight(Series.Cash), Basis.Stated, cause: cause);
        ledger.Compare("mix.fee", mix.Fee, Basis.Stated, cause: cause);
    }

    private void TableA(TreasurySeries series)
    {
        var averages = study.Averages[series];
        TableACell(series, "mean", averages.Real.Mean);
        TableACell(series, "median", averages.Real.Median);
        TableACell(series, "nominal", averages.AtTargetInflation);
    }

    private void TableACell(TreasurySeries series, string column, Estimate computed)
    {
        const string solvedFor =
            "The paper raised the wage intercept by an amount that it does not print. Ours was set to give its mean.";
        var key = $"a.{Key(series)}.{column}";
        if (series == TreasurySeries.Wages)
        {
            ledger.Input(key, computed, solvedFor);
        }
        else
        {
            ledger.Simulated(key, computed, Basis.Stated, cause: YieldTerms);
        }
    }

    private void TableB(TreasurySeries series)
    {
        const string note = "Read as nominal growth, which fits; the paper's prose says real.";
        var betweenRuns = study.Averages[series].Nominal.StandardDeviation;
        var withinRuns = study.Averages[series].Deviation.Mean;
        ledger.Simulated($"b.{Key(series)}.between", betweenRuns, Basis.Inferred, note, YieldTerms);
        ledger.Simulated($"b.{Key(series)}.within", withinRuns, Basis.Inferred, note, YieldTerms);
    }

    private Cause WithoutYieldTerms()
    {
        var parameters = study.Economy.Parameters with { DividendOnYieldShock = 0, DividendOnLastYieldShock = 0 };
        var averages = study.AveragesIn(study.Economy with { Parameters = parameters });
        var deviation = averages[TreasurySeries.Growth].Deviation.Mean.ToString(Formats.Percent1);
        var growth = NoteText.Percent2(averages[TreasurySeries.Portfolio].Real.Mean.Value);
        return Cause.Conjecture(
            $"Treasury's dividend equation lacked the two yield terms, which damp share prices. "
                + $"Without them growth assets' yearly s.d. is {deviation} and the portfolio's real growth {growth}."
        );
    }
}
