using MathNet.Numerics.Statistics;
using Supa.Data;
using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Tests;

/// <summary>Offsets and initial exposures.</summary>
public sealed class OffsetTests
{
    private static readonly AgePeriodCohortModel Gap = MortalityModel.M1 with
    {
        Name = "Gap",
        PeriodTerms = [AgeResponse.Level],
    };

    // From expected-fits.R.
    [Fact]
    public void A_fit_with_an_offset_agrees_with_glm()
    {
        static double Reference(int age, int year) =>
            Hazards.ToProbability(Math.Exp(-4 + (0.1 * (age - 72)) + (0.001 * (age - 72) * (year - 1981))));
        var offset = new MortalityTable(new("Reference", Surfaces.PaperAges, Surfaces.PaperYears, Reference));

        var fit = (Gap with { Offset = offset }).Clipped().Fit(Surfaces.Sample);

        Assert.Equal(21972.3910878, fit.Deviance, 1e-4);
        Assert.Equal(89, fit.ParameterCount);
        Assert.Equal(0.0263664173303, fit.Rate(72, 1981), 1e-9);
        Assert.Equal(fit.Deviance, fit.DevianceResiduals().Cells.Sum(cell => cell.Value * cell.Value), 1e-6);
        Assert.Equal(Ages.From(55, 90), fit.Forecast().Reopened().PeriodTable(2020).Ages);
    }

    [Theory]
    [InlineData(Link.Log)]
    [InlineData(Link.Logit)]
    public void A_book_carries_the_population_s_risk_and_its_own(Link link)
    {
        var population = MortalityModel.M1.Fit(Surfaces.Small).Forecast();
        var fit = (Gap with { Offset = population, Link = link }).Fit(Surfaces.Heavier);
        var book = fit.Forecast(new() { Periods = new(1, 0) }).Reopened();

        double Predictor(double logRate) => link.Predictor(Math.Exp(logRate));
        double CentralGap(int age) => link.Predictor(book.Rate(age, 2020)) - link.Predictor(population.Rate(age, 2020));
        var theirs = population.LogRates(70, 2020);
        var gaps = Distribution.Of(
            "Gap",
            book.LogRates(70, 2020).Zip(theirs, (own, other) => Predictor(own) - Predictor(other))
        );
        var index = book.Walk.Processes![0].Forecast(21)[^1];

        Assert.Equal(fit.Rate(70, 1990), book.Rate(70, 1990), 1e-12);
        Assert.Equal(fit.Parameters.AgeLevel[10] + index.Value, CentralGap(70), 1e-10);
        Assert.Equal(CentralGap(74), CentralGap(100), 1e-8);
        Expect.WithinError(CentralGap(70), gaps.Mean);
        Expect.WithinError(index.StandardError, gaps.StandardDeviation);
        Assert.Equal(0, Correlation.Pearson(gaps.Values, theirs), 4 / Math.Sqrt(theirs.Length));
        Assert.Equal(population.Sources, book.Sources);
    }

    [Fact]
    public void A_book_s_draws_do_not_depend_on_its_offset_s_name()
    {
        double[] Against(string name)
        {
            var offset = LifeTable.FromDeathProbabilities(name, 60, [.. Enumerable.Repeat(0.02, 30), 1]);
            return (Gap with { Offset = offset }).Fit(Surfaces.Heavier).Forecast().LogRates(70, 2020, paths: 256);
        }

        Assert.Equal(Against("deaths.csv"), Against("renamed.csv"));
    }

    [Fact]
    public void A_gap_from_a_book_has_shocks_of_its_own()
    {
        var book = (Gap with { Offset = Calibrations.LeeCarter(Sex.Male) }).Fit(Surfaces.Heavier).Forecast();
        var part = (Gap with { Offset = book.Stressed(1) }).Fit(Surfaces.Small).Forecast();

        var ofBook = book.LogRates(70, 2020);
        var gaps = part.LogRates(70, 2020).Zip(ofBook, (own, other) => own - other);

        Assert.Equal(0, Correlation.Pearson(gaps, ofBook), 4 / Math.Sqrt(ofBook.Length));
    }

    [Fact]
    public void An_offset_reaches_an_observed_jump_off_a_bootstrap_and_the_record()
    {
        var fit = (Gap with { Offset = Calibrations.LeeCarter(Sex.Female) }).Fit(Surfaces.Small);

        var forecast = ParameterBootstrap.Run(fit, refits: 3).Forecast(new() { JumpOff = JumpOff.Observed }).Reopened();

        Assert.Equal(Surfaces.Small.Rate(66, 1999), forecast.Refits[1].Rate(66, 1999), 1e-12);
        Assert.Contains(
            "Mortality.Central.Offset",
            forecast.SimulateLifetimes(65, 2020, paths: 10).Record!.Assumptions.Keys
        );
        Expect.Refusal(() => fit.Model.Fit(Surfaces.Small.InBands(new([60, 65, 70], 74))), "single ages");
        Expect.Refusal(() => (Gap with { Offset = forecast }).Fit(Surfaces.Sample), "covers ages 60-110, not 55");
    }

    [Fact]
    public void Initial_exposures_are_the_lives_of_a_binomial_fit()
    {
        var initial = new MortalitySurface(
            "Lives",
            Ages.From(60, 62),
            Years.From(2000, 2002),
            (age, _) => age - 50,
            (_, _) => 200
        );
        var binomial = Gap with { Likelihood = Likelihood.Binomial, Link = Link.Logit };

        var surface = MortalitySurface.FromInitialExposures(initial);

        Assert.Equal(195, surface.Exposure(60, 2000));
        Assert.Equal(11.0 / 200, binomial.Fit(surface).DeathProbabilities()[61, 2001], 1e-9);
        Expect.Refusal(
            () => MortalitySurface.FromInitialExposures(initial.With((age, _) => age == 61, deaths: 201)),
            "age 61",
            "cannot be initial"
        );
    }
}
