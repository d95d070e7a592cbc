using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>The economy's rows rest on Appendix A. Every cameo row rests on our model standing in for RIMHYPO.</summary>
internal sealed class TreasuryLedger(TreasuryStudy study)
{
    private const int PaperPaths = 1000;

    private const string Unpublished =
        "Conjecture: RIMHYPO is unpublished, and treats something differently: the timing of cash flows, the indexation of tax and means-test limits, or the drawdown factors.";

    private readonly LedgerBuilder ledger = new("treasury");

    private RetirementIncome Twelve => study.Twelve.Real;

    private RetirementIncome Nine => study.Nine.Real;

    public Ledger Build()
    {
        Economy();
        Adequacy();
        Guarantee();
        Cushioning();
        Allocation();
        return ledger.Build(study.Assumptions != new TreasuryAssumptions());
    }

    private static Estimate Less(Estimate first, Estimate second) => new(first.Value - second.Value, double.Hypot(first.StandardError, second.StandardError));

    private static Estimate Over(Estimate first, Estimate second) =>
        new(first.Value / second.Value, first.Value / second.Value * double.Hypot(first.StandardError / first.Value, second.StandardError / second.Value));

    /// <summary>The error of a difference in medians on shared paths, from its spread over batches of them.</summary>
    private static Estimate MedianGain(Distribution after, Distribution before)
    {
        const int batches = 40;
        double Median(Distribution paths, int batch) => Distribution.Of("batch", paths.Values.Where((_, i) => i % batches == batch)).Median.Value;
        var gains = Distribution.Of("gain", Enumerable.Range(0, Math.Min(batches, after.Count)).Select(batch => Median(after, batch) - Median(before, batch)));
        return new(after.Median.Value - before.Median.Value, gains.Mean.StandardError);
    }

    private void Row(string key, Estimate computed, string cause = Unpublished, Basis basis = Basis.Inferred, string note = "") =>
        ledger.Simulated(key, computed, study.Assumptions.Paths, PaperPaths, basis, note, cause);

    private void Finding(string key, bool holds, string note = "", string cause = Unpublished) => ledger.Finding(key, holds, Basis.Inferred, note, cause);

    private void Economy()
    {
        var parameters = study.Economy.Parameters with { DividendOnYieldShock = 0, DividendOnLastYieldShock = 0 };
        var without = RunAverages.Simulate(study.Economy with { Parameters = parameters }, study.Assumptions.GrowthShare, study.Twelve.Options);
        var volatility = "Conjecture: Treasury's dividend equation lacked the two yield terms, which damp share prices. Without them growth assets' yearly s.d. is "
            + $"{without["growth"].Deviation.Mean.ToString(Formats.Percent1)} and the portfolio's real growth {Formats.Apply(without["portfolio"].Real.Mean.Value, Formats.Percent2)}.";
        Row("inflation", study.Averages["inflation"].Nominal.Mean, volatility, Basis.Stated);
        foreach (var name in TreasuryStudy.TableASeries)
        {
            var real = study.Averages[name].Real;
            foreach (var (column, value) in new[] { ("mean", real.Mean), ("median", real.Median), ("nominal", study.AtTargetInflation(name)) })
            {
                if (name == "wages")
                {
                    ledger.Input($"a.{name}.{column}", value, "The paper raised the wage intercept by an amount that it does not print. Ours was set to give its mean.");
                }
                else
                {
                    Row($"a.{name}.{column}", value, volatility, Basis.Stated);
                }
            }
        }

        foreach (var name in TreasuryStudy.TableBSeries)
        {
            const string reading = "Read as nominal growth, which fits; the paper's prose says real.";
            Row($"b.{name}.between", study.Averages[name].Nominal.StandardDeviation, volatility, note: reading);
            Row($"b.{name}.within", study.Averages[name].Deviation.Mean, volatility, note: reading);
        }

        var (growth, rest) = (TreasuryStudy.Mix(0.65), "Shown: this is arithmetic on the paper's own weights.");
        ledger.Compare("mix.shares", growth.Weight(Supa.Economy.Series.AustralianShares), Basis.Stated, cause: rest);
        ledger.Compare("mix.cash", growth.Weight(Supa.Economy.Series.Cash), Basis.Stated, cause: rest);
        ledger.Compare("mix.fee", growth.Fee, Basis.Stated, cause: rest);
    }

    private void Adequacy()
    {
        var fixedRun = study.Deterministic.Real;
        foreach (var (key, paths, standard) in new[] { ("rate", Twelve.ReplacementRate, fixedRun.ReplacementRate), ("spending", Twelve.AverageSpending, fixedRun.AverageSpending) })
        {
            Row($"{key}.median", paths.Median);
            Row($"{key}.mean", paths.Mean);
            Row($"{key}.sd", paths.StandardDeviation);
            Row($"{key}.below", Less(paths.Median, paths.Quantile(0.25)));
            Row($"{key}.above", Less(paths.Quantile(0.75), paths.Median));
            Row($"{key}.standard", paths.Probability(value => value < standard.Mean.Value) * 100);
            Finding($"{key}.skewed", paths.Mean.Value > paths.Median.Value);
        }

        Row("rate.p25", Twelve.ReplacementRate.Quantile(0.25));
        Row("rate.p75", Twelve.ReplacementRate.Quantile(0.75));
        Finding("rate.tail", Twelve.ReplacementRate.Probability(rate => rate > 1).Value > 0.1, "Read as more than a tenth of runs.");
    }

    private void Guarantee()
    {
        Row("sg.rate.gain", MedianGain(Twelve.ReplacementRate, Nine.ReplacementRate));
        Row("sg.rate.p25", Nine.ReplacementRate.Quantile(0.25));
        Row("sg.spending.p25", Nine.AverageSpending.Quantile(0.25));
        foreach (var (key, before, after) in new[] { ("rate", Nine.ReplacementRate, Twelve.ReplacementRate), ("spending", Nine.AverageSpending, Twelve.AverageSpending) })
        {
            var quartile = before.Quantile(0.25).Value;
            Row($"sg.{key}.under", after.Probability(value => value < quartile), note: "Measured against our own lower quartile at 9%.");
        }

        var gain = Twelve.AverageSpending.Median.Value - Nine.AverageSpending.Median.Value;
        Finding("sg.spending.gain", gain > 2500, $"Ours is {Formats.Apply(gain, Formats.Dollars)}.");
        Finding("sg.pension.falls", Twelve.PensionReceived.Mean.Value < Nine.PensionReceived.Mean.Value);

        // The full rate is the same on every path in wage terms, but for its supplement; so compare with a cameo who has nothing.
        var few = new RunOptions(Math.Min(study.Assumptions.Paths, PaperPaths), study.Assumptions.Seed);
        var (paid, full) = (Pension(study.Cameo), Pension(study.Cameo with { Member = study.Cameo.Member with { Salary = 0 } }));
        Fan Pension(Household household) => Projection.Run(household, study.Economy, null, few).Real.Pension;
        Row("sg.full_rate_age", paid.Steps.LastOrDefault(age => paid.At(age).Minus(full.At(age)).Median.Value < -1, study.Cameo.Member.RetirementAge - 1) + 1, note: "The age from which the median run gets the full rate.");
        ledger.Compare("sg.seniors_supplement", study.Cameo.Rules!.Find(Rule.SeniorsSupplementSingle, new(2011, 3, 20))!.Values[0], Basis.Stated, "From the rule file, whose source is the Social Security Guide.");
    }

    private void Cushioning()
    {
        var (centre, low, high) = (study.Band(0.475, 0.525), study.Band(0.175, 0.225), study.Band(0.775, 0.825));
        var total = study.Twelve.WageDeflated.TotalSpending;
        var byWages = study.Run(study.CameoWithWageIndexedLimits).WageDeflated;
        var cause = "Conjecture: RIMHYPO's means tests were more generous over time than ours, whose limits follow prices. Limits that follow wages close only part of the gap: the pension is then "
            + $"{Formats.Apply(byWages.PensionReceived.Median.Value / byWages.TotalSpending.Median.Value, Formats.Percent1)} of median spending.";
        Row("cushion.share", Over(centre.Pension, total.Median), cause);
        Row("cushion.private", Over(high.Private, low.Private), cause);
        Row("cushion.total", Over(total.Quantile(0.8), total.Quantile(0.2)));
    }

    private void Allocation()
    {
        var (target, shares) = (study.Assumptions.SpendingTarget, TreasuryStudy.GrowthShares);
        double At(double share, double spending, double level) => study.Retiree(share, spending).Real.AverageSpending.Quantile(level).Value;
        bool Best(double share, double level) => At(share, target, level) >= Math.Max(At(share, 30_000, level), At(share, 50_000, level));
        double Ruin(double share) => study.Retiree(share).YearsInRuin.Mean.Value;
        double Mean(double share) => study.Retiree(share).Real.AverageSpending.Mean.Value;
        double[] levels = [0.1, 0.25, 0.5, 0.75];

        Finding("g.low_target", At(0.6, 30_000, 0.1) > 30_001);
        Finding("g.high_target", At(0.6, 50_000, 0.9) < 49_999);
        Finding("g.best", levels.All(level => Best(0.6, level)));
        Finding("g.except", At(0.6, 50_000, 0.9) > At(0.6, target, 0.9));
        Row("g.median", study.Retiree(0.6).Real.AverageSpending.Median);
        Finding("g.all_mixes", shares.All(share => levels.Where(level => share < 0.8 || level < 0.75).All(level => Best(share, level))), "Tested at the 10th to 75th percentiles, leaving out the 75th from 80% growth.");
        Finding("h.u_shape", Ruin(0.2) > Ruin(0.6) && Ruin(1) > Ruin(0.6));
        Finding("h.best", shares.MinBy(Ruin) == 0.6);
        Finding("h.rises", shares.Zip(shares.Skip(1)).All(pair => Mean(pair.First) < Mean(pair.Second)));
        Finding("h.above_target", Mean(1) > target);
        Finding("i.p10", shares.MaxBy(share => At(share, target, 0.1)) == 0.4);
        Finding(
            "i.medians",
            shares.All(share => At(share, target, 0.5) > target - 1 == share > 0.2),
            cause: $"Conjecture: it is a near thing. At 20% growth {Formats.Apply(study.Retiree(0.2).RuinProbability.Value, Formats.Percent1)} of our runs fall short, so a slightly lower pension would tip the median.");
        Finding("i.bequests", shares.Zip(shares.Skip(1)).All(pair => study.Retiree(pair.First).Real.Bequest.Mean.Value < study.Retiree(pair.Second).Real.Bequest.Mean.Value));
    }
}
