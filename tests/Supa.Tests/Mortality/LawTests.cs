using CsCheck;
using Supa.Mortality;

namespace Supa.Tests;

public sealed class LawTests
{
    private static readonly MortalitySurface LastYear = Surfaces.Sample.Slice(
        Surfaces.PaperAges,
        Years.From(2008, 2008)
    );

    private static readonly LawModel OwnMakeham = LawModel.Of(
        "Own",
        (age, p) => p[0] + (p[1] * Math.Pow(p[2], age)),
        ("A", 0),
        ("B", 1e-5),
        ("c", 1.1)
    );

    [Fact]
    public void Each_closed_form_is_the_integral_of_its_force()
    {
        MortalityLaw[] laws =
        [
            MortalityLaw.StandardUltimate,
            MortalityLaw.Gompertz(0.01, 1),
            MortalityLaw.Kannisto(0.03, 0.15),
            MortalityLaw.Kannisto(0.03, 0),
        ];
        foreach (var (age, years) in Gen.Select(Gen.Double[0, 100], Gen.Double[0, 25]).Cases(10))
        {
            Assert.All(laws, law =>
                Assert.Equal(
                    MortalityLaw.FromForce("Numerical", law.Force).Survival(age, years),
                    law.Survival(age, years),
                    1e-12
                )
            );
        }

        // Dickson, Hardy and Waters' table has l(20) = 100,000 and l(65) = 94,579.7.
        Assert.Equal(0.945797, MortalityLaw.StandardUltimate.ToLifeTable().Survival(20, 45), 1e-6);
    }

    // From expected-fits.R, with exact derivatives.
    [Fact]
    public void Estimates_and_standard_errors_agree_with_R_for_a_preset_or_your_own_law()
    {
        Estimate[] makeham =
        [
            new(1.8366636814e-3, 9.7519955282e-5),
            new(5.7835809048e-7, 5.7540827417e-8),
            new(1.14708519019, 1.35590424859e-3),
        ];
        Estimate[] kannisto = [new(0.0392241325396, 1.89043878581e-4), new(0.1226705561247, 5.64468217411e-4)];

        foreach (
            var (model, expected) in new[]
            {
                (LawModel.Makeham, makeham),
                (OwnMakeham, makeham),
                (LawModel.Kannisto, kannisto),
            }
        )
        {
            var fit = model.Fit(LastYear);
            Assert.True(fit.Converged);
            Assert.All(expected.Zip(fit.Parameters.Values), pair =>
            {
                Assert.Equal(1, pair.Second.Value / pair.First.Value, 1e-6);
                Assert.Equal(1, pair.Second.StandardError / pair.First.StandardError, 1e-3);
            });
        }
    }

    [Fact]
    public void Exact_deaths_give_back_their_law_and_a_negative_constant_is_warned_of()
    {
        foreach (
            var (a, b, c) in Gen.Select(
                    Gen.Double[-0.002, 0.004].Where(a => Math.Abs(a) > 1e-6),
                    Gen.Double[2e-5, 1e-4],
                    Gen.Double[1.09, 1.12]
                )
                .Cases(15)
        )
        {
            var fit = LawModel.Makeham.Fit(Surfaces.Exact((age, _) => Math.Log(a + (b * Math.Pow(c, age + 0.5)))));

            Assert.Equal(a, fit.Parameters["A"].Value, 1e-9);
            Assert.Equal(c, fit.Parameters["c"].Value, 1e-8);
            Assert.Equal(0, fit.Deviance, 1e-6);
            Assert.Equal(
                a < 0,
                fit.Warnings.Any(warning => warning.Contains("negative constant", StringComparison.Ordinal))
            );
        }
    }

    [Fact]
    public void Every_law_finds_a_peak_in_any_Australian_year_and_Makeham_is_never_below_Gompertz()
    {
        var windows =
            from surface in new[] { Surfaces.AustralianFemales, Surfaces.AustralianMales }
            from year in surface.Years.Where(year => year % 5 == 0)
            from ages in new[] { Ages.From(0, 110), Ages.From(30, 99), Ages.From(60, 89), Ages.From(80, 99) }
            select surface.Slice(ages, Years.From(year, year));

        Assert.All(windows, window =>
        {
            LawFit[] fits =
            [
                LawModel.Gompertz.Fit(window),
                LawModel.Makeham.Fit(window),
                LawModel.Kannisto.Fit(window),
            ];
            Assert.All(fits, fit => Assert.True(fit.Converged, $"{fit.Name}, ages {window.Ages}"));
            Assert.True(fits[1].LogLikelihood >= fits[0].LogLikelihood - 1e-6);
        });
    }

    [Fact]
    public void Cells_that_cannot_be_used_are_reported_and_weights_leave_years_out()
    {
        var twoYears = Surfaces.Sample.Slice(Surfaces.PaperAges, Years.From(2007, 2008));
        var weighted = (LawModel.Gompertz with { Weights = (_, year) => year == 2008 ? 1 : 0 }).Fit(twoYears);
        var holed = LawModel.Gompertz.Fit(LastYear.With((age, _) => age == 70, exposure: 0));

        Assert.Equal(LawModel.Gompertz.Fit(LastYear).Parameters, weighted.Parameters);
        Assert.Equal(34, holed.DevianceResiduals().Cells.Count());
        Assert.Contains("1 cell has zero", Assert.Single(holed.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_law_with_no_peak_says_so_and_bad_input_is_refused()
    {
        var twins = LawModel.Of("Twins", (_, p) => p[0] + p[1], ("x", 0.01), ("y", 0.01)).Fit(LastYear);
        Assert.False(twins.Converged);
        Assert.True(double.IsNaN(twins.Parameters["x"].StandardError));
        Assert.Contains("did not converge", twins.Warnings[0], StringComparison.Ordinal);

        Expect.Refusal(() => LawModel.Makeham.Fit(LastYear.Slice(Ages.From(60, 61), LastYear.Years)), "3 parameters");
        Expect.Refusal(() => LawModel.Of("Negative", (_, p) => p[0], ("x", -1)).Fit(LastYear), "first guess");
        Expect.Refusal(() => MortalityLaw.Makeham(-0.01, 1e-6, 1.13).ToLifeTable(), "age 0", "other ages");
    }

    [Fact]
    public void The_report_has_the_estimates_and_a_residual_for_each_age()
    {
        var report = Review.LawReport.Of(LawModel.Makeham.Fit(LastYear));

        Assert.Equal(3, report.Sections[1].Tables[0].RowCount);
        Assert.Equal(35, ((Review.LineFigure)report.Sections[2].Figures[0]).Series[0].Y.Length);
    }

    [Fact]
    public void A_closure_keeps_the_younger_ages_and_the_fit_s_warnings()
    {
        var fit = LawModel.Kannisto.Fit(LastYear.Slice(Ages.From(75, 89), LastYear.Years));

        var table = LastYear.PeriodTable(2008).ClosedBy(fit, fromAge: 85, lastAge: 120).Reopened();

        Assert.Equal(Ages.From(55, 120), table.Ages);
        Assert.Equal(1 - Math.Exp(-LastYear.Rate(84, 2008)), table.DeathProbability(84));
        Assert.Equal(1 - Math.Exp(-fit.Law.Force(85.5)), table.DeathProbability(85));
        Assert.Equal(fit.Warnings, table.Warnings);
        Assert.Equal(fit.Law.Survival(75, 30), fit.ToLifeTable().Survival(75, 30), 1e-12);
        Expect.Refusal(() => LastYear.PeriodTable(2008).ClosedBy(fit, fromAge: 95), "55 to 90");
    }

    [Theory]
    [InlineData(75, 89, 60, "no guide to deaths at 60")]
    [InlineData(55, 70, 65, "no guide to deaths in old age")]
    public void A_law_used_far_from_its_ages_is_warned_of(int first, int last, int fromAge, string phrase)
    {
        var fit = LawModel.Gompertz.Fit(LastYear.Slice(Ages.From(first, last), LastYear.Years));
        LifeTable[] tables =
        [
            LastYear.PeriodTable(2008).ClosedBy(fit, fromAge),
            fit.ToLifeTable(Ages.From(fromAge, 110)),
        ];

        Assert.All(tables, table => Assert.Contains(phrase, string.Concat(table.Warnings), StringComparison.Ordinal));
    }
}
