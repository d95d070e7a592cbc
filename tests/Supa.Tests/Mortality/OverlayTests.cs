using Supa.Data;
using Supa.Finance;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Tests;

public class OverlayTests
{
    private static readonly LeeCarter Central = Calibrations.LongevityForecast;
    private static readonly ShockPool Pool = Calibrations.LongevityShocks;
    private static readonly CohortAnnuity Annuity = new(65, 2010, InterestRate.Effective(0.04), 31);

    [Theory]
    [InlineData("Xt same-age pooled raw")]
    [InlineData("X same-age pooled raw")]
    [InlineData("Xt same-age C0=1 in 2010")]
    [InlineData("Xt same-age E[e^X]=1")]
    [InlineData("X same-age E[e^X]=1")]
    [InlineData("Xt moving block 2 (same age)")]
    [InlineData("Xt moving block 5 (same age)")]
    [InlineData("Xt moving block 10 (same age)")]
    [InlineData("LC-BMS 1985-2009 own random walk")]
    [InlineData("LC-BMS 1985-2009 + drift error")]
    public void Percentiles_agree_with_the_reference_readings(string reading)
    {
        var row = Outside.ReferenceRows("longevity-bootstrap-readings.csv", "reading").Single(row => row.Text("reading") == reading);
        bool Says(string text) => reading.Contains(text, StringComparison.Ordinal);
        var shocks = Pool.Bootstrap(Says("block") ? int.Parse(reading.Split(' ')[3], CultureInfo.InvariantCulture) : 1, recentred: Says("E[e^X]"));
        IMortalityForecast mortality = Says("LC-BMS") ? Central.Forecast(Says("drift")) : Central.Overlay(shocks, Says("C0=1") ? 2011 : 2010, Says("Xt") ? ShockStructure.Shared : ShockStructure.ByAge);
        var outcome = Annuity.Simulate(mortality, 30_000);
        foreach (var (column, level) in new[] { ("10", 0.1), ("50", 0.5), ("90", 0.9), ("995", 0.995) })
        {
            Expect.WithinError(row.Number($"e{column}") / 100, outcome.ExpectancyChange(level));
            Expect.WithinError(row.Number($"a{column}") / 100, outcome.Capital(level));
        }
    }

    [Fact]
    public void Kollers_factor_is_lognormal_with_mean_one()
    {
        var factor = Central.Overlay(new LognormalShocks(0.05), 2010).SimulateRatio(65, Years.From(2009, 2025), 40_000);
        Assert.Equal(1, factor.At(2009).Quantile(0.9).Value, 1e-12);
        Expect.WithinError(1, factor.At(2025).Mean);
        Expect.WithinError(0.2, factor.At(2025).Select("Log", Math.Log).StandardDeviation);
    }

    [Fact]
    public void Blocks_keep_shocks_that_cancel_and_recentring_removes_drift()
    {
        var alternating = new ShockPool("Alternating", [[0.3, -0.1, 0.3, -0.1], [-0.1, 0.3]], [], []);
        static Distribution Factor(MortalityShocks shocks) => Central.Overlay(shocks, 2010).SimulateRatio(65, Years.From(2013, 2013), 20_000).At(2013);
        Assert.All(Factor(alternating.Bootstrap(2)).Values, factor => Assert.Equal(Math.Exp(0.4), factor, 1e-10));
        Assert.Equal(1, Factor(alternating.Bootstrap(2, recentred: true)).Mean.Value, 1e-10);
        Expect.WithinError(Math.Pow((Math.Exp(0.3) + Math.Exp(-0.1)) / 2, 4), Factor(alternating.Bootstrap()).Mean);
        Expect.WithinError(1, Factor(alternating.Bootstrap(recentred: true)).Mean);
        Expect.Refusal(() => alternating.Bootstrap(5), "1 to 4");
    }

    [Fact]
    public void Shared_shocks_move_every_age_alike_and_separate_ones_do_not()
    {
        static double Gap(ShockStructure structure) => Central.Overlay(Pool.Bootstrap(), 2010, structure).SimulateSurfaces(Ages.From(60, 80), Years.From(2010, 2020), paths: 3)
            .Max(q => Math.Abs((q[60, 2020] / Central.DeathProbability(60, 2020)) - (q[80, 2020] / Central.DeathProbability(80, 2020))));
        Assert.Equal(0, Gap(ShockStructure.Shared), 1e-10);
        Assert.True(Gap(ShockStructure.ByAge) > 0.01);
    }

    [Fact]
    public void A_flat_stress_is_its_own_equivalent_and_APRAs_has_the_reference_effect()
    {
        // An independent NumPy calculation: a 20% fall adds 5.46% to e = 22.651 and 3.76% to a = 14.171.
        Assert.Equal(22.651, Annuity.Expectancy(Central), 5e-4);
        Assert.Equal(14.171, Annuity.Value(Central), 5e-4);
        Assert.Equal(1.0546, Annuity.Expectancy(Central.ApraStress()) / Annuity.Expectancy(Central), 5e-5);
        Assert.Equal(1.0376, Annuity.Value(Central.ApraStress()) / Annuity.Value(Central), 5e-5);

        var onceOnly = new ShockPool("A fall of 30%, once", [[Math.Log(0.7), .. new double[30]]], [], []).Bootstrap(31);
        var outcome = Annuity.Simulate(Central.Overlay(onceOnly, 2010), 200);
        Assert.Equal(0.3, outcome.EquivalentStress().Value, 1e-8);
        Assert.Equal(0, outcome.ApraCoverage().Value);
        Assert.Equal(Central.Stressed(0.7).CohortTable(65, 2010).Survival(65, 20), outcome.Survival.At(85).Median.Value, 1e-12);
    }

    [Fact]
    public void Probabilities_held_at_one_are_counted()
    {
        Assert.Empty(Annuity.Simulate(Central.Overlay(new LognormalShocks(0.01), 2010), 500).Warnings);
        Assert.Matches(@"On \d+ of 500 paths", Assert.Single((Annuity with { Years = null }).Simulate(Central.Overlay(new LognormalShocks(0.1), 2010), 500).Warnings));
    }

    [Fact]
    public void Results_do_not_depend_on_threads_or_the_size_of_the_run()
    {
        var overlay = Central.Overlay(Pool.Bootstrap(3), 2010, ShockStructure.ByAge);
        Assert.Equal(Annuity.Simulate(overlay, new RunOptions(300, 4) { Threads = 1 }).Value.Values, Annuity.Simulate(overlay, new RunOptions(1000, 4) { Threads = 3 }).Value.Values.Take(300));
    }

    [Fact]
    public void A_cell_without_deaths_breaks_its_run_of_shocks_with_a_warning()
    {
        var pool = ShockPool.Of(MortalityModel.M3.Fit(Surfaces.Small.With((age, year) => (age, year) == (65, 1990), deaths: 0)), Surfaces.Small.Years);
        Assert.Equal((16, (15 * 19) - 2), (pool.Runs.Count, pool.Series().Count));
        Assert.StartsWith("2 shocks are left out", Assert.Single(pool.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Crossovers_and_improvements_are_counted_cell_by_cell()
    {
        double[,] q = { { 0.2, 0.2, 0.1, 0.2 }, { 0.1, 0.1, 0.2, 0.1 }, { 0.3, double.NaN, 0.1, 0.3 } };
        var values = new AgeYearValues("q", Ages.From(60, 62), Years.From(2000, 2003), (age, year) => q[age - 60, year - 2000]);
        Assert.Equal((7, 4, 2), (values.Crossovers().Pairs, values.Crossovers().Count, values.Crossovers().LongestRun));
        Assert.Equal((0.5, -1), (values.Improvements()[60, 2001], values.Improvements()[60, 2002]));
    }

    // R: drop1(lm(v ~ Year + Age), test = "F"), and the same with factors, on a grid with gaps.
    [Fact]
    public void Regressions_on_age_and_year_agree_with_R()
    {
        var anova = new AgeYearValues("v", Ages.From(55, 64), Years.From(1954, 1965), (age, year) => (age + (3 * year)) % 7 == 0 ? double.NaN : Math.Sin(age * year) + (year / 900.0)).Anova();
        Assert.Equal([0.16536, 0.10175, 0.062245, 0.675044], [anova.YearTrend.PValue, anova.AgeTrend.PValue, anova.YearLevels.PValue, anova.AgeLevels.PValue], (double a, double b) => Math.Abs(a - b) < 1e-5);
    }
}
