using CsCheck;
using Supa.Curves;
using Supa.Data;
using Supa.Finance;
using Supa.Insurance;
using Supa.Mortality;

namespace Supa.Tests;

/// <summary>Expected values follow from section 4 of Miller and Yip.</summary>
public class InflationTests
{
    private static readonly InflationLinkage Paper = new();

    [Theory]
    [InlineData(InflationIndex.Awe, null, 0.04, 0.03)]
    [InlineData(InflationIndex.Lpi, null, 0.04, 0.026)]
    [InlineData(InflationIndex.Awe, null, -0.03, -0.005)]
    [InlineData(InflationIndex.Cpi, null, 0.056, 0.023)]
    [InlineData(InflationIndex.Cpi, null, 0.04, 0.02)]
    [InlineData(InflationIndex.Cpi, null, 0.09, 0.03)]
    [InlineData(InflationIndex.Cpi, AustralianState.Wa, 0.06, 0.025)]
    [InlineData(InflationIndex.Awe, AustralianState.Wa, 0.06, 0.045)]
    [InlineData(InflationIndex.Lpi, AustralianState.Qld, 0.06, 0.041)]
    [InlineData(InflationIndex.Awe, AustralianState.Nsw, 0.06, 0.0375)]
    [InlineData(InflationIndex.Awe, AustralianState.Vic, 0.06, 0.0375)]
    [InlineData(InflationIndex.Lpi, AustralianState.Tas, 0.06, 0.0335)]
    [InlineData(InflationIndex.Awe, AustralianState.Sa, 0.06, 0.04)]
    public void Equation_4_applies_with_the_band_and_the_state_modifier(
        InflationIndex index,
        AustralianState? state,
        double forward,
        double expected
    ) => Assert.Equal(expected, Paper.Project(Flat(forward), index, state, [0.1, 0.1]).Rate(5), 1e-12);

    [Fact]
    public void The_forecast_holds_for_two_years_and_blends_over_two()
    {
        Rates(
            [0.07, 0.06, 0.05, 0.04, 0.03, 0.03],
            Paper.Project(Flat(0.04), InflationIndex.Awe, forecast: [0.07, 0.06])
        );
        Rates(
            [0.075, 0.065, 0.075, 0.025, 0.035],
            Paper.Project(Flat(0.04), InflationIndex.Awe, AustralianState.Wa, [0.07, 0.06, 0.09, 0])
        );
        Rates([0.07, 0.05, 0.04, 0.03, 0.02], Paper.Project(Flat(0.04), InflationIndex.Cpi, forecast: [0.07, 0.05]));
    }

    [Fact]
    public void Every_constant_can_be_set()
    {
        var own = new InflationLinkage
        {
            Theta = 0.25,
            LongTermRate = 0.08,
            LongTermCpi = 0.02,
            LongTermLpi = 0.05,
            LongTermAwe = 0.06,
            CpiBand = null,
            ForecastYears = 1,
            BlendYears = 1,
            StateModifiers = new Dictionary<AustralianState, double> { [AustralianState.Act] = 0.01 },
        };
        Rates([0.03, 0.02, 0.01], own.Project(Flat(0.04), InflationIndex.Cpi, forecast: [0.03]));
        Rates([0.05], own.Project(Flat(0.04), InflationIndex.Lpi, AustralianState.Act));
        Rates([0.05], own.Project(Flat(0.04), InflationIndex.Awe, AustralianState.Wa));
    }

    [Fact]
    public void Inflation_reverts_with_the_curves_own_long_term_rate()
    {
        var curve = new MillerYip { LongTermRate = 0.045 }
            .Fit(BondQuotes.Sample.Latest)
            .Curve;
        Assert.Equal(0.04, Paper.Project(curve, InflationIndex.Awe).Rate(51), 1e-12);
    }

    // Equation (4) gives exactly 2% at a forward of 5%, and 3% at 7%. The first two years are the forecast's alone.
    [Theory]
    [InlineData(0.049, true)]
    [InlineData(0.05, false)]
    [InlineData(0.07, false)]
    [InlineData(0.071, true)]
    public void The_band_binds_only_beyond_its_edges(double forward, bool binds)
    {
        var warnings = Paper.Project(Flat(forward), InflationIndex.Cpi, forecast: [0.1, 0.1]).Warnings;
        Assert.Equal(binds ? ["The CPI band of 2.0% to 3.0% binds in 58 of the first 60 years."] : [], warnings);
    }

    [Fact]
    public void A_missing_forecast_and_a_binding_band_are_reported()
    {
        var table = Paper.Project(Flat(0.02), InflationIndex.Cpi).ToTable();
        Assert.Contains("No short-term inflation forecast", table.Warnings[0]);
        Assert.Contains("binds in 60", table.Warnings[^1]);
        Expect.Refusal(
            () =>
                new InflationLinkage { LongTermCpi = 0.035 }.Project(Calibrations.AustralianCurve, InflationIndex.Cpi),
            "outside the CPI band"
        );
    }

    [Fact]
    public void A_growing_annuity_has_its_closed_form_value()
    {
        var value = Valuation.Of(CashFlows.Level(100, 20), Paper.Project(Flat(0.04), InflationIndex.Awe));
        var ratio = 1.03 * Math.Exp(-0.04);
        Assert.Equal(100 * ratio * (1 - Math.Pow(ratio, 20)) / (1 - ratio), value.PresentValue, 1e-9);

        // A rise in rates lifts each year's growth by θ, which takes back θ / 1.03 of the duration.
        Assert.Equal(value.Duration * (1 - (0.5 / 1.03)), value.LinkedDuration, 1e-6);
        Assert.Equal(value.WithTheta(0).Duration, value.WithTheta(0).LinkedDuration, 1e-6);
    }

    [Fact]
    public void One_payment_grows_through_part_of_a_year_and_loads_the_key_rates_beside_it()
    {
        var wages = (Paper with { BlendYears = 0 }).Project(Flat(0.04), InflationIndex.Awe, forecast: [0.1, 0.2]);
        var value = Valuation.Of(CashFlows.Of(new CashFlow(2.5, 100, 0.5)), wages);
        Assert.Equal(1.1 * Math.Pow(1.2, 0.25), wages.Growth(1.25), 1e-12);
        Assert.Equal(50 * 1.1 * 1.2 * Math.Sqrt(1.03) * Math.Exp(-0.1), value.PresentValue, 1e-10);
        Assert.Equal(6.25, value.Convexity, 1e-12);
        Assert.Equal([0, 1.875, 0.625, 0], value.KeyRates(1, 2, 4, 10).Select(key => Math.Round(key.Duration, 10)));
    }

    [Fact]
    public void Key_rates_sum_to_the_durations()
    {
        var payment = Gen.Select(Gen.Double[0, 80], Gen.Double[1, 100], (term, amount) => new CashFlow(term, amount));
        payment.Array[1, 12].Seeded().Sample(Check, iter: 30, threads: 1);

        static void Check(CashFlow[] flows)
        {
            var wages = Paper.Project(Calibrations.AustralianCurve, InflationIndex.Lpi, forecast: [0.03, 0.03]);
            var value = Valuation.Of(CashFlows.Of(flows), wages);
            var keys = value.KeyRates();
            Assert.Equal(value.Duration, keys.Sum(key => key.Duration), 1e-9);
            Assert.Equal(value.LinkedDuration, keys.Sum(key => key.LinkedDuration), 1e-4);
        }
    }

    [Fact]
    public void On_another_curve_inflation_follows_but_keeps_its_long_term_rate()
    {
        var reverting = new SmithWilsonCurve(longTermRate: 0.05, alpha: 0.1, nodes: []);
        var value = Valuation.Of(CashFlows.Of(new CashFlow(1, 100)), Paper.Project(reverting, InflationIndex.Awe));
        Assert.Equal(104 * Math.Exp(-0.05), value.PresentValue, 1e-10);
        Assert.Equal(105 * Math.Exp(-0.07), value.On(Flat(0.07)).PresentValue, 1e-10);
    }

    [Fact]
    public void Lists_that_can_be_read_only_once_are_enough()
    {
        static IEnumerable<double> Once(params double[] values)
        {
            var unread = new Queue<double>(values);
            return Read();

            IEnumerable<double> Read()
            {
                while (unread.TryDequeue(out var value))
                {
                    yield return value;
                }
            }
        }

        var value = Valuation.Of(CashFlows.Level(100, 20), Paper.Project(Flat(0.04), InflationIndex.Awe));
        Assert.Equal([2, 10], value.KeyRates(Once(10, 2, 10)).Select(key => key.Term));
        Assert.Equal(2, value.ThetaEffect(Once(0.2, 0.4)).RowCount);
    }

    [Fact]
    public void State_modifiers_are_copied_and_compare_by_content()
    {
        var modifiers = Paper.StateModifiers.Reverse().ToDictionary();
        var own = Paper with { StateModifiers = modifiers };
        modifiers.Clear();
        Assert.Equal(Paper, own);
    }

    [Fact]
    public void A_curve_discounts_a_life_annuity()
    {
        var life = Life.Aged(65, Calibrations.LeeCarter(Sex.Male).CohortTable(65, 2025));
        var curve = Calibrations.AustralianCurve;
        var expected = Enumerable
            .Range(1, life.Horizon)
            .Sum(year => life.Survival(year) * Math.Exp(-year * curve.Zero(year)));
        Assert.Equal(expected, new LifeAnnuity().Value(life, curve), 1e-10);
    }

    [Fact]
    public void Impossible_assumptions_are_refused()
    {
        Expect.Refusal(() => Paper with { Theta = 50 }, "Theta");
        Expect.Refusal(() => Paper with { CpiBand = (0.03, 0.02) }, "above the cap");
        Expect.Refusal(() => Paper.Project(Flat(0.04), InflationIndex.Cpi, forecast: [2.5, 2.5]), "0.05 for 5%");
        Expect.Refusal(() => Paper.Project(Flat(0.04), InflationIndex.Cpi, forecast: [0.025]), "covers 1 year");
        Expect.Refusal(() => Paper.Project(Flat(0.04), InflationIndex.Awe, forecast: new double[5]), "2 to 4 years");
        Expect.Refusal(() => Paper.Project(null!, InflationIndex.Awe), "'curve' is null");
        Expect.Refusal(() => Valuation.Of(CashFlows.Of(), Flat(0.04)).Convexity, "worth 0");
        Expect.Refusal(() => Valuation.Of(CashFlows.Level(1, 5), Flat(0.04)).ThetaEffect(), "not inflated");
    }

    private static YieldCurve Flat(double forward) => YieldCurve.Flat(InterestRate.Continuous(forward));

    private static void Rates(double[] expected, InflationCurve inflation) =>
        Assert.All(expected.Index(), year => Assert.Equal(year.Item, inflation.Rate(year.Index + 1), 1e-12));
}
