using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Papers;

/// <summary>Every row is inferred: the data are a later release than the paper's, and its central forecast was never published.</summary>
internal sealed class LongevityLedger(LongevityStudy study)
{
    private const int PaperPaths = 10_000;

    private const string Release = "Conjecture: the paper used the Human Mortality Database of 2013, which has since been revised, and does not give its weights or constraints.";
    private const string StandIn = "A Booth-Maindonald-Smith fit stands in for Tickle and Booth's unpublished forecast.";

    private readonly LedgerBuilder ledger = new("longevity");

    private bool HasData => !study.Surface.IsSynthetic;

    public Ledger Build()
    {
        Shocks();
        Simulations();
        Table2();
        if (HasData)
        {
            Improvements();
            Table1();
            new LongevityAppendix(study, ledger, Release).Answer();
        }
        else
        {
            string[] fitted = ["f1.", "f2.", "f3.", "t1.", "f11.", "t3.", "f14.", "f15.", "f16.", "f17."];
            ledger.Keys.Where(key => fitted.Any(prefix => key.StartsWith(prefix, StringComparison.Ordinal))).ToList().ForEach(key => ledger.NeedsData(key, Basis.Inferred, "mortality"));
        }

        return ledger.Build(study.Assumptions != new LongevityAssumptions());
    }

    private void Finding(string key, bool holds, InvariantText note, string cause = Release) => ledger.Finding(key, holds, Basis.Inferred, Invariant(note), cause);

    private void Improvements()
    {
        var (crude, smooth) = (study.Surface.DeathProbabilities().Improvements(), study.Smoothed.DeathProbabilities().Improvements());
        var (along, share) = (crude.AlongCohorts(), crude.Cells.Average(cell => cell.Value > 0 ? 1.0 : 0));
        Finding("f1.cohort", along.LjungBox(1).PValue < LongevityAppendix.Significance, $"Along a cohort, one year's improvement has a correlation of {along.Autocorrelation(1).ToString("0.00")} with the next.");
        Finding("f2.improves", share > 0.5, $"It improves in {share:0%} of cells.");
        var correlation = MathNet.Numerics.Statistics.Correlation.Pearson(crude.Cells.Select(cell => cell.Value), crude.Cells.Select(cell => smooth[cell.Age, cell.Year]));
        Finding("f3.resembles", correlation > 0.5, $"Read as a correlation above 0.5. It is {correlation:0.00}.");
    }

    private void Shocks()
    {
        var shocks = study.Pool.Series();
        Finding("f4.not_normal", shocks.JarqueBera().PValue < LongevityAppendix.Significance, $"Jarque-Bera is {shocks.JarqueBera().Statistic:0.0}, from an excess kurtosis of {shocks.ExcessKurtosis:0.00}.");
        Finding(
            "s7.independent",
            shocks.LjungBox(10).PValue > LongevityAppendix.Significance,
            $"Ljung-Box to lag 10 is {shocks.LjungBox(10).Statistic:0}.",
            Invariant($"Shown: at one age, X has a lag-1 autocorrelation of {shocks.Autocorrelation(1).ToString("0.00")}. X is a difference of noisy rates, and differenced noise has -0.5. Table 1 cannot detect that."));
    }

    private void Table1()
    {
        var anova = study.Table1;
        (string Key, double PValue)[] tests =
            [("continuous.year", anova.YearTrend.PValue), ("continuous.age", anova.AgeTrend.PValue), ("discrete.year", anova.YearLevels.PValue), ("discrete.age", anova.AgeLevels.PValue)];
        Array.ForEach(tests, test => ledger.Compare($"t1.{test.Key}", test.PValue, Basis.Inferred, cause: Release));
        Finding("t1.unrelated", tests.All(test => test.PValue > 0.05), $"Every p-value is above 5%.");
    }

    private void Simulations()
    {
        static double Width(Distribution values) => values.Quantile(0.9).Value - values.Quantile(0.1).Value;
        var (separate, shared) = (Width(study.ByAge.Value), Width(study.Shared.Value));
        Finding("f9.narrower", separate < shared, $"The annuity's 80% interval is {separate:0.00} wide against {shared:0.00}.");

        var (age, seed) = (study.Annuity.Age, study.Assumptions.Seed);
        var (overlay, own) = (study.Shared.Mortality.SimulateAge(age, study.Horizon, PaperPaths, seed), study.Central.Forecast(driftUncertainty: true).SimulateAge(age, study.Horizon, PaperPaths, seed));
        double Gap(double level) => overlay.Quantiles(level).Zip(own.Quantiles(level), (ours, theirs) => Math.Abs((ours / theirs) - 1)).Max();
        var gap = Math.Max(Gap(0.1), Gap(0.9));
        Finding("f12.close", gap < 0.1, $"Read as each end within 10% in every year. The widest gap is {gap:0.0%}, against the stand-in's intervals with drift uncertainty.", $"Conjecture: {StandIn}");

        if (HasData)
        {
            var observed = study.Surface.DeathProbabilities().Crossovers().LongestRun;
            var simulated = study.ByAge.Mortality.SimulateSurfaces(study.Surface.Ages, study.Horizon, seed: seed).Min(surface => surface.Crossovers().LongestRun);
            Finding("f11.sustained", simulated > observed, $"The longest crossover in the data lasts {observed} years. Each of 100 simulations has one of {simulated} or more.");
        }
    }

    private void Table2()
    {
        var (annuity, shared) = (study.Annuity, study.Shared);
        ledger.Compare("t2.central.e", shared.CentralExpectancy, Basis.Inferred, StandIn);
        ledger.Compare("t2.central.a", shared.CentralValue, Basis.Inferred, StandIn);

        var (cut, divided) = (study.Central.ApraStress(), study.Central.Stressed(1 / 1.2));
        var apra = Invariant($"Conjecture: the paper divided the rates by 1.2, a fall of 16.7% and not 20%. That gives {(annuity.Expectancy(divided) / shared.CentralExpectancy) - 1:0.00%} and {(annuity.Value(divided) / shared.CentralValue) - 1:0.00%}.");
        Stressed("t2.apra.e", annuity.Expectancy(cut), shared.CentralExpectancy, apra, "s5.apra.e");
        Stressed("t2.apra.a", annuity.Value(cut), shared.CentralValue, apra, "s5.apra.a");

        var width = study.ByAge.ExpectancyChange(0.9).Value - study.ByAge.ExpectancyChange(0.1).Value;
        var offset = Invariant(
            $"Conjecture: the paper's pool, from an earlier release of the data, had a slightly lower mean, which accumulates over the years and moves these narrow intervals bodily. Their width agrees: {width:0.00%} of life expectancy from the 10th to the 90th percentile, against {ledger.Published("t2.by_age.90.e.change") - ledger.Published("t2.by_age.10.e.change"):0.00%}.");
        foreach (var (structure, outcome, cause) in new[] { ("by_age", study.ByAge, offset), ("shared", shared, Release) })
        {
            foreach (var (percentile, level) in LongevityStudy.Percentiles)
            {
                var quoted = outcome == shared && level == AnnuityOutcome.ApraSufficiency;
                Stressed($"t2.{structure}.{percentile}.e", outcome.Expectancy.Quantile(level), outcome.CentralExpectancy, cause, quoted ? "s5.shared.e" : null);
                Stressed($"t2.{structure}.{percentile}.a", outcome.Value.Quantile(level), outcome.CentralValue, cause, quoted ? "s5.shared.a" : null);
            }
        }

        var blocks = study.Run(study.Pool.Bootstrap(blockYears: 5));
        Finding(
            "s5.insufficient",
            shared.EquivalentStress().Value > 0.2,
            $"By the paper's method the stress would have to be {shared.EquivalentStress().Value:0.0%}. With the shocks drawn in five-year blocks, which keeps their autocorrelation, it would be {blocks.EquivalentStress().Value:0.0%}.");
    }

    /// <summary>A level, its change from the central estimate, and the same change where the text repeats it.</summary>
    private void Stressed(string key, Estimate level, double central, string cause, string? quotedKey)
    {
        foreach (var changeKey in new[] { $"{key}.change", quotedKey }.OfType<string>())
        {
            ledger.Simulated(changeKey, AnnuityOutcome.Change(level, central), study.Assumptions.Paths, PaperPaths, Basis.Inferred, cause: cause);
        }

        ledger.FollowChange(key, level, $"{key}.change");
    }
}
