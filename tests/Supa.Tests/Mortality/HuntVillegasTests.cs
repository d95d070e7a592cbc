using Supa.Mortality;

namespace Supa.Tests;

public sealed class HuntVillegasTests
{
    // From expected-fits.R, where gnm is given only cohort effects that have no trend.
    [Fact]
    public void The_constrained_peak_is_that_of_gnm()
    {
        var model = MortalityModel.M2HuntVillegas with { CohortTerm = AgeResponse.Level, Starts = 1 };

        var fit = model.Clipped().Fit(Surfaces.Sample);

        Assert.Equal(1717.11205762, fit.Deviance, 1e-5);
        Assert.Equal(202, fit.ParameterCount);
        Assert.Equal(0.0258217173783, fit.Rate(72, 1981), 1e-8);
        Assert.Equal(Surfaces.Sample.Sources.Count, fit.Warnings.Count);
    }

    [Fact]
    public void M2_and_its_refits_have_no_trend_in_their_cohort_effects()
    {
        var fit = (MortalityModel.M2HuntVillegas with { Starts = 1 }).Clipped().Fit(Surfaces.Sample);

        Assert.True(fit.Converged);
        Assert.Equal(202 + 34, fit.ParameterCount);
        Assert.True(fit.Deviance < 1717.1);
        Assert.All(ParameterBootstrap.Run(fit, refits: 2).Refits.Append(fit.Starts[0]), estimate =>
        {
            var effects = estimate.Parameters.CohortTerm!.Index;
            Assert.Equal(0, effects.Sum(), 1e-8);
            Assert.Equal(0, effects.Select((effect, c) => c * effect).Sum(), 1e-6);
        });
    }

    [Fact]
    public void It_changes_nothing_where_the_trend_was_free_to_choose_and_needs_cohorts()
    {
        var plain = MortalityModel.M3.Fit(Surfaces.Small);
        var constrained = (MortalityModel.M3 with { TrendlessCohorts = true }).Fit(Surfaces.Small);

        Assert.Equal(plain.Deviance, constrained.Deviance, 1e-7);
        Assert.Equal(plain.ParameterCount, constrained.ParameterCount);
        Assert.Equal(plain.Warnings, constrained.Warnings);
        Expect.Refusal(
            () => (MortalityModel.M1 with { TrendlessCohorts = true }).Fit(Surfaces.Small),
            "no cohort effects"
        );
    }
}
