using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace Supa.Mortality;

/// <summary>Draws new deaths for a fit's cells. A sample depends only on the seed and its own number.</summary>
internal sealed class DeathSampler
{
    private readonly FitCells cells;
    private readonly int[] weighted;
    private readonly double[] expected = [];
    private readonly double[]? residuals;

    public DeathSampler(MortalityFit fit, Resampling resampling)
    {
        (cells, weighted) = (fit.Cells, [.. fit.Cells.Weighted]);
        if (resampling == Resampling.Residual)
        {
            expected = [.. Enumerable.Range(0, cells.Count).Select(cell => cells.Expected(cell, fit.Rate(cells.Age(cell), cells.Year(cell))))];
            residuals = [.. weighted.Select(cell => Math.Sqrt(cells.Weights[cell]) * cells.DevianceResidual(cell, cells.Deaths[cell], expected[cell]))];
        }
    }

    /// <summary>The deaths, and how many residuals were beyond what their cell could show.</summary>
    public (double[] Deaths, int OutOfRange) Draw(int seed, int sample)
    {
        // The multiplier is odd, so no two samples of a run share a generator, and large, so nearby seeds share none either.
        var random = new Xoshiro256StarStar(unchecked((seed * 1_640_531_527) + sample), threadSafe: false);
        var (deaths, outOfRange) = (new double[cells.Count], 0);
        foreach (var cell in weighted)
        {
            var (observed, exposure) = (cells.Deaths[cell], cells.Exposures[cell]);
            if (residuals is not null)
            {
                deaths[cell] = DeathsWith(residuals[random.Next(residuals.Length)] / Math.Sqrt(cells.Weights[cell]), cell);
                outOfRange += deaths[cell] == 0 || (!cells.IsPoisson && deaths[cell] == exposure) ? 1 : 0;
            }
            else if (observed > 0)
            {
                deaths[cell] = cells.IsPoisson ? Poisson.Sample(random, observed) : Successes(random, Math.Floor(exposure), observed / exposure) + Fraction(random, exposure, observed / exposure);
            }
        }

        return (deaths, outOfRange);
    }

    /// <summary>The number of deaths that would have this deviance residual, by Newton's method on the residual itself, which is nearly linear.</summary>
    public double DeathsWith(double residual, int cell)
    {
        var (mean, most) = (expected[cell], cells.IsPoisson ? double.PositiveInfinity : cells.Exposures[cell]);
        var limit = residual < 0 ? 0 : most;
        if (double.IsFinite(limit) && Math.Abs(residual) >= Math.Abs(cells.DevianceResidual(cell, limit, mean)))
        {
            return limit;
        }

        double Inside(double next, double from) => next <= 0 ? from / 4 : next >= most ? most - ((most - from) / 4) : next;
        var deaths = Inside(mean + (residual * Math.Sqrt(cells.Variance(cell, mean))), mean);
        for (var step = 0; step < 50 && Math.Abs(residual) > 1e-3; step++)
        {
            var reached = cells.DevianceResidual(cell, deaths, mean);
            var slope = (Math.Log(deaths / mean) - (cells.IsPoisson ? 0 : Math.Log((most - deaths) / (most - mean)))) / reached;
            deaths = Inside(deaths + ((residual - reached) / slope), deaths);
            if (Math.Abs(residual - reached) < 1e-4)
            {
                break;
            }
        }

        return deaths;
    }

    // The library's binomial sampler draws once for each life. Splitting at the median of the uniforms needs a draw for each halving.
    private static double Successes(Random random, double trials, double chance)
    {
        if (trials <= 16)
        {
            return Binomial.Sample(random, Math.Clamp(chance, 0, 1), (int)trials);
        }

        var rank = Math.Floor(trials / 2) + 1;
        var median = Beta.Sample(random, rank, trials + 1 - rank);
        return median >= chance ? Successes(random, rank - 1, chance / median) : rank + Successes(random, trials - rank, (chance - median) / (1 - median));
    }

    private static double Fraction(Random random, double exposure, double chance) => random.NextDouble() < chance ? exposure - Math.Floor(exposure) : 0;
}
