using CsCheck;
using MathNet.Numerics;
using Supa.Curves;
using Supa.Data;
using Supa.Finance;

namespace Supa.Tests;

public class CurveFitTests
{
    [Theory]
    [InlineData("miller-yip", "MillerYip-bounded")]
    [InlineData("nelson-siegel", "QL-NelsonSiegel-best6")]
    [InlineData("svensson", "QL-Svensson-best6")]
    [InlineData("exponential-splines", "QL-ExpSplines-best6")]
    public void Each_model_fits_at_least_as_well_as_SciPy_or_QuantLib(string model, string reference)
    {
        var quotes = Markets.Reference("bond-prices.csv");
        var rows = Outside.ReferenceRows("curve-fits.csv", "date", "model").Where(row => row.Text("model") == reference).ToArray();
        Assert.Equal(4, rows.Length);
        Assert.All(rows, row =>
        {
            var fit = CurveModel.Named(model).Fit(quotes.On(row.Date("date")));
            Assert.True(fit.Converged);
            Assert.InRange(fit.Objective, 0, row.Number("objective") * (1 + 1e-6));

            // These two reach the reference's own minimum, so the curves must agree as well.
            if (model is "miller-yip" or "nelson-siegel")
            {
                Assert.Equal(row.Number("yield_rmse_bp"), 1e4 * fit.YieldRmse, 1e-3);
                Assert.All([1, 2, 5, 10, 20, 30, 50], term => Assert.Equal(row.Number($"fwd_{term}y_pct"), 100 * fit.Curve.Forward(term), 1e-3));
            }
        });
    }

    [Fact]
    public void The_spline_fits_every_reference_date_with_sensible_forwards_and_no_better_minimum()
    {
        var quotes = Markets.Reference("bond-quotes.csv");
        Assert.Equal(117, quotes.Dates.Count);
        Assert.All(quotes.Dates.Select(quotes.On), market =>
        {
            var fit = new MillerYip().Fit(market);
            Assert.True(fit.Converged);
            Assert.All(Enumerable.Range(0, 241), quarter => Assert.InRange(fit.Curve.Forward(quarter / 4.0), -0.01, 0.15));
            Assert.InRange(fit.Objective, 0, new MillerYip { Starts = 100 }.Fit(market).Objective * (1 + 1e-6));
        });
    }

    [Fact]
    public void The_spline_recovers_the_curve_that_priced_the_bonds()
    {
        // The coefficients come from the closed-form solution of the constraints, which the kit does not use.
        const double a = 0.02, b = -0.002, d = 0.0002, t1 = 2, t2 = 4, t3 = 14, t4 = 45, ultimate = 0.05;
        const double e = (ultimate - a - (b * t4) - (d * t2 * t3 * ((3 * t4) - t2 - t3))) / ((t2 - t1) * (t3 - t1) * ((3 * t4) - t1 - t2 - t3));
        const double f = -((e * (t3 - t1)) + (d * t3)) / (t3 - t2);
        (double Size, double Knot)[] cubics = [(d, 0), (e, t1), (f, t2), (-(d + e + f), t3)];
        var market = Markets.PricedOn(t => Math.Exp(-((a * t) + (b * t * t / 2) + cubics.Sum(cubic => cubic.Size * Math.Pow(Math.Max(0, t - cubic.Knot), 4) / 4))));
        var fit = new MillerYip { LongTermRate = ultimate, ReversionTerm = t4 }.Fit(market);
        Assert.True(fit.Converged);
        Assert.All(fit.Calibration.Parameters.Zip([a, b, d, t1, t2, t3, ultimate, t4]), pair => Assert.Equal(pair.Second, pair.First.Value, 1e-5 * Math.Abs(pair.Second)));
    }

    [Fact]
    public void Svensson_recovers_the_curve_that_priced_the_bonds()
    {
        static double Forward(double t) => 0.03 - (0.035 * Math.Exp(-t / 1.5)) - (0.02 * t / 1.5 * Math.Exp(-t / 1.5)) + (0.025 * t / 9 * Math.Exp(-t / 9));
        var fit = new Svensson().Fit(Markets.PricedOn(t => Math.Exp(-Integrate.OnClosedInterval(Forward, 0, t, 1e-13))));
        Assert.All([0, 1, 5, 30, 60], term => Assert.Equal(Forward(term), fit.Curve.Forward(term), 1e-7));
    }

    [Fact]
    public void Exponential_splines_recover_a_sum_of_exponentials()
    {
        static double Discount(double t) => (1.6 * Math.Exp(-0.05 * t)) - (0.9 * Math.Exp(-0.1 * t)) + (0.3 * Math.Exp(-0.15 * t));
        var fit = new ExponentialSplines { Terms = 3 }.Fit(Markets.PricedOn(Discount));
        Assert.Equal(0.05, fit.Calibration.Parameter("kappa").Value, 1e-7);
        Assert.Equal(Discount(60), fit.Curve.Discount(60), 1e-7);
    }

    [Fact]
    public void The_spline_keeps_its_constraints_on_any_market() => Gen.Select(Gen.Double[-0.05, 0.08], Gen.Double[0, 0.08], Gen.Double[31, 90], Gen.Double[0.1, 3], Gen.Double[-3e-4, 3e-4].Array[24]).Seeded().Sample(
        (shift, rate, term, gap, noise) =>
        {
            var fit = new MillerYip { LongTermRate = rate, ReversionTerm = term, KnotGap = gap }.Fit(Markets.Sample((quote, i) => quote.Yield + shift + noise[i]));
            double[] knots = [0, .. fit.Calibration.Parameters.Skip(3).Take(3).Select(knot => knot.Value)];
            Assert.True(fit.Converged);
            Assert.All(knots.Zip(knots.Skip(1)), pair => Assert.InRange(pair.Second, pair.First + gap - 1e-8, fit.Market.LongestTerm + 1e-8));
            Assert.Equal(rate, fit.Curve.Forward(term - 1e-9), 1e-8);
            Assert.Equal(rate, fit.Curve.MeanForward(term, term + 20), 1e-10);
            Assert.Equal((fit.Curve.Forward(knots[3]) + rate) / 2, fit.Curve.Forward((knots[3] + term) / 2), 1e-8);
        },
        iter: 60,
        threads: 1);

    [Theory]
    [MemberData(nameof(Markets.Models), MemberType = typeof(Markets))]
    public void Every_model_fits_negative_yields_and_its_rates_agree_with_its_discount_factors(string model)
    {
        // The spline's long-term rate falls with the yields: it cannot both fit them and climb to 6%.
        var fit = (model == "miller-yip" ? new MillerYip { LongTermRate = 0.01 } : CurveModel.Named(model)).Fit(Markets.Sample((quote, _) => quote.Yield - 0.05));
        var curve = fit.Curve;
        Assert.True(fit.Converged);
        Assert.InRange(fit.YieldRmse, 0, 4e-4);
        Assert.Equal(1, curve.Discount(0), 1e-14);
        Assert.All([0.3, 2, 7.7, 25], term =>
        {
            Assert.True(curve.Discount(term) > 1);
            Assert.Equal(Math.Log(curve.Discount(term - 1e-4) / curve.Discount(term + 1e-4)) / 2e-4, curve.Forward(term), 1e-6);
            Assert.Equal(curve.Discount(term), Math.Pow(1 + curve.AnnualSpot(term), -term), 1e-12);
        });
        Assert.Equal(curve.Discount(20), Enumerable.Range(1, 20).Aggregate(1.0, (value, year) => value / (1 + curve.AnnualForward(year))), 1e-12);
        Assert.Equal(1, CashFlows.Level(curve.Par(10), 10, paymentsPerYear: 2).PresentValue(curve) + curve.Discount(10), 1e-12);
    }

    [Theory]
    [InlineData("miller-yip")]
    [InlineData("nelson-siegel")]
    [InlineData("svensson")]
    [InlineData("exponential-splines")]
    public void The_analytic_gradient_matches_differences_of_the_objective(string model)
    {
        var problem = ((LeastSquaresModel)CurveModel.Named(model)).Problem(BondQuotes.Sample.Latest);
        var x = new LeastSquares(problem, 1).Starts(3)[^1];
        x[0] += 0.002;
        double[] normal = new double[x.Length * x.Length], gradient = new double[x.Length];
        problem.Evaluate(x, normal, gradient);
        Assert.All(Enumerable.Range(0, x.Length), k =>
        {
            var step = 1e-4 / Math.Sqrt(normal[(k * x.Length) + k]);
            double Objective(double move) => problem.Evaluate([.. x.Select((value, i) => i == k ? value + move : value)], new double[normal.Length], new double[x.Length]);
            Assert.Equal((Objective(-step) - Objective(step)) / (4 * step), gradient[k], 1e-4 * Math.Abs(gradient[k]));
        });
    }

    [Fact]
    public void Standard_errors_match_the_spread_of_refits()
    {
        var truth = new NelsonSiegel().Fit(BondQuotes.Sample.Latest);
        var noise = new MathNet.Numerics.Distributions.Normal(0, 0.01, new Random(4));
        var fits = Enumerable.Range(0, 400).Select(_ => new NelsonSiegel { Starts = 2 }.Fit(new(truth.Residuals.Select(
            exact => exact.Quote.Bond.AtDirtyPrice(exact.Quote.Date, exact.FittedPrice + (exact.Quote.ModifiedDuration * noise.Sample())))))).ToArray();
        Assert.All(["beta0", "beta1", "beta2", "tau1"], name => Assert.Equal(
            1, fits.Average(fit => fit.Calibration.Parameter(name).StandardError!.Value) / MathNet.Numerics.Statistics.Statistics.StandardDeviation(fits.Select(fit => fit.Calibration.Parameter(name).Value)), 0.15));
    }

    [Fact]
    public void A_knot_that_a_limit_fixes_is_reported_and_has_no_standard_error()
    {
        var calibration = new MillerYip { KnotGap = 3 }.Fit(BondQuotes.Sample.Latest).Calibration;
        Assert.Contains("t1 is at its least", calibration.BindingLimits);
        Assert.Null(calibration.Parameter("t1").StandardError);
        Assert.True(calibration.Parameter("a").StandardError > 0);
    }

    [Fact]
    public void Trouble_is_reported()
    {
        var stopped = new Svensson { IterationLimit = 1 }.Fit(BondQuotes.Sample.Latest);
        Assert.False(stopped.Converged);
        Assert.Contains(stopped.ToTable().Warnings, warning => warning.Contains("did not converge"));
        Assert.Contains(stopped.ToTable().Warnings, warning => warning.Contains("synthetic"));
        Assert.Contains(new MillerYip().Fit(Markets.Sample((quote, i) => i == 12 ? quote.Yield / 100 : quote.Yield)).Curve.Warnings, warning => warning.Contains("misses the yield of the 3.50% 15 May 2033"));
        Assert.Contains("removed on request", new MillerYip().Fit(BondQuotes.Sample.Latest.Without(quote => quote.Term > 28)).Curve.Warnings[^1]);
    }

    [Fact]
    public void An_extrapolation_with_no_positive_discount_factor_is_flagged_and_cannot_value()
    {
        var curve = new ExponentialSplines { Terms = 2 }.Fit(Markets.PricedOn(t => (1.5 * Math.Exp(-0.04 * t)) - (0.5 * Math.Exp(-0.02 * t)))).Curve;
        Assert.True(double.IsNaN(curve.Zero(60)));
        Assert.Contains(curve.Warnings, warning => warning.Contains("no positive discount factor"));
        Expect.Refusal(() => Valuation.Of(CashFlows.Level(1, 60), curve), "no positive discount factor");
    }

    [Fact]
    public void Impossible_fits_are_refused()
    {
        var market = BondQuotes.Sample.Latest;
        Expect.Refusal(() => new MillerYip().Fit(new(market.Quotes.Take(6))), "at least 7 bonds", "only 6");
        Expect.Refusal(() => new MillerYip { ReversionTerm = 20 }.Fit(market), "inside the data", "29.31");
        Expect.Refusal(() => new SmithWilson { ReversionTerm = 20 }.Fit(market), "inside the data");
        Expect.Refusal(() => new MillerYip { KnotGap = 10 }.Fit(market), "knot gap");
        Expect.Refusal(() => new MillerYip { LongTermRate = 6 }, "0.05 for 5%");
        Expect.Refusal(() => CurveModel.Named("spline"), "miller-yip");
        Expect.Refusal(() => Calibrations.AustralianCurve.Discount(-1), "term");
    }
}
