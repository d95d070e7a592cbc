using CsCheck;
using Supa.Mortality;

namespace Supa.Tests;

public class MortalityFitTests
{
    public static TheoryData<string> Presets => [.. MortalityModel.Presets.Select(model => model.Name)];

    [Fact]
    public void Every_reference_fit_is_matched()
    {
        var rates = Outside
            .ReferenceRows("mortality-fitted-rates.csv", "id", "age", "year", "m_fitted")
            .ToLookup(row => row.Text("id"));
        var references = Outside.ReferenceRows("mortality-fits.csv", "id", "model", "loglik");
        Assert.Equal(23, references.Count);
        foreach (var row in references)
        {
            var id = row.Text("id");
            var link = row.Text("link") == "ln m" ? Link.Log : Link.Logit;
            var model = id switch
            {
                "M4_ndx7x11_clip0" => MortalityModel.M4 with { Intervals = (7, 11), Penalties = (60.9, 335) },
                "M4_ndx9x14_clip0" => MortalityModel.M4 with { Intervals = (9, 14), Penalties = (125, 726) },
                _ => MortalityModel.Named(row.Text("model")) with
                {
                    ClippedCohorts = (int)row.Number("clip"),
                    Link = link,
                },
            };
            var fit = model.Fit(Surfaces.Paper);
            Assert.True(fit.Converged, id);
            Assert.Equal(row.Number("nobs"), fit.Observations);
            Assert.Equal(row.Number("npar"), fit.ParameterCount, 1e-3);
            Assert.Equal(row.Number("loglik"), fit.LogLikelihood, 0.01);
            Assert.Equal(row.Number("deviance"), fit.Deviance, 0.01);
            Assert.Equal(row.Number("bic"), fit.Bic, 0.02);
            Assert.Equal(row.Number("pearson_var"), fit.PearsonResiduals().AlongYears().Variance, 1e-4);
            Assert.Equal(7, rates[id].Count());
            Assert.All(rates[id], cell =>
                Assert.Equal(1, fit.Rate(cell.Age("age"), cell.Year("year")) / cell.Number("m_fitted"), 1e-6)
            );
        }
    }

    // From R's glm and gnm, by expected-fits.R: deviance, rank, and m at 72 in 1981.
    [Theory]
    [InlineData("plat", 2143.10275325, 275, 0.0258739018361)]
    [InlineData("binomial M6", 2906.75813915, 189, 0.0258132660345)]
    [InlineData("binomial M3, which is cloglog", 3996.52441997, 168, 0.0258566735369)]
    [InlineData("weighted M3", 13263.986181, 168, 0.025556669422)]
    [InlineData("binomial logit M1", 2784.88954855, 123, 0.0259385418446)]
    [InlineData("two free terms", 2335.40437858, 209, 0.0264466655289)]
    public void Fits_without_a_reference_row_agree_with_R(string name, double deviance, int parameters, double rate)
    {
        var model = name switch
        {
            "plat" => MortalityModel.Plat,
            "binomial M6" => MortalityModel.M6 with { Likelihood = Likelihood.Binomial },
            "weighted M3" => MortalityModel.M3 with { Weights = (_, year) => 1 + ((year - 1954) / 10.0) },
            "binomial logit M1" => MortalityModel.M1 with { Likelihood = Likelihood.Binomial, Link = Link.Logit },
            "two free terms" => MortalityModel.M1 with
            {
                PeriodTerms = [AgeResponse.Free, AgeResponse.Free],
                Constraints = [Constraint.PeriodSum(1), Constraint.PeriodSum(2)],
            },
            _ => MortalityModel.M3 with { Likelihood = Likelihood.Binomial },
        };
        var fit = model.Clipped().Fit(Surfaces.Sample);
        Assert.True(fit.Converged);
        Assert.Equal(deviance, fit.Deviance, 1e-4);
        Assert.Equal(parameters, fit.ParameterCount);
        Assert.Equal(1, fit.Rate(72, 1981) / rate, 1e-6);
    }

    [Fact]
    public void Criteria_and_residuals_agree_with_R()
    {
        var poisson = MortalityModel.Plat.Clipped().Fit(Surfaces.Sample);
        Assert.Equal(-9378.96643437, poisson.LogLikelihood, 1e-5);
        Assert.Equal(19307.9328687, poisson.Aic, 1e-4);
        Assert.Equal(20834.7981228, poisson.Bic, 1e-4);
        Assert.Equal(0.729590607148, poisson.PearsonResiduals()[72, 1981], 1e-6);
        Assert.Equal(0.726958377848, poisson.DevianceResiduals()[72, 1981], 1e-6);
        Assert.Equal(1905, poisson.PearsonResiduals().Cells.Count());
        Assert.Equal(1925, poisson.PearsonResiduals(includeUnweighted: true).Cells.Count());
        Assert.Equal(2143.10275325 / (1905 - 275), poisson.Dispersion, 1e-6);

        var binomial = (MortalityModel.M6 with { Likelihood = Likelihood.Binomial }).Clipped().Fit(Surfaces.Sample);
        Assert.Equal(-9715.99108145, binomial.LogLikelihood, 1e-4);
        Assert.Equal(0.810631596321, binomial.PearsonResiduals()[72, 1981], 1e-6);
        Assert.Equal(0.807507342986, binomial.DevianceResiduals()[72, 1981], 1e-6);
        Assert.Contains(MortalityFit.Compare(poisson, binomial).Warnings, warning =>
            warning.Contains("cannot be compared", StringComparison.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Presets))]
    public void Presets_meet_their_constraints_and_need_no_others(string name)
    {
        var fit = MortalityModel.Named(name).Clipped().Fit(Surfaces.Sample);
        Assert.Contains("synthetic", Assert.Single(fit.Warnings), StringComparison.Ordinal);
        Assert.Equal(fit.Deviance, fit.DevianceResiduals().Cells.Sum(cell => cell.Value * cell.Value), 1e-6);

        var periods = fit.Parameters.PeriodTerms;
        var cohort = fit.Parameters.CohortTerm;
        var summingToZero = name is "M1" or "M2" or "M3" or "Plat" ? periods : [];
        Assert.All(summingToZero, term => Assert.Equal(0, term.Index.Sum(), 1e-7));
        var free = name switch
        {
            "M1" => periods,
            "M2" => [periods[0], cohort!],
            _ => [],
        };
        Assert.All(free, term => Assert.Equal(1, term.AgeResponse.Sum(), 1e-10));

        var trends = name switch
        {
            "M2" or "M8" => 1,
            "M3" or "M6" => 2,
            "M7" or "Plat" => 3,
            _ => 0,
        };
        double Trend(int power) => cohort!.Index.Select((effect, i) => effect * Math.Pow(i / 80.0, power)).Sum();
        Assert.All(Enumerable.Range(0, trends), power => Assert.Equal(0, Trend(power), 1e-7));
    }

    [Fact]
    public void Known_parameters_are_recovered_under_your_own_terms_and_constraints()
    {
        static double Period(int year) => (-0.02 * (year - 1990)) + (0.03 * Math.Sin(year - 1990));
        static double Cohort(int born) => 0.001 * Math.Sin(born - 1930);
        var model = new AgePeriodCohortModel("Own")
        {
            HasAgeLevel = true,
            PeriodTerms = [AgeResponse.Level],
            CohortTerm = AgeResponse.Of("√(100 − x)", (age, _) => Math.Sqrt(100 - age)),
            Constraints =
            [
                Constraint.OnPeriod("κ(1990) = 0", 1, year => year == 1990 ? 1 : 0),
                Constraint.OnCohort("γ(1930) = 0", born => born == 1930 ? 1 : 0),
            ],
        };
        static double LogRate(int age, int year) =>
            -10 + (0.09 * age) + Period(year) + (Math.Sqrt(100 - age) * Cohort(year - age));
        var fit = model.Fit(Surfaces.Exact(LogRate));
        Assert.Empty(fit.Warnings);
        Assert.Equal(-10 + (0.09 * 70), fit.Parameters.AgeLevel[10], 1e-7);
        Assert.All(fit.Surface.Years, year => Assert.Equal(Period(year), fit.Parameters.PeriodTerms[0].At(year), 1e-7));
        Assert.All(Enumerable.Range(1911, 44), born =>
            Assert.Equal(Cohort(born), fit.Parameters.CohortTerm!.At(born), 1e-7)
        );
        Assert.Equal("ln m = α(x) + κ1(t) + √(100 − x) γ(t − x)", model.Equation);
    }

    [Fact]
    public void Splines_with_heavy_penalties_become_a_bilinear_surface_and_the_search_finds_the_reference_penalties()
    {
        Assert.Equal(4, (MortalityModel.M4 with { Penalties = (1e8, 1e8) }).Fit(Surfaces.Small).ParameterCount, 0.01);
        var (age, year) = ((PSplineModel)MortalityModel.M4.Fit(Surfaces.Paper).Model).Penalties!.Value;
        Assert.Equal(1, age / 60.9, 0.08);
        Assert.Equal(1, year / 335, 0.08);
    }

    [Fact]
    public void A_Poisson_fit_matches_each_years_deaths_and_does_not_depend_on_units()
    {
        MortalityModel[] models = [MortalityModel.M3, MortalityModel.Plat, MortalityModel.M7 with { Link = Link.Log }];
        var draws = Gen.Select(Gen.Int[0, 2], Gen.Int[55, 75], Gen.Int[1954, 1990], Gen.Double[0.1, 50]);
        foreach (var (which, age, year, scale) in draws.Cases(20))
        {
            var surface = Surfaces.Sample.Slice(Ages.From(age, age + 11), Years.From(year, year + 14));
            var fit = models[which].Fit(surface);
            double Excess(int x, int t) => surface.Deaths(x, t) - (surface.Exposure(x, t) * fit.Rate(x, t));
            Assert.All(surface.Years, t => Assert.Equal(0, surface.Ages.Sum(x => Excess(x, t)), 1e-4));

            double Deaths(int x, int t) => scale * surface.Deaths(x, t);
            double Exposure(int x, int t) => scale * surface.Exposure(x, t);
            var scaled = models[which].Fit(new("Scaled", surface.Ages, surface.Years, Deaths, Exposure));
            Assert.Equal(1, scaled.Rate(age + 3, year + 5) / fit.Rate(age + 3, year + 5), 1e-7);
        }
    }

    [Theory]
    [InlineData("M2", "ln m = α(x) + β1(x) κ1(t) + β0(x) γ(t − x)", "Σ κ1(t) = 0, Σ γ(c) = 0, each Σ β(x) = 1")]
    [InlineData("M4", "ln m = Σ θᵢⱼ Bᵢ(x) Bⱼ(t)", "a knot every five years, penalties chosen by BIC")]
    [InlineData("M5", "logit q = κ1(t) + (x − x̄) κ2(t)", "no constraints")]
    [InlineData("M6", "logit q = κ1(t) + (x − x̄) κ2(t) + γ(t − x)", "Σ γ(c) = 0, Σ (c − c̄) γ(c) = 0")]
    public void A_model_states_its_equation_and_constraints(string name, string equation, string restrictions)
    {
        var model = MortalityModel.Named(name);
        Assert.Equal((equation, restrictions), (model.Equation, model.Restrictions));
    }

    [Fact]
    public void The_curvature_in_age_averages_zero_and_M8s_cohort_effect_vanishes_at_its_pivot()
    {
        var curvature = MortalityModel.M7.Fit(Surfaces.Small).Parameters.PeriodTerms[2].AgeResponse;
        Assert.Equal(0, curvature.Sum(), 1e-10);
        Assert.Equal(49, curvature[0] - curvature[7], 1e-10);
        Assert.Equal(100 - 60, MortalityModel.M8At(100).Fit(Surfaces.Small).Parameters.CohortTerm!.AgeResponse[0]);
    }

    [Fact]
    public void A_comparison_ranks_the_lowest_BIC_first()
    {
        var exact = Surfaces.Exact((age, year) => -10 + (0.09 * age) - (0.02 * (year - 1990)));
        var level = new AgePeriodCohortModel("Level")
        {
            HasAgeLevel = true,
            PeriodTerms = [AgeResponse.Level],
            Constraints = [Constraint.PeriodSum(1)],
        };

        // Both fit exactly, so the one with fewer parameters is the better.
        var table = MortalityFit.Compare(MortalityModel.M3.Fit(exact), level.Fit(exact));

        var ranks = table.Columns.Single(column => column.Name == "Rank by BIC");
        Assert.Equal(["2", "1"], ranks.Cells.Select(cell => cell.Text));
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(4)]
    public void M2_says_that_it_has_not_converged_for_Japanese_females(int clip)
    {
        var fit = (MortalityModel.M2 with { ClippedCohorts = clip }).Fit(
            Surfaces.Hmd("JPN", Sex.Female).Slice(Surfaces.PaperAges, Surfaces.PaperYears)
        );
        Assert.False(fit.Converged);
        Assert.Equal(6, fit.Starts.Count);
        Assert.Contains("did not converge", fit.Forecast().Warnings[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_flat_ridge_is_not_called_a_peak()
    {
        // With a straight period index, M2 can move a trend between its period and cohort terms at no cost.
        var surface = Surfaces.Exact(
            (age, year) => -10 + (0.09 * age) - (0.02 * (year - 2000)) + (0.05 * Math.Sin(year - age))
        );
        Assert.False(MortalityModel.M2.Fit(surface).Converged);
    }

    [Fact]
    public void Running_out_of_iterations_is_reported() =>
        Assert.All(MortalityModel.Presets, model =>
            Assert.Contains(
                "did not converge",
                (model with { IterationLimit = 1 }).Fit(Surfaces.Sample).Warnings[0],
                StringComparison.Ordinal
            )
        );

    [Theory]
    [MemberData(nameof(Presets))]
    public void Zero_deaths_fit_normally_and_cells_without_exposure_get_no_weight(string name)
    {
        var model = MortalityModel.Named(name).Clipped();
        var zero = model.Fit(Surfaces.Sample.With((age, year) => (age, year) == (60, 1985), deaths: 0, exposure: 100));
        Assert.True(zero.Converged);
        Assert.Equal(1905, zero.Observations);
        Assert.Empty(zero.Warnings);

        static bool Gap(int age, int year) => year == 1990 && age is 70 or 71;
        var withGaps = Surfaces
            .Sample.With(Gap, exposure: 0)
            .With((age, year) => Gap(age, year) && age == 71, exposure: double.NaN);
        var gaps = model.Fit(withGaps);
        var unweighted = (model with { Weights = (age, year) => Gap(age, year) ? 0 : 1 }).Fit(Surfaces.Sample);
        Assert.Equal(unweighted.LogLikelihood, gaps.LogLikelihood, 1e-6);
        Assert.Matches("2 cells have zero or missing exposure.*age 70 in 1990", gaps.Warnings[0]);
    }

    [Fact]
    public void Ages_and_cohorts_without_data_or_deaths_are_named()
    {
        var trimmed = MortalityModel.M1.Fit(Surfaces.Small.With((age, _) => age == 74, exposure: 0));
        Assert.Equal(Ages.From(60, 73), trimmed.Parameters.Ages);
        Assert.Contains("only at ages 60-73", trimmed.Warnings[1], StringComparison.Ordinal);

        var gap = MortalityModel.M3.Fit(Surfaces.Small.With((age, year) => year - age == 1907, exposure: 0));
        Assert.Equal(
            (true, 2, 0.0, 15 + 20 + 33 - 3.0),
            (gap.Converged, gap.Warnings.Count, gap.Parameters.CohortTerm!.At(1907), gap.ParameterCount)
        );
        Assert.Contains("born in 1907", gap.Warnings[1], StringComparison.Ordinal);

        var none = MortalityModel.M6.Fit(Surfaces.Small.With((age, year) => year - age == 1939, deaths: 0));
        Assert.Contains("no deaths among those born in 1939", Assert.Single(none.Warnings), StringComparison.Ordinal);
        var without = (MortalityModel.M6 with { Weights = (age, year) => year - age == 1939 ? 0 : 1 }).Fit(
            Surfaces.Small
        );
        Assert.Equal(without.Forecast().Rate(65, 2030), none.Forecast().Rate(65, 2030), 1e-9);

        var deathless = Surfaces.Small.With((age, year) => age == 61 || year == 1990, deaths: 0);
        var warnings = string.Concat(MortalityModel.M1.Fit(deathless).Warnings);
        Assert.Matches("no deaths at age 61, so.*no deaths in 1990, so", warnings);
    }

    [Fact]
    public void Too_few_constraints_are_reported_and_too_many_refused()
    {
        Assert.Contains(
            "leave 2 directions",
            (MortalityModel.M3 with { Constraints = [Constraint.PeriodSum(1)] }).Fit(Surfaces.Small).Warnings[0],
            StringComparison.Ordinal
        );
        Expect.Refusal(
            () => (MortalityModel.M5 with { Constraints = [Constraint.PeriodSum(1)] }).Fit(Surfaces.Small),
            "without changing the fitted rates"
        );
        Expect.Refusal(
            () => (MortalityModel.M5 with { Constraints = [Constraint.CohortTrend(0)] }).Fit(Surfaces.Small),
            "does not have"
        );
    }

    [Fact]
    public void Bad_models_and_surfaces_are_refused()
    {
        var small = Surfaces.Small;
        Expect.Refusal(() => small.With((age, year) => (age, year) == (61, 1985), deaths: -1), "age 61 in 1985");
        Expect.Refusal(() => small.Slice(Ages.From(50, 70), small.Years), "covers ages 60-74");
        Expect.Refusal(() => MortalityModel.M5.Fit(small.Slice(Ages.From(60, 61), small.Years)), "at least 3 of each");
        Expect.Refusal(() => (MortalityModel.M4 with { Intervals = (16, 2) }).Fit(small), "age intervals", "1 to 15");
        Expect.Refusal(() => MortalityModel.Named("m9"), "m9", "plat");
        Expect.Refusal(() => (MortalityModel.M3 with { ClippedCohorts = 15 }).Fit(small), "clipped", "0 to 14");
        Expect.Refusal(
            () => (MortalityModel.M3 with { Weights = (_, _) => double.NaN }).Fit(small),
            "weight at age 60 in 1980"
        );
        Expect.Refusal(
            () => MortalityModel.M5.Fit(small.With((age, year) => year == 1990 && age > 60, exposure: 0)),
            "in 1990"
        );
        Expect.Refusal(() => MortalityModel.M1.Fit(small.With((age, _) => age == 65, exposure: 0)), "at age 65");
        Expect.Refusal(() => MortalityModel.M1.Fit(small.With((_, _) => true, deaths: 0)), "no deaths");
        Expect.Refusal(
            () => (MortalityModel.M5 with { PeriodTerms = [AgeResponse.Level, AgeResponse.Level] }).Fit(small),
            "repeats"
        );
        Expect.Refusal(
            () =>
                (MortalityModel.M5 with { Likelihood = Likelihood.Binomial }).Fit(
                    small.With((age, _) => age == 74, exposure: 1)
                ),
            "age 74 in 1980",
            "Poisson"
        );
        Expect.Refusal(() => (MortalityModel.M4 with { Penalties = (0, 1) }).Fit(small), "age penalty");
    }
}
