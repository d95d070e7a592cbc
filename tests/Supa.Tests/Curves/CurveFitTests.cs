using CsCheck;
using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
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
        var rows = Outside
            .ReferenceRows("curve-fits.csv", "date", "model")
            .Where(row => row.Text("model") == reference)
            .ToArray();
        Assert.Equal(4, rows.Length);
        foreach (var row in rows)
        {
            var fit = CurveModel.Named(model).Fit(quotes.On(row.Date("date")));
            Assert.True(fit.Converged);
            Assert.InRange(fit.Objective, 0, row.Number("objective") * (1 + 1e-6));

            // These two reach the reference's own minimum, so the curves must agree as well.
            if (model is "miller-yip" or "nelson-siegel")
            {
                Assert.Equal(row.Number("yield_rmse_bp"), 1e4 * fit.YieldRmse, 1e-3);
                foreach (var term in new[] { 1, 2, 5, 10, 20, 30, 50 })
                {
                    Assert.Equal(row.Number($"fwd_{term}y_pct"), 100 * fit.Curve.Forward(term), 1e-3);
                }
            }
        }
    }

    [Fact]
    public void The_spline_fits_every_reference_date_with_sensible_forwards_and_no_better_minimum()
    {
        var quotes = Markets.Reference("bond-quotes.csv");
        Assert.Equal(117, quotes.Dates.Count);
        foreach (var market in quotes.Dates.Select(quotes.On))
        {
            var fit = new MillerYip().Fit(market);
            Assert.True(fit.Converged);
            Assert.All(Enumerable.Range(0, 241), quarter =>
                Assert.InRange(fit.Curve.Forward(quarter / 4.0), -0.01, 0.15)
            );
            Assert.InRange(
                fit.Objective,
                0,
                new MillerYip { Starts = 100 }
                    .Fit(market)
                    .Objective * (1 + 1e-6)
            );
        }
    }

    [Fact]
    public void The_spline_recovers_the_curve_that_priced_the_bonds()
    {
        // The coefficients come from the closed-form solution of the constraints, which the kit does not use.
        const double a = 0.02;
        const double b = -0.002;
        const double d = 0.0002;
        const double t1 = 2;
        const double t2 = 4;
        const double t3 = 14;
        const double t4 = 45;
        const double ultimate = 0.05;
        const double leftToRevert = ultimate - a - (b * t4) - (d * t2 * t3 * ((3 * t4) - t2 - t3));
        const double e = leftToRevert / ((t2 - t1) * (t3 - t1) * ((3 * t4) - t1 - t2 - t3));
        const double f = -((e * (t3 - t1)) + (d * t3)) / (t3 - t2);
        (double Size, double Knot)[] cubics = [(d, 0), (e, t1), (f, t2), (-(d + e + f), t3)];
        double FromCubics(double t) => cubics.Sum(cubic => cubic.Size * Math.Pow(Math.Max(0, t - cubic.Knot), 4) / 4);
        var market = Markets.PricedOn(t => Math.Exp(-((a * t) + (b * t * t / 2) + FromCubics(t))));

        var fit = new MillerYip { LongTermRate = ultimate, ReversionTerm = t4 }.Fit(market);
        Assert.True(fit.Converged);
        Assert.All(fit.Calibration.Parameters.Zip([a, b, d, t1, t2, t3, ultimate, t4]), pair =>
            Assert.Equal(pair.Second, pair.First.Value, 1e-5 * Math.Abs(pair.Second))
        );
    }

    [Fact]
    public void Svensson_recovers_the_curve_that_priced_the_bonds()
    {
        static double Forward(double t) =>
            0.03
            - (0.035 * Math.Exp(-t / 1.5))
            - (0.02 * t / 1.5 * Math.Exp(-t / 1.5))
            + (0.025 * t / 9 * Math.Exp(-t / 9));
        var fit = new Svensson().Fit(
            Markets.PricedOn(t => Math.Exp(-Integrate.OnClosedInterval(Forward, 0, t, 1e-13)))
        );
        Assert.All([0, 1, 5, 30, 60], term => Assert.Equal(Forward(term), fit.Curve.Forward(term), 1e-7));
    }

    [Fact]
    public void Exponential_splines_recover_a_sum_of_exponentials()
    {
        static double Discount(double t) =>
            (1.6 * Math.Exp(-0.05 * t)) - (0.9 * Math.Exp(-0.1 * t)) + (0.3 * Math.Exp(-0.15 * t));
        var fit = new ExponentialSplines { Terms = 3 }.Fit(Markets.PricedOn(Discount));
        Assert.Equal(0.05, fit.Calibration.Parameter("kappa").Value, 1e-7);
        Assert.Equal(Discount(60), fit.Curve.Discount(60), 1e-7);
    }

    [Fact]
    public void The_spline_keeps_its_constraints_on_any_market()
    {
        var models =
            from rate in Gen.Double[0, 0.08]
            from term in Gen.Double[31, 90]
            from gap in Gen.Double[0.1, 3]
            select new MillerYip
            {
                LongTermRate = rate,
                ReversionTerm = term,
                KnotGap = gap,
            };
        var markets =
            from shift in Gen.Double[-0.05, 0.08]
            from noise in Gen.Double[-3e-4, 3e-4].Array[24]
            select Markets.Sample((quote, i) => quote.Yield + shift + noise[i]);
        Gen.Select(models, markets).Seeded().Sample(Check, iter: 60, threads: 1);

        static void Check(MillerYip model, BondMarket market)
        {
            var fit = model.Fit(market);
            Assert.True(fit.Converged);

            double[] knots = [0, .. fit.Calibration.Parameters.Skip(3).Take(3).Select(knot => knot.Value)];
            foreach (var (before, knot) in knots.Zip(knots.Skip(1)))
            {
                Assert.InRange(knot, before + model.KnotGap - 1e-8, market.LongestTerm + 1e-8);
            }

            var curve = fit.Curve;
            var rate = model.LongTermRate;
            var term = model.ReversionTerm;
            Assert.Equal(rate, curve.Forward(term - 1e-9), 1e-8);
            Assert.Equal(rate, curve.MeanForward(term, term + 20), 1e-10);
            Assert.Equal((curve.Forward(knots[3]) + rate) / 2, curve.Forward((knots[3] + term) / 2), 1e-8);
        }
    }

    [Theory]
    [MemberData(nameof(Markets.Models), MemberType = typeof(Markets))]
    public void Every_model_fits_negative_yields_and_its_rates_agree_with_its_discount_factors(string model)
    {
        // The spline's long-term rate falls with the yields: it cannot both fit them and climb to 6%.
        var fitter = model == "miller-yip" ? new MillerYip { LongTermRate = 0.01 } : CurveModel.Named(model);
        var fit = fitter.Fit(Markets.Sample((quote, _) => quote.Yield - 0.05));
        var curve = fit.Curve;
        Assert.True(fit.Converged);
        Assert.InRange(fit.YieldRmse, 0, 4e-4);
        Assert.Equal(1, curve.Discount(0), 1e-14);
        foreach (var term in new[] { 0.3, 2, 7.7, 25 })
        {
            Assert.True(curve.Discount(term) > 1);
            var slope = Math.Log(curve.Discount(term - 1e-4) / curve.Discount(term + 1e-4)) / 2e-4;
            Assert.Equal(slope, curve.Forward(term), 1e-6);
            Assert.Equal(curve.Discount(term), Math.Pow(1 + curve.AnnualSpot(term), -term), 1e-12);
        }

        var chained = Enumerable.Range(1, 20).Aggregate(1.0, (value, year) => value / (1 + curve.AnnualForward(year)));
        Assert.Equal(curve.Discount(20), chained, 1e-12);

        var parCoupons = CashFlows.Level(curve.Par(10), 10, paymentsPerYear: 2);
        Assert.Equal(1, parCoupons.PresentValue(curve) + curve.Discount(10), 1e-12);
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
        var normal = new double[x.Length * x.Length];
        var gradient = new double[x.Length];
        problem.Evaluate(x, normal, gradient);
        for (var k = 0; k < x.Length; k++)
        {
            var step = 1e-4 / Math.Sqrt(normal[(k * x.Length) + k]);
            var byDifferences = (Objective(k, -step) - Objective(k, step)) / (4 * step);
            Assert.Equal(byDifferences, gradient[k], 1e-4 * Math.Abs(gradient[k]));
        }

        double Objective(int parameter, double move)
        {
            double[] moved = [.. x];
            moved[parameter] += move;
            return problem.Evaluate(moved, new double[normal.Length], new double[x.Length]);
        }
    }

    [Fact]
    public void Standard_errors_match_the_spread_of_refits()
    {
        var truth = new NelsonSiegel().Fit(BondQuotes.Sample.Latest);
        var noise = new Normal(0, 0.01, new Random(4));
        BondQuote WithNoise(BondResidual exact)
        {
            var price = exact.FittedPrice + (exact.Quote.ModifiedDuration * noise.Sample());
            return exact.Quote.Bond.AtDirtyPrice(exact.Quote.Date, price);
        }

        var markets = Enumerable.Range(0, 400).Select(_ => new BondMarket(truth.Residuals.Select(WithNoise)));
        var fits = markets.Select(new NelsonSiegel { Starts = 2 }.Fit).ToArray();

        foreach (var name in new[] { "beta0", "beta1", "beta2", "tau1" })
        {
            var estimates = Array.ConvertAll(fits, fit => fit.Calibration.Parameter(name));
            var claimed = estimates.Average(estimate => estimate.StandardError!.Value);
            var spread = estimates.Select(estimate => estimate.Value).StandardDeviation();
            Assert.Equal(1, claimed / spread, 0.15);
        }
    }

    // With κ held at a limit, two exponentials leave one coefficient c, in which prices are linear. Its error is then
    // that of a regression through the origin: s / √Σx², where s² has one degree of freedom fewer than there are bonds.
    [Fact]
    public void With_the_shape_at_a_limit_the_standard_error_is_a_regressions()
    {
        var market = BondQuotes.Sample.Latest;
        var fit = new ExponentialSplines { Terms = 2, LeastDecay = 0.2 }.Fit(market);
        Assert.Equal(["kappa is at its least"], fit.Calibration.BindingLimits);
        Assert.Equal(0.2, fit.Calibration.Parameter("kappa").Value, 1e-9);

        double Basis(double t) =>
            Math.Exp(-0.2 * t) * (1 - Math.Exp(-0.2 * t)) / (1 - Math.Exp(-0.2 * market.LongestTerm));
        var regressors = market.Quotes.Select(quote =>
            Markets.Price(quote.Bond, market.Date, Basis) / quote.ModifiedDuration
        );
        var variance = fit.Objective / (market.Quotes.Count - 1);
        var expected = Math.Sqrt(variance / regressors.Sum(x => x * x));
        Assert.Equal(expected, fit.Calibration.Parameter("c0").StandardError!.Value, 1e-6 * expected);
    }

    [Fact]
    public void A_time_stops_at_either_of_its_limits()
    {
        // The forward rate is 5% − 2% exp(−t/3).
        var market = Markets.PricedOn(t => Math.Exp(-((0.05 * t) - (0.06 * (1 - Math.Exp(-t / 3))))));
        var low = new NelsonSiegel { LongestTime = 0.5, ShortestTime = 0.4 }
            .Fit(market)
            .Calibration;
        var high = new NelsonSiegel { ShortestTime = 20, LongestTime = 25 }
            .Fit(market)
            .Calibration;
        Assert.Equal(["tau1 is at its greatest"], low.BindingLimits);
        Assert.Equal(["tau1 is at its least"], high.BindingLimits);
        Assert.Equal(0.5, low.Parameter("tau1").Value, 1e-9);
        Assert.Equal(20, high.Parameter("tau1").Value, 1e-7);
    }

    [Fact]
    public void A_knot_that_a_limit_fixes_is_reported_and_has_no_standard_error()
    {
        var calibration = new MillerYip { KnotGap = 3 }
            .Fit(BondQuotes.Sample.Latest)
            .Calibration;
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
        Assert.Contains("not converged", stopped.ToTable().Notes[0]);

        var mistyped = new MillerYip().Fit(Markets.Sample((quote, i) => i == 12 ? quote.Yield / 100 : quote.Yield));
        Assert.Contains(mistyped.Curve.Warnings, warning =>
            warning.Contains("misses the yield of the 3.50% 15 May 2033")
        );

        var shortened = new MillerYip().Fit(BondQuotes.Sample.Latest.Without(quote => quote.Term > 28));
        Assert.Contains("removed on request", shortened.Curve.Warnings[^1]);
    }

    [Fact]
    public void An_extrapolation_with_no_positive_discount_factor_is_flagged_and_cannot_value()
    {
        // This discount factor reaches 0 at 50 ln 3 = 54.9 years.
        var market = Markets.PricedOn(t => (1.5 * Math.Exp(-0.04 * t)) - (0.5 * Math.Exp(-0.02 * t)));
        var curve = new ExponentialSplines { Terms = 2 }
            .Fit(market)
            .Curve;
        Assert.True(double.IsNaN(curve.Zero(60)));
        Assert.Contains(curve.Warnings, warning => warning.Contains("no positive discount factor at 55 years"));
        Expect.Refusal(() => Valuation.Of(CashFlows.Level(1, 60), curve), "no positive discount factor");

        var wages = new InflationLinkage().Project(curve, InflationIndex.Awe);
        Expect.Refusal(() => wages.Inflate(CashFlows.Of(new CashFlow(54.5, 1))), "near 54.5 years");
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
        Expect.Refusal(() => new MillerYip().Fit(null!), "'market' is null");
        Expect.Refusal(() => new Svensson().Fit(market.Without(quote => quote.Term > 3)), "5 after leaving out 19");
        Expect.Refusal(() => new NelsonSiegel().Fit(new(market.Quotes.Take(4))), "at least 5 bonds");
        Expect.Refusal(() => new ExponentialSplines().Fit(new(market.Quotes.Take(9))), "at least 10 bonds");
        Expect.Refusal(() => new NelsonSiegel { ShortestTime = 2, LongestTime = 2 }.Fit(market), "Widen");
        Expect.Refusal(() => new ExponentialSplines { LeastDecay = 0.3 }.Fit(market), "Widen");
        Expect.Refusal(() => CurveModel.Named("spline"), "miller-yip");
        Expect.Refusal(() => Calibrations.AustralianCurve.Discount(-1), "term");
    }
}
