using Supa.Curves;
using Supa.Data;
using Supa.Finance;
using Supa.Simulation;

namespace Supa.Tests;

/// <summary>What a run's record holds of the rate or curve that it discounts on.</summary>
public class DiscountRecordTests
{
    [Fact]
    public void A_rate_is_written_with_every_digit_and_its_compounding()
    {
        Assert.Equal("Value 0.0412345678, TimesPerYear 12", SettingText.Of(InterestRate.Nominal(0.0412345678, 12)));
        Assert.Equal("Value 0.04, TimesPerYear continuous", SettingText.Of(InterestRate.Continuous(0.04)));
    }

    [Theory]
    [MemberData(nameof(Markets.Models), MemberType = typeof(Markets))]
    public void Every_parameter_that_moves_a_fitted_curve_moves_its_record(string model)
    {
        var curve = CurveModel.Named(model).Fit(BondQuotes.Sample.Latest).Curve;
        var parameters = curve.Calibration.Parameters;

        // Smith-Wilson's reversion term only guides the search for alpha.
        var shaping = parameters.Where(parameter => (model, parameter.Name) is not ("smith-wilson", "reversion_term"));
        foreach (var changed in shaping.Take(12).Append(parameters[^1]))
        {
            var nudged = changed with { Value = Math.BitIncrement(changed.Value) };
            var others = parameters.Select(parameter => parameter == changed ? nudged : parameter);
            var other = new FittedCurve(curve.Calibration with { Parameters = [.. others] });
            Assert.NotEqual(SettingText.Of(curve), SettingText.Of(other));
        }
    }

    [Fact]
    public void Curves_of_the_same_name_have_different_records()
    {
        static YieldCurve Flat(double rate) => YieldCurve.Flat(InterestRate.Effective(rate));
        YieldCurve[] curves =
        [
            Flat(0.04),
            Flat(0.04 + 1e-12),
            Flat(0.04).Shifted(0.01),
            Flat(0.04).Shifted(0.01 + 1e-12),
            Flat(0.04 + 1e-12).Shifted(0.01),
            new OwnCurve { Force = 0.03 },
            new OwnCurve { Force = 0.04 },
        ];
        Assert.Distinct(curves.Select(SettingText.Of));
        Assert.EndsWith("Shift a rule in code", SettingText.Of(Flat(0.04).Shifted(term => term / 1e4)));
    }

    [Fact]
    public void A_fitted_curves_sources_are_found_through_any_shift()
    {
        var curve = Calibrations.AustralianCurve;
        var source = Assert.Single(curve.Calibration.Sources);
        Assert.Equal([source], curve.Sources());
        Assert.Equal([source], curve.Shifted(0.01).Shifted(term => term / 1e4).Sources());
        Assert.Empty(InterestRate.Zero.Sources());
        Assert.Empty(new OwnCurve().Sources());
    }

    private sealed class OwnCurve : YieldCurve
    {
        public double Force { get; init; }

        public override string Name => "Mine";

        protected override double DiscountAt(double term) => Math.Exp(-Force * term);

        protected override double ForwardAt(double term) => Force;
    }
}
