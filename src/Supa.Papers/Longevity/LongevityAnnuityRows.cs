using Supa.Mortality;
using Supa.Simulation;
using static Supa.Papers.LongevityLedger;

namespace Supa.Papers;

/// <summary>Figure 9 and section 5: the simulated annuity, beside the central forecast and APRA's stress.</summary>
internal sealed class LongevityAnnuityRows(LongevityStudy study, LedgerBuilder ledger)
{
    private const string StandIn =
        "A Booth-Maindonald-Smith fit stands in for Tickle and Booth's unpublished forecast.";
    private const double ApraFall = 0.2;

    // Table 2's e and a.
    private double CentralExpectancy => study.Shared.CentralExpectancy;

    private double CentralValue => study.Shared.CentralValue;

    public void Answer()
    {
        Figure9();
        Figure12();
        ledger.Compare("t2.central.e", CentralExpectancy, Basis.Inferred, StandIn);
        ledger.Compare("t2.central.a", CentralValue, Basis.Inferred, StandIn);
        ApraStress();
        Bootstrap("t2.by_age", study.ByAge, LowerMean());
        Bootstrap("t2.shared", study.Shared, LaterRelease);
        QuotedBootstrap();
        Sufficiency();
    }

    private void Figure9()
    {
        static double Width(Distribution values) => values.Quantile(0.9).Value - values.Quantile(0.1).Value;
        var byAge = Width(study.ByAge.Value);
        var shared = Width(study.Shared.Value);
        var note = Invariant($"The annuity's 80% interval is {byAge:0.00} wide against {shared:0.00}.");
        ledger.Finding("f9.narrower", byAge < shared, Basis.Inferred, note, LaterRelease);
    }

    private void Figure12()
    {
        Fan Rates(IMortality mortality) =>
            mortality.SimulateAge(study.Annuity.Age, study.Horizon, PaperPaths, study.Assumptions.Seed);
        var bootstrap = Rates(study.Shared.Mortality);
        var standIn = Rates(study.Central.Forecast(driftUncertainty: true));
        double WidestGap(double level) =>
            bootstrap.Quantiles(level).Zip(standIn.Quantiles(level), (ours, its) => Math.Abs((ours / its) - 1)).Max();

        var gap = Math.Max(WidestGap(0.1), WidestGap(0.9));
        var note = Invariant(
            $"Read as each end within 10% in every year. The widest gap is {gap:0.0%}, "
                + $"against the stand-in's intervals with drift uncertainty."
        );
        ledger.Finding("f12.close", gap < 0.1, Basis.Inferred, note, Cause.Conjecture(StandIn));
    }

    private void ApraStress()
    {
        var divided = study.Central.Stressed(1 / (1 + ApraFall));
        var expectancyRise = (study.Annuity.Expectancy(divided) / CentralExpectancy) - 1;
        var valueRise = (study.Annuity.Value(divided) / CentralValue) - 1;
        var cause = Cause.Conjecture(
            $"the paper divided the rates by 1.2, a fall of 16.7% and not 20%. "
                + $"That gives {expectancyRise:0.00%} and {valueRise:0.00%}."
        );

        var stressed = study.Central.ApraStress();
        var expectancy = study.Annuity.Expectancy(stressed);
        var value = study.Annuity.Value(stressed);
        LevelAndChange("t2.apra.e", expectancy, CentralExpectancy, cause);
        LevelAndChange("t2.apra.a", value, CentralValue, cause);
        Change("s5.apra.e", expectancy, CentralExpectancy, cause);
        Change("s5.apra.a", value, CentralValue, cause);
    }

    private void Bootstrap(string prefix, AnnuityOutcome outcome, Cause cause)
    {
        foreach (var (key, level) in LongevityStudy.Table2Percentiles)
        {
            LevelAndChange($"{prefix}.{key}.e", outcome.Expectancy.Quantile(level), outcome.CentralExpectancy, cause);
            LevelAndChange($"{prefix}.{key}.a", outcome.Value.Quantile(level), outcome.CentralValue, cause);
        }
    }

    private void QuotedBootstrap()
    {
        const double level = AnnuityOutcome.ApraSufficiency;
        Change("s5.shared.e", study.Shared.Expectancy.Quantile(level), CentralExpectancy, LaterRelease);
        Change("s5.shared.a", study.Shared.Value.Quantile(level), CentralValue, LaterRelease);
    }

    private Cause LowerMean()
    {
        var width = study.ByAge.ExpectancyChange(0.9).Value - study.ByAge.ExpectancyChange(0.1).Value;
        var printedWidth = ledger.Published("t2.by_age.90.e.change") - ledger.Published("t2.by_age.10.e.change");
        return Cause.Conjecture(
            $"the paper's pool, from an earlier release of the data, had a slightly lower mean, "
                + $"which accumulates over the years and moves these narrow intervals bodily. Their width agrees: "
                + $"{width:0.00%} of life expectancy from the 10th to the 90th percentile, "
                + $"against {printedWidth:0.00%}."
        );
    }

    private void Sufficiency()
    {
        var fallNeeded = study.Shared.EquivalentStress().Value;
        var fallInBlocks = study.Run(study.Pool.Bootstrap(blockYears: 5)).EquivalentStress().Value;
        var note = Invariant(
            $"By the paper's method the stress would have to be {fallNeeded:0.0%}. With the shocks drawn in "
                + $"five-year blocks, which keeps their autocorrelation, it would be {fallInBlocks:0.0%}."
        );
        ledger.Finding("s5.insufficient", fallNeeded > ApraFall, Basis.Inferred, note, LaterRelease);
    }

    private void LevelAndChange(string key, Estimate level, double central, Cause cause)
    {
        Change($"{key}.change", level, central, cause);
        ledger.FollowChange(key, level, $"{key}.change");
    }

    private void Change(string key, Estimate level, double central, Cause cause) =>
        ledger.Simulated(key, AnnuityOutcome.Change(level, central), Basis.Inferred, cause: cause);
}
