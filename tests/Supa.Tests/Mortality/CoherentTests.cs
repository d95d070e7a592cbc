using System.Collections.Concurrent;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Supa.Data;
using Supa.Mortality;
using Supa.Numerics;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Tests;

public sealed class CoherentTests
{
    private static readonly MortalitySurface[] Both = [Surfaces.Small, Surfaces.Heavier];

    [Fact]
    public void Product_ratio_takes_the_singular_pairs_of_the_geometric_mean_and_of_the_ratio()
    {
        static Matrix<double> Leading(Func<int, int, double> value)
        {
            var logs = Matrix<double>.Build.Dense(15, 20, (x, t) => Math.Log(value(60 + x, 1980 + t)));
            var means = logs.RowSums() / 20;
            var level = logs.MapIndexed((x, _, _) => means[x]);
            var svd = (logs - level).Svd();
            return level + (svd.U.SubMatrix(0, 15, 0, 2) * svd.W.SubMatrix(0, 2, 0, 2) * svd.VT.SubMatrix(0, 2, 0, 20));
        }

        var product = Leading((age, year) => Math.Sqrt(Both[0].Rate(age, year) * Both[1].Rate(age, year)));
        var ratio = Leading((age, year) => Math.Sqrt(Both[1].Rate(age, year) / Both[0].Rate(age, year)));

        var forecasts = CoherentModel.ProductRatio.Fit(Both).Forecast();

        Assert.Equal(product[7, 12] - ratio[7, 12], Math.Log(forecasts[0].Rate(67, 1992)), 1e-9);
        Assert.Equal(product[7, 12] + ratio[7, 12], Math.Log(forecasts[1].Rate(67, 1992)), 1e-9);

        // Two populations' ratios are each other's reciprocals, so on every path only the common terms move their
        // product.
        var withoutRatios = (CoherentModel.ProductRatio with { OwnTerms = 0 }).Fit(Both).Forecast();
        double[] LogProduct(IReadOnlyList<MortalityForecast> pair) =>
            [.. pair[0].LogRates(67, 2000, 50).Zip(pair[1].LogRates(67, 2000, 50), (a, b) => a + b)];
        Assert.Equal(LogProduct(withoutRatios), LogProduct(forecasts), (a, b) => Math.Abs(a - b) < 1e-5);
    }

    [Fact]
    public void The_gap_between_populations_settles_while_each_one_s_spread_grows()
    {
        var forecasts = CoherentModel.LiLee.Fit(Both).Forecast();
        double Gap(int year) => Math.Log(forecasts[1].Rate(65, year) / forecasts[0].Rate(65, year));
        double Spread(int year) => forecasts[0].LogRates(65, year, 1024).StandardDeviation();
        double SpreadOfGap(int year) =>
            forecasts[1]
                .LogRates(65, year, 1024)
                .Zip(forecasts[0].LogRates(65, year, 1024), (a, b) => a - b)
                .StandardDeviation();

        Assert.Equal(Gap(2150), Gap(2400), 1e-6);
        Assert.Equal(1, SpreadOfGap(2199) / SpreadOfGap(2049), 0.12);
        Assert.True(Spread(2199) > 1.6 * Spread(2049));
    }

    [Fact]
    public void A_couple_of_different_ages_meets_one_common_trend_even_from_separate_files()
    {
        var fit = CoherentModel.LiLee.Fit(Both);
        Watched[] sexes =
        [
            .. fit.Forecast(new() { DriftUncertainty = true }).Select(forecast => new Watched(forecast.Reopened())),
        ];
        var wife = Households.Retiree with { DiesAt = null, Balance = 400_000, Mortality = sexes[0] };
        var couple = new Household(wife) { Partner = wife with { Age = 72, RetirementAge = 72, Mortality = sexes[1] } };

        Projection.Run(couple, Calibrations.Supa, mortality: null, paths: 256);

        // In 2028 they are 69 and 74. The departures at two ages of one year give back that year's K and own k.
        Vector<double> Indexes(int sex, int age, int path)
        {
            var forecast = sexes[sex].Inner;
            var terms = fit.Populations[sex].Parameters.PeriodTerms;
            int[] ages = [age, 60];
            var responses = Matrix<double>.Build.Dense(2, 2, (x, term) => terms[term].AgeResponse[ages[x] - 60]);
            var met = Math.Log(sexes[sex].Hazards[2028][path] / forecast.Rate(age, 2028));
            var atSixty = forecast.LogRates(60, 2028, 16)[path] - Math.Log(forecast.Rate(60, 2028));
            return responses.Solve(Vector<double>.Build.Dense([met, atSixty]));
        }

        Assert.All(Enumerable.Range(0, 16), path =>
        {
            var hers = Indexes(0, 69, path);
            var his = Indexes(1, 74, path);
            Assert.Equal(hers[0], his[0], 1e-6);
            Assert.NotEqual(0, hers[0], 1e-3);
            Assert.NotEqual(hers[1], his[1], 1e-5);
        });
    }

    [Fact]
    public void Bands_a_look_back_and_an_observed_jump_off_apply()
    {
        MortalitySurface[] banded = [.. Both.Select(surface => surface.InBands(new([60, 65, 70], 74)))];
        var fit = CoherentModel.LiLee.Fit(banded);
        var common = fit.Populations[0].Parameters.PeriodTerms[0];

        var forecast = fit.Forecast(new() { LookBack = 6, JumpOff = JumpOff.Observed })[1].Reopened();

        Assert.Equal((common.At(1999) - common.At(1994)) / 5, forecast.Walk.Drift[0], 1e-12);
        Assert.Equal(banded[1].Rate(65, 1999), forecast.Rate(68, 1999), 1e-12);
    }

    [Fact]
    public void A_first_pair_that_is_barely_ahead_of_the_second_is_still_found()
    {
        var matrix = new LaneMatrix(2, 2);
        matrix.All[0] = 1;
        matrix.All[matrix.Stride + 1] = 1.00001;

        Assert.Equal([0, 1.00001], SingularPair.Of(matrix, 2, 2).Right, (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void What_cannot_cohere_is_refused()
    {
        Expect.Refusal(() => CoherentModel.LiLee.Fit(Surfaces.Small), "at least two");
        Expect.Refusal(() => CoherentModel.LiLee.Fit(Surfaces.Small, Surfaces.Sample), "same ages and years");
        Expect.Refusal(() => CoherentModel.ProductRatio.Fit(Both[0], Both[1], Both[0]), "same deaths and exposures");
        Expect.Refusal(
            () => CoherentModel.LiLee.Fit(Both[0], Both[1].With((age, _) => age == 61, deaths: 0)),
            "Heavier",
            "age 61 in 1980"
        );
        Expect.Refusal(() => (CoherentModel.LiLee with { OwnOrder = new(0, 1) }).Fit(Both).Forecast(), "drift apart");
    }

    /// <summary>Keeps the hazards that a run of one block met, by calendar year.</summary>
    private sealed record Watched(MortalityForecast Inner) : IMortality
    {
        public string Name => Inner.Name;

        public ConcurrentDictionary<int, double[]> Hazards { get; } = [];

        public MortalityPaths Start(PathBlock block, int age, int year) =>
            new Paths(block, Inner.Start(block, age, year), this, year);

        private sealed class Paths(PathBlock block, MortalityPaths inner, Watched watcher, int year)
            : MortalityPaths(block)
        {
            public override void Advance()
            {
                inner.Advance();
                inner.Hazard.CopyTo(Hazard);
                watcher.Hazards[year++] = Hazard.Span.ToArray();
            }
        }
    }
}
