using Supa.Mortality;
using static Supa.Papers.LongevityStudy;

namespace Supa.Papers;

/// <summary>The appendix's Figures 16 and 17: back-tests of the smoother, and the case against M2.</summary>
internal sealed class LongevityBacktestRows(LongevityStudy study, LedgerBuilder ledger)
{
    private const double HalfAsMuchAgain = 1.5;

    private static readonly Cause OtherPeriods = Cause.Conjecture(
        "the paper does not name its periods or ages. Ours end in 1980 and 1990, and score every age to 2008."
    );

    private static readonly Cause Ridge = Cause.Conjecture(
        "the paper's fit lay further along the ridge of M2's likelihood, "
            + "where period and cohort trends cancel and each is more volatile."
    );

    private MortalityBacktest First => study.Backtests[0];

    private MortalityBacktest Second => study.Backtests[1];

    private MortalityForecast FirstM2 => field ??= study.ForecastFrom(MortalityModel.M2, FirstBacktestEnd);

    public void Answer()
    {
        Bias();
        Coverage();
        Accuracy();
        M2Intervals();
        M2Errors();
    }

    private static double MeanLogWidth(IEnumerable<BacktestCell> cells) =>
        cells.Average(cell => Math.Log(cell.Interval.Upper / cell.Interval.Lower));

    private void Bias()
    {
        var underestimates = First.Bias > 0 && Second.Bias > 0;
        var note = Invariant($"Outcomes were {First.Bias:0.0%} and {Second.Bias:0.0%} below the median, on average.");
        ledger.Finding("f16.underestimates", underestimates, Basis.Inferred, note, OtherPeriods);
    }

    private void Coverage()
    {
        var isCovered = Math.Min(First.Coverage, Second.Coverage) >= First.Level;
        var note = Invariant($"Read as at least 90% of cells. It is {First.Coverage:0%} and {Second.Coverage:0%}.");
        ledger.Finding("f16.covered", isCovered, Basis.Inferred, note, OtherPeriods);
    }

    private void Accuracy()
    {
        var first = First.MeanAbsoluteError;
        var second = Second.MeanAbsoluteError;
        var note = Invariant($"The mean absolute error goes from {first:0.0%} to {second:0.0%}.");
        ledger.Finding("f17.better", second < first, Basis.Inferred, note, OtherPeriods);
    }

    private void M2Intervals()
    {
        var lastYear = study.Surface.Years.Last;
        var outcome = study.Surface.Slice(study.Surface.Ages, Years.From(lastYear, lastYear));
        var m2 = MortalityBacktest.Of(FirstM2, outcome, seed: study.Assumptions.Seed);
        var ratio = MeanLogWidth(m2.Cells) / MeanLogWidth(First.Cells.Where(cell => cell.Year == lastYear));
        var note = Invariant(
            $"Read as half as wide again as M3's. "
                + $"Fitted to {FirstBacktestEnd}, its intervals for {lastYear} are {ratio:0.00} times as wide."
        );
        ledger.Finding("f16.m2_wide", ratio > HalfAsMuchAgain, Basis.Inferred, note, Ridge);
    }

    private void M2Errors()
    {
        var secondM2 = study.ForecastFrom(MortalityModel.M2, SecondBacktestEnd);
        var first = study.Backtest(FirstM2, FirstBacktestEnd).MeanAbsoluteError;
        var second = study.Backtest(secondM2, SecondBacktestEnd).MeanAbsoluteError;
        var isUnstable =
            first > HalfAsMuchAgain * First.MeanAbsoluteError || second > HalfAsMuchAgain * Second.MeanAbsoluteError;
        var note = Invariant(
            $"Read as an error half as large again as M3's in either back-test. "
                + $"M2's mean absolute errors are {first:0.0%} and {second:0.0%}, "
                + $"and M3's {First.MeanAbsoluteError:0.0%} and {Second.MeanAbsoluteError:0.0%}."
        );
        ledger.Finding("f16.m2_unstable", isUnstable, Basis.Inferred, note, Ridge);
    }
}
