using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>Every row rests on the inferred window, and the fund's rows on an inferred asset mix and mortality too.</summary>
internal sealed class SupaLedger(SupaStudy study)
{
    private const int PaperPaths = 10_000;

    private const string Dividends =
        "Shown: the refitted model's shares return about 1.1 points a year more than Table 3's over a lifetime. Lowering dividend growth to match that table "
        + "(by a third of its standard error) closes most of this gap.";

    private const string Spread =
        "Conjecture: the paper's asset mix, which it does not give, held more shares than equal weights do. With its lower share returns that would give its mean and a wider spread. "
        + "Matching Table 3's share return alone does not close this gap.";

    private const string ShortRate =
        "Conjecture: the paper's short-rate equation differs from our reading of it. As printed, it adds inflation again every year and gives a cash return of 13%.";

    private const string Indexes = "Conjecture: the paper's index series were not quite these public ones.";

    private readonly LedgerBuilder ledger = new("supa");

    private SupaModel Lowered => field ??= study.WithPublishedShareReturn();

    private Outcome LoweredOld => field ??= study.Run(study.Old.Member, Lowered);

    private Outcome LoweredNew => field ??= study.Run(study.New.Member, Lowered);

    public Ledger Build()
    {
        Table3();
        Table8();
        Comments();
        Figure2();
        Figure3();

        // With no rules, an unset tax is a tax of zero.
        static SupaAssumptions Explicit(SupaAssumptions given) =>
            given with { Member = given.Member with { ContributionsTax = given.Member.ContributionsTax ?? 0, EarningsTax = given.Member.EarningsTax ?? 0 } };
        return ledger.Build(Explicit(study.Assumptions) != Explicit(new()));
    }

    private static Estimate Millionaires(Outcome outcome) => outcome.RealRetirementBalance.Probability(balance => balance > 1e6);

    private static Estimate Below(Outcome outcome) => outcome.RealRetirementBalance.Probability(balance => balance <= 1e6);

    /// <summary>The first age at which a percentile of the balance is zero: a year after that percentile's last, partial withdrawal.</summary>
    private static int ExhaustionAge(Outcome outcome, double probability) => Math.Min((int)outcome.RuinAge.Quantile(probability).Value + 1, outcome.Member.FinalAge);

    private static Fan Balance(Outcome outcome) => outcome.RealBalance;

    private void Simulated(string key, Estimate computed, string cause, string note = "") => ledger.Simulated(key, computed, study.Assumptions.Paths, PaperPaths, Basis.Inferred, note, cause);

    /// <summary>A cause counts as shown only where removing it closes more than half of the gap.</summary>
    private bool Halves(string key, double computed, double without) => Math.Abs(without - ledger.Published(key)) < Math.Abs(computed - ledger.Published(key)) / 2;

    private string Cause(string key, double computed, double lowered) => Halves(key, computed, lowered) ? Dividends : Spread;

    private void BothSchedules(string key, Func<Outcome, Estimate> statistic, string note = "")
    {
        foreach (var (schedule, outcome, lowered) in new[] { ("old", study.Old, LoweredOld), ("new", study.New, LoweredNew) })
        {
            var computed = statistic(outcome);
            Simulated($"{key}.{schedule}", computed, Cause($"{key}.{schedule}", computed.Value, statistic(lowered).Value), note);
        }
    }

    // The paper's two runs did not share scenarios (see the finding t8.shared), so their errors do not cancel in its differences.
    private void Change(string key, string statisticKey, double sign = 1)
    {
        var statistic = Table8Statistic.All.Single(line => line.Key == statisticKey);
        var change = statistic.Change(study.Old, study.New)!.Value * sign;
        var paperError = double.Hypot(statistic.Of(study.Old).StandardError, statistic.Of(study.New).StandardError) * Math.Sqrt((double)study.Assumptions.Paths / PaperPaths);
        ledger.Compare(key, change, Basis.Inferred, "The paper's two runs did not share scenarios, so its differences carry the error of both.", Cause(key, change.Value, sign * statistic.Change(LoweredOld, LoweredNew)!.Value.Value), paperError);
    }

    private void Table3()
    {
        foreach (var series in SupaStudy.Table3Series)
        {
            var key = $"t3.{series.Key()}";
            var (mean, deviation) = study.Scenarios.Moments(series);
            var cause = series is Series.AustralianShares or Series.InternationalShares
                ? $"Conjecture: the paper estimated its dividend equation differently. Mean real dividend growth is {study.Economy.Fit.Parameter("mu_d").ToString(Formats.Percent1)}, so its standard error dwarfs this gap; international shares inherit it."
                : ShortRate;
            var lifetime = study.LifetimeScenarios.Moments(series).Mean.Value;
            var horizon = $"Shown: section 3.1 says that Table 3 averages 20 years, but section 4 says 85. Over 85 years this mean is {Formats.Apply(lifetime, Formats.Percent2)}, as the low rates of 2013 weigh less.";
            Simulated($"{key}.generated_mean", mean, Halves($"{key}.generated_mean", mean.Value, lifetime) ? horizon : cause);
            Simulated($"{key}.generated_sd", deviation, cause);

            var actual = study.History.IsSynthetic || double.IsNaN(study.History.Value(series, study.Assumptions.Window.First)) ? null : study.History.Moments(series, study.Assumptions.Window);
            foreach (var (moment, value) in new[] { ("mean", actual?.Mean), ("sd", actual?.StandardDeviation) })
            {
                if (value is null)
                {
                    ledger.NeedsData($"{key}.actual_{moment}", Basis.Inferred, series is Series.PriceInflation or Series.WageInflation or Series.Cash ? ["economy"] : ["economy", "markets"]);
                }
                else
                {
                    ledger.Compare($"{key}.actual_{moment}", value.Value, Basis.Inferred, cause: series == Series.Cash ? "Conjecture: the paper's cash figures are not this average of two June bill rates." : Indexes);
                }
            }
        }
    }

    private void Table8()
    {
        foreach (var statistic in Table8Statistic.All)
        {
            BothSchedules($"t8.{statistic.Key}", statistic.Of);
            if (statistic.Probability is null)
            {
                Change($"t8.{statistic.Key}.change", statistic.Key);
            }
        }

        var (before, after) = (study.Old.NominalRetirementBalance, study.New.NominalRetirementBalance);
        ledger.Finding(
            "t8.shared",
            after.Quantile(0.025).Value > before.Quantile(0.025).Value,
            Basis.Stated,
            cause: "Shown: on shared scenarios smaller contributions give a smaller balance on every path, so no percentile can rise. The paper's two columns must come from different scenarios.");
    }

    private void Comments()
    {
        Change("s42.length_fall", "length", -1);
        Change("s42.ruin_rise", "ruin");
        Change("s42.65_real_loss", "65_real", -1);
        Change("s42.65_nominal_loss", "65_nominal", -1);
        Change("s42.2025_real_loss", "2025_real", -1);
        Change("s42.2025_nominal_loss", "2025_nominal", -1);
        foreach (var (key, statistic) in new[] { ("s42.isa_nominal", "65_nominal"), ("s42.isa_real", "65_real"), ("s42.labor", "2025_real") })
        {
            var loss = -Table8Statistic.All.Single(line => line.Key == statistic).Change(study.Old, study.New)!.Value.Value;
            ledger.Unpublished(key, "A third party's figure that the paper quotes. Its assumptions were not given.");
            ledger.Finding($"{key}.order", Math.Abs(Math.Log10(loss / ledger.Published(key))) < 0.5, Basis.Inferred, "Read as within a factor of √10.");
        }
    }

    private void Figure2()
    {
        var retirement = study.Member.RetirementAge;
        Estimate Left(Outcome old, Outcome now) => Balance(old).At(ExhaustionAge(now, 0.5)).Median;
        var median = ExhaustionAge(study.New, 0.5);
        Simulated("f2.median_exhausted", median, Cause("f2.median_exhausted", median, ExhaustionAge(LoweredNew, 0.5)));
        Simulated(
            "f2.median_left",
            Left(study.Old, study.New),
            "Conjecture: this is a remainder, read at a whole age, from a balance that falls by about $40,000 a year. Any small change to the model moves it by that much.");
        BothSchedules("f2.low_exhausted", outcome => ExhaustionAge(outcome, 0.1));
        BothSchedules("f2.low_balance", outcome => outcome.RealRetirementBalance.Quantile(0.1));

        bool Grows(Outcome outcome) => Balance(outcome).At(outcome.Member.FinalAge).Quantile(0.9).Value > Balance(outcome).At(retirement).Quantile(0.9).Value;
        double Gap(int age, double probability) => Balance(study.Old).At(age).Quantile(probability).Value - Balance(study.New).At(age).Quantile(probability).Value;
        var midway = (retirement + median) / 2;
        ledger.Finding("f2.gap_grows", Gap(midway, 0.5) > Gap(retirement, 0.5), Basis.Inferred, "Measured halfway from retirement to the median's exhaustion.");
        ledger.Finding("f2.gap_ordered", Gap(retirement, 0.1) < Gap(retirement, 0.5) && Gap(retirement, 0.5) < Gap(retirement, 0.9), Basis.Inferred);
        ledger.Finding("f2.high_old_grows", Grows(study.Old), Basis.Inferred, cause: Grows(LoweredOld) ? Dividends : Spread);
        ledger.Finding("f2.high_new_falls", !Grows(study.New), Basis.Inferred, cause: !Grows(LoweredNew) ? Dividends : Spread);
        ledger.Finding("f2.high_lasts", study.New.RuinAge.Quantile(0.9).Value == study.Member.FinalAge, Basis.Inferred, cause: Spread);
    }

    private void Figure3()
    {
        BothSchedules("f3.below", Below);
        BothSchedules("f3.above", Millionaires);
        ledger.Finding("f3.dominates", study.New.RealRetirementBalance.Minus(study.Old.RealRetirementBalance).Quantile(1).Value < 0, Basis.Stated, "The new schedule gives less on every path.");
    }
}
