using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;
using static Supa.Papers.TreasuryLedger;

namespace Supa.Papers;

/// <summary>Sections 3 to 5: the cameo's adequacy, the rise in the guarantee, and the Age Pension's cushion.</summary>
internal sealed class TreasuryCameoRows(TreasuryStudy study, LedgerBuilder ledger)
{
    private RetirementIncome Twelve => study.Twelve.Real;

    private RetirementIncome Nine => study.Nine.Real;

    public void Answer()
    {
        Adequacy("rate", income => income.ReplacementRate);
        Adequacy("spending", income => income.AverageSpending);
        ReplacementRates();
        LowerQuartile("sg.rate", income => income.ReplacementRate);
        LowerQuartile("sg.spending", income => income.AverageSpending);
        GuaranteeGains();
        FullRateAge();
        SeniorsSupplement();
        Cushioning();
    }

    // The errors of a difference and of a ratio, with the two taken as independent.
    private static Estimate Difference(Estimate first, Estimate second) =>
        new(first.Value - second.Value, double.Hypot(first.StandardError, second.StandardError));

    private static Estimate Ratio(Estimate first, Estimate second)
    {
        var ratio = first.Value / second.Value;
        var relativeError = double.Hypot(first.StandardError / first.Value, second.StandardError / second.Value);
        return new(ratio, ratio * relativeError);
    }

    /// <summary>
    /// A difference in medians on shared paths. Its error comes from its spread over batches of them.
    /// </summary>
    private static Estimate MedianGain(Distribution after, Distribution before)
    {
        const int batches = 40;
        static double Median(Distribution paths, int batch) =>
            Distribution.Of("batch", paths.Values.Where((_, path) => path % batches == batch)).Median.Value;

        var gains = Enumerable
            .Range(0, Math.Min(batches, after.Count))
            .Select(batch => Median(after, batch) - Median(before, batch));
        var error = Distribution.Of("gain", gains).Mean.StandardError;
        return new(after.Median.Value - before.Median.Value, error);
    }

    /// <summary>Charts A and B.</summary>
    private void Adequacy(string key, Func<RetirementIncome, Distribution> measure)
    {
        var runs = measure(Twelve);
        Figure($"{key}.median", runs.Median);
        Figure($"{key}.mean", runs.Mean);
        Figure($"{key}.sd", runs.StandardDeviation);
        Figure($"{key}.below", Difference(runs.Median, runs.Quantile(0.25)));
        Figure($"{key}.above", Difference(runs.Quantile(0.75), runs.Median));
        Finding($"{key}.skewed", runs.Mean.Value > runs.Median.Value);

        var standardRun = measure(study.Deterministic.Real).Mean.Value;
        var itsPercentile = runs.Probability(value => value < standardRun) * 100;
        Figure($"{key}.standard", itsPercentile);
    }

    private void ReplacementRates()
    {
        var rates = Twelve.ReplacementRate;
        Figure("rate.p25", rates.Quantile(0.25));
        Figure("rate.p75", rates.Quantile(0.75));
        Finding("rate.tail", rates.Probability(rate => rate > 1).Value > 0.1, "Read as more than a tenth of runs.");
    }

    /// <summary>Charts C and D.</summary>
    private void LowerQuartile(string key, Func<RetirementIncome, Distribution> measure)
    {
        var quartileAtNine = measure(Nine).Quantile(0.25);
        Figure($"{key}.p25", quartileAtNine);

        var stillUnder = measure(Twelve).Probability(value => value < quartileAtNine.Value);
        Figure($"{key}.under", stillUnder, "Measured against our own lower quartile at 9%.");
    }

    private void GuaranteeGains()
    {
        Figure("sg.rate.gain", MedianGain(Twelve.ReplacementRate, Nine.ReplacementRate));

        var gain = Twelve.AverageSpending.Median.Value - Nine.AverageSpending.Median.Value;
        Finding("sg.spending.gain", gain > 2500, $"Ours is {Formats.Apply(gain, Formats.Dollars)}.");
        Finding("sg.pension.falls", Twelve.PensionReceived.Mean.Value < Nine.PensionReceived.Mean.Value);
    }

    // The full rate is the same on every path in wage terms, but for its supplement; so compare with a cameo who has
    // nothing.
    private void FullRateAge()
    {
        var fewPaths = study.Options with { Paths = Math.Min(study.Assumptions.Paths, PaperPaths) };
        Fan Pension(Household household) => Projection.Run(household, study.Economy, null, fewPaths).Real.Pension;
        var cameo = study.Cameo;
        var paid = Pension(cameo);
        var full = Pension(cameo with { Member = cameo.Member with { Salary = 0 } });

        bool IsOverADollarShort(int age) => paid.At(age).Minus(full.At(age)).Median.Value < -1;
        var lastAgeShort = paid.Steps.LastOrDefault(IsOverADollarShort, cameo.Member.RetirementAge - 1);
        Figure("sg.full_rate_age", lastAgeShort + 1, "The age from which the median run gets the full rate.");
    }

    private void SeniorsSupplement()
    {
        const string note = "From the rule file, whose source is the Social Security Guide.";
        var supplement = study.Rules.Find(Rule.SeniorsSupplementSingle, new(2011, 3, 20))!.Values[0];
        ledger.Compare("sg.seniors_supplement", supplement, Basis.Stated, note);
    }

    /// <summary>Chart F. The runs at a percentile are the twentieth of them that is centred on it.</summary>
    private void Cushioning()
    {
        var at20th = SpendingBand.Of(study.Twelve, 0.175, 0.225);
        var at50th = SpendingBand.Of(study.Twelve, 0.475, 0.525);
        var at80th = SpendingBand.Of(study.Twelve, 0.775, 0.825);
        var total = study.Twelve.WageDeflated.TotalSpending;

        var cause = LooserMeansTests();
        ledger.Simulated("cushion.share", Ratio(at50th.Pension, total.Median), Basis.Inferred, cause: cause);
        ledger.Simulated("cushion.private", Ratio(at80th.Private, at20th.Private), Basis.Inferred, cause: cause);
        Figure("cushion.total", Ratio(total.Quantile(0.8), total.Quantile(0.2)));
    }

    private Cause LooserMeansTests()
    {
        var totals = study.Run(study.CameoWithWageIndexedLimits).WageDeflated;
        var pensionShare = totals.PensionReceived.Median.Value / totals.TotalSpending.Median.Value;
        return Cause.Conjecture(
            $"RIMHYPO's means tests were more generous over time than ours, whose limits follow prices. "
                + $"Limits that follow wages close only part of the gap: "
                + $"the pension is then {NoteText.Percent(pensionShare)} of median spending."
        );
    }

    private void Figure(string key, Estimate computed, string note = "") =>
        ledger.Simulated(key, computed, Basis.Inferred, note, Rimhypo);

    private void Finding(string key, bool holds, string note = "") =>
        ledger.Finding(key, holds, Basis.Inferred, note, Rimhypo);
}
