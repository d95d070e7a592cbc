using MathNet.Numerics.LinearAlgebra;
using Supa.Numerics;
using Supa.Statistics;

namespace Supa.Mortality;

/// <summary>Lee and Carter's own estimator: a singular value decomposition, and then k refitted year by year.</summary>
internal static class LeeCarterFitter
{
    public const string Decomposition = "First singular vectors of the centred log rates";

    private const int FewestAges = CentralPredictor.ClosureAges;
    private const double LeastResponseSum = 1e-9;

    // The search for k first allows the mean log rate to move by 5% either way, and then doubles that.
    private const double FirstReach = 0.05;
    private const int Doublings = 8;
    private const double IndexTolerance = 1e-11;

    public static LeeCarter Fit(MortalitySurface surface, IndexAdjustment adjustment)
    {
        var bands = surface.Rows;
        var fewestAges = bands.AreWide ? CellSelection.FewestAgesOrYears : FewestAges;
        var years = surface.Years;
        Guard.Require(
            bands.Count >= fewestAges && years.Count >= LeeCarter.FewestYears,
            $"{surface.Name} has {bands.Count} ages and {years.Count} years. "
                + $"Lee-Carter needs at least {fewestAges} ages and {LeeCarter.FewestYears} years."
        );

        var logRates = LogRates(surface);
        double[] level = [.. logRates.RowSums() / years.Count];
        var factors = logRates.MapIndexed((x, _, logRate) => logRate - level[x]).Svd();

        var responseSum = RequireScalable(factors.U.Column(0).Sum(), surface);
        double[] response = [.. factors.U.Column(0) / responseSum];
        double[] index = [.. factors.VT.Row(0) * factors.S[0] * responseSum];

        if (adjustment != IndexAdjustment.None)
        {
            for (var t = 0; t < index.Length; t++)
            {
                var year = new OneYear(surface, years.First + t, level, response);
                index[t] = year.Refit(adjustment, start: index[t]);
            }
        }

        var changes = IndexChanges.Of(index);
        var walk = Regression.Fit("The period index", changes, Regression.Constant(changes.Length));
        var drift = walk.Coefficients[0];
        return new(
            surface.Name,
            surface.Ages,
            years,
            bands.AtEachAge(level),
            bands.AtEachAge(response),
            index,
            drift,
            walk.ResidualDeviation,
            surface.Sources
        )
        {
            Bands = surface.Bands,
            Estimator = Estimator(adjustment),
        };
    }

    public static double RequireScalable(double responseSum, MortalitySurface surface)
    {
        Guard.Require(
            Math.Abs(responseSum) > LeastResponseSum,
            $"{surface.Name} has rates that rise at some ages as much as they fall at others, "
                + $"so b cannot be scaled to sum to 1. Fit other ages."
        );
        return responseSum;
    }

    public static InputException NoLogarithm(MortalitySurface surface, int age, int year) =>
        Guard.Error(
            $"{surface.Name} has no deaths or no exposure at age {age} in {year}, so that rate has no logarithm. "
                + $"Fit a narrower range of ages."
        );

    private static Matrix<double> LogRates(MortalitySurface surface)
    {
        return Matrix<double>.Build.Dense(surface.Rows.Count, surface.Years.Count, LogRate);

        double LogRate(int x, int t)
        {
            var age = surface.Rows.FirstAges[x];
            var year = surface.Years.First + t;
            var rate = surface.Rate(age, year);
            return rate > 0 ? Math.Log(rate) : throw NoLogarithm(surface, age, year);
        }
    }

    private static string Estimator(IndexAdjustment adjustment)
    {
        const string refitted = $"{Decomposition}, with the index refitted to";
        return adjustment switch
        {
            IndexAdjustment.TotalDeaths => $"{refitted} total deaths",
            IndexAdjustment.LifeExpectancy => $"{refitted} life expectancy",
            IndexAdjustment.DeathsByAge => $"{refitted} deaths by age (Booth-Maindonald-Smith)",
            _ => Decomposition,
        };
    }

    /// <summary>One year's data, beside the a(x) and b(x) of the decomposition.</summary>
    private sealed class OneYear(MortalitySurface surface, int year, double[] level, double[] response)
    {
        private readonly double[] deaths = [.. surface.Rows.FirstAges.Select(age => surface.Deaths(age, year))];
        private readonly double[] exposures = [.. surface.Rows.FirstAges.Select(age => surface.Exposure(age, year))];

        private IEnumerable<int> EachAge => Enumerable.Range(0, level.Length);

        public double Refit(IndexAdjustment adjustment, double start)
        {
            Func<double, double> gap = adjustment switch
            {
                IndexAdjustment.LifeExpectancy => ExpectancyGap,
                IndexAdjustment.DeathsByAge => PoissonScore,
                _ => TotalDeathsGap,
            };

            // A unit of the index moves the mean log rate by 1 over the number of ages.
            var firstReach = FirstReach * level.Length;
            var reaches = Enumerable.Range(0, Doublings).Select(doubling => firstReach * (1 << doubling));
            var bracket = Root.Enclose(gap, reaches.Select(reach => Bracket.Around(start, reach)));
            if (bracket is { } around && Root.Find(gap, around, IndexTolerance) is { } index)
            {
                return index;
            }

            throw Guard.Error(
                $"{surface.Name}: no value of the period index matches {year}. Use another adjustment, or none."
            );
        }

        // Curtate, with the force constant within each band and throughout an open group.
        private double Expectancy(IEnumerable<double> bandRates)
        {
            var rates = surface.Rows.AtEachAge([.. bandRates]);
            var beyond = surface.Rows.IsOpenEarly ? 1 / (Math.Exp(rates[^1]) - 1) : 0;
            return Enumerable.Reverse(rates).Aggregate(beyond, (later, rate) => Math.Exp(-rate) * (1 + later));
        }

        private double ExpectancyGap(double index)
        {
            var crudeRates = deaths.Zip(exposures, (died, exposure) => died / exposure);
            return Expectancy(EachAge.Select(x => Rate(x, index))) - Expectancy(crudeRates);
        }

        private double TotalDeathsGap(double index) => EachAge.Sum(x => ExcessDeaths(x, index)) / deaths.Sum();

        // The slope of the Poisson log-likelihood in k is Σ b(x) (observed − fitted deaths).
        private double PoissonScore(double index) =>
            EachAge.Sum(x => response[x] * ExcessDeaths(x, index)) / deaths.Sum();

        private double ExcessDeaths(int x, double index) => deaths[x] - (exposures[x] * Rate(x, index));

        private double Rate(int x, double index) => Math.Exp(level[x] + (response[x] * index));
    }
}
