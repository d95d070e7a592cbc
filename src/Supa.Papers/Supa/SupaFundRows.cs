using Supa.Economy;
using Supa.Retirement;

namespace Supa.Papers;

/// <summary>
/// Table 8, and section 4.2 with its Figures 2 and 3. Each figure is computed again with the paper's lower share
/// return, to see whether that explains its gap.
/// </summary>
internal sealed class SupaFundRows(SupaStudy study, LedgerBuilder ledger)
{
    // The three percentiles that Figure 2 draws.
    private const double Low = 0.1;
    private const double Median = 0.5;
    private const double High = 0.9;

    private static readonly Cause Dividends = Cause.Shown(
        "the refitted model's shares return about 1.1 points a year more than Table 3's over a lifetime. "
            + "Lowering dividend growth to match that table (by a third of its standard error) "
            + "closes most of this gap."
    );

    private static readonly Cause MoreShares = Cause.Conjecture(
        "the paper's asset mix, which it does not give, held more shares than equal weights do. "
            + "With its lower share returns that would give its mean and a wider spread. "
            + "Matching Table 3's share return alone does not close this gap."
    );

    private SupaModel Lowered => field ??= study.WithPublishedShareReturn();

    private Outcome LoweredOld => field ??= study.Run(study.Old.Member, Lowered);

    private Outcome LoweredNew => field ??= study.Run(study.New.Member, Lowered);

    public void Answer()
    {
        Table8();
        SharedScenarios();
        QuotedDifferences();
        ThirdPartyLoss("s42.isa_nominal", "65_nominal");
        ThirdPartyLoss("s42.isa_real", "65_real");
        ThirdPartyLoss("s42.labor", "2025_real");
        Figure2Median();
        Figure2Gaps();
        Figure2Tails();
        Figure3();
    }

    /// <summary>
    /// The first age at which a percentile of the balance is zero: a year after that percentile's last, partial
    /// withdrawal.
    /// </summary>
    private static int ExhaustionAge(Outcome outcome, double probability)
    {
        var lastWithdrawal = (int)outcome.RuinAge.Quantile(probability).Value;
        return Math.Min(lastWithdrawal + 1, LastAge(outcome));
    }

    private static int LastAge(Outcome outcome) => outcome.Member.DiesAt ?? outcome.Member.FinalAge;

    private static double Balance(Outcome outcome, int age, double probability) =>
        outcome.RealBalance.At(age).Quantile(probability).Value;

    private static bool HighBalanceGrows(Outcome outcome) =>
        Balance(outcome, LastAge(outcome), High) > Balance(outcome, outcome.Member.RetirementAge, High);

    private void Table8()
    {
        foreach (var statistic in Table8Statistic.All)
        {
            OnBothSchedules($"t8.{statistic.Key}", statistic.Of);
            if (statistic.HasDifference)
            {
                Difference($"t8.{statistic.Key}.change", statistic.Key);
            }
        }
    }

    private void SharedScenarios()
    {
        static double LowerBound(Outcome outcome) => outcome.NominalRetirementBalance.Quantile(0.025).Value;
        var lowerBoundRises = LowerBound(study.New) > LowerBound(study.Old);
        var cause = Cause.Shown(
            "on shared scenarios smaller contributions give a smaller balance on every path, "
                + "so no percentile can rise. The paper's two columns must come from different scenarios."
        );
        ledger.Finding("t8.shared", lowerBoundRises, Basis.Stated, cause: cause);
    }

    // The prose gives a fall or a loss as a positive number.
    private void QuotedDifferences()
    {
        Difference("s42.length_fall", "length", sign: -1);
        Difference("s42.ruin_rise", "ruin");
        Difference("s42.65_real_loss", "65_real", sign: -1);
        Difference("s42.65_nominal_loss", "65_nominal", sign: -1);
        Difference("s42.2025_real_loss", "2025_real", sign: -1);
        Difference("s42.2025_nominal_loss", "2025_nominal", sign: -1);
    }

    private void ThirdPartyLoss(string key, string statisticKey)
    {
        ledger.Unpublished([key], "A third party's figure that the paper quotes. Its assumptions were not given.");

        var ourLoss = -Table8Statistic.WithKey(statisticKey).Difference(study.Old, study.New).Value;
        var ordersApart = Math.Abs(Math.Log10(ourLoss / ledger.Published(key)));
        ledger.Finding($"{key}.order", ordersApart < 0.5, Basis.Inferred, "Read as within a factor of √10.");
    }

    private void Figure2Median()
    {
        var exhaustedAt = ExhaustionAge(study.New, Median);
        Figure("f2.median_exhausted", exhaustedAt, ExhaustionAge(LoweredNew, Median));

        var leftOnOld = study.Old.RealBalance.At(exhaustedAt).Median;
        var remainder = Cause.Conjecture(
            "this is a remainder, read at a whole age, from a balance that falls by about $40,000 a year. "
                + "Any small change to the model moves it by that much."
        );
        ledger.Simulated("f2.median_left", leftOnOld, Basis.Inferred, cause: remainder);
    }

    private void Figure2Gaps()
    {
        double Gap(int age, double probability) =>
            Balance(study.Old, age, probability) - Balance(study.New, age, probability);
        var retirement = study.Member.RetirementAge;

        var halfway = (retirement + ExhaustionAge(study.New, Median)) / 2;
        var widens = Gap(halfway, Median) > Gap(retirement, Median);
        ledger.Finding(
            "f2.gap_grows",
            widens,
            Basis.Inferred,
            "Measured halfway from retirement to the median's exhaustion."
        );

        double[] gapsAtRetirement = [Gap(retirement, Low), Gap(retirement, Median), Gap(retirement, High)];
        ledger.Finding("f2.gap_ordered", gapsAtRetirement.AlwaysRises(), Basis.Inferred);
    }

    private void Figure2Tails()
    {
        OnBothSchedules("f2.low_exhausted", outcome => ExhaustionAge(outcome, Low));
        OnBothSchedules("f2.low_balance", outcome => outcome.RealRetirementBalance.Quantile(Low));

        var oldCause = HighBalanceGrows(LoweredOld) ? Dividends : MoreShares;
        ledger.Finding("f2.high_old_grows", HighBalanceGrows(study.Old), Basis.Inferred, cause: oldCause);

        var newCause = HighBalanceGrows(LoweredNew) ? MoreShares : Dividends;
        ledger.Finding("f2.high_new_falls", !HighBalanceGrows(study.New), Basis.Inferred, cause: newCause);

        var lasts = study.New.RuinAge.Quantile(High).Value == LastAge(study.New);
        ledger.Finding("f2.high_lasts", lasts, Basis.Inferred, cause: MoreShares);
    }

    private void Figure3()
    {
        const double million = 1e6;
        OnBothSchedules("f3.below", outcome =>
            outcome.RealRetirementBalance.Probability(balance => balance <= million)
        );
        OnBothSchedules("f3.above", outcome => outcome.RealRetirementBalance.Probability(balance => balance > million));

        var greatestGain = study.New.RealRetirementBalance.Minus(study.Old.RealRetirementBalance).Quantile(1).Value;
        ledger.Finding("f3.dominates", greatestGain < 0, Basis.Stated, "The new schedule gives less on every path.");
    }

    private void OnBothSchedules(string key, Func<Outcome, Estimate> statistic)
    {
        Figure($"{key}.old", statistic(study.Old), statistic(LoweredOld));
        Figure($"{key}.new", statistic(study.New), statistic(LoweredNew));
    }

    private void Figure(string key, Estimate computed, Estimate lowered) =>
        ledger.Simulated(key, computed, Basis.Inferred, cause: CauseOfGap(key, computed, lowered));

    // The finding t8.shared is the evidence for this note.
    private void Difference(string key, string statisticKey, double sign = 1)
    {
        const string note = "The paper's two runs did not share scenarios, so its differences carry the error of both.";
        var statistic = Table8Statistic.WithKey(statisticKey);
        var computed = statistic.Difference(study.Old, study.New) * sign;
        var lowered = statistic.Difference(LoweredOld, LoweredNew) * sign;

        var errorOfBoth = double.Hypot(statistic.Of(study.Old).StandardError, statistic.Of(study.New).StandardError);
        var cause = CauseOfGap(key, computed, lowered);
        ledger.Compare(key, computed, Basis.Inferred, note, cause, ledger.PaperError(errorOfBoth));
    }

    private Cause CauseOfGap(string key, Estimate computed, Estimate lowered) =>
        ledger.HalvesGap(key, computed.Value, lowered.Value) ? Dividends : MoreShares;
}
