using MathNet.Numerics.Distributions;
using MathNet.Numerics.Random;

namespace Supa.Mortality;

/// <summary>Draws new deaths for a fit's cells. A sample depends only on the seed and its own number.</summary>
internal sealed class DeathSampler
{
    // It is odd, so no two samples of a run share a generator, and large, so nearby seeds share none either.
    private const int SeedMultiplier = 1_640_531_527;

    private const int MostNewtonSteps = 50;
    private const double ResidualTolerance = 1e-4;

    // Below this the first guess is close enough, and Newton's slope would be 0/0.
    private const double TinyResidual = 1e-3;

    private const int MostLivesDrawnSingly = 16;

    private readonly FitCells cells;
    private readonly int[] weighted;
    private readonly double[] expected = [];
    private readonly double[]? residuals;

    public DeathSampler(MortalityFit fit, Resampling resampling)
    {
        cells = fit.Cells;
        weighted = [.. cells.Weighted];
        if (resampling == Resampling.Residual)
        {
            expected = [.. Enumerable.Range(0, cells.Count).Select(FittedDeaths)];
            residuals = Array.ConvertAll(weighted, WeightedResidual);
        }

        double FittedDeaths(int cell) => cells.Expected(cell, fit.Rate(cells.Age(cell), cells.Year(cell)));
    }

    public Sample Draw(int seed, int sample)
    {
        var random = new Xoshiro256StarStar(unchecked((seed * SeedMultiplier) + sample), threadSafe: false);
        return residuals is null ? DrawAroundObserved(random) : ResampleResiduals(random, residuals);
    }

    /// <summary>
    /// The number of deaths that would have this deviance residual, by Newton's method on the residual itself, which is
    /// nearly linear.
    /// </summary>
    public double DeathsWith(double residual, int cell)
    {
        var mean = expected[cell];
        var most = MostDeaths(cell);
        var limit = residual < 0 ? 0 : most;
        if (double.IsFinite(limit) && Math.Abs(residual) >= Math.Abs(cells.DevianceResidual(cell, limit, mean)))
        {
            return limit;
        }

        var pearsonGuess = mean + (residual * Math.Sqrt(cells.Variance(cell, mean)));
        var deaths = KeepInside(pearsonGuess, from: mean, most);
        if (Math.Abs(residual) <= TinyResidual)
        {
            return deaths;
        }

        for (var step = 0; step < MostNewtonSteps; step++)
        {
            var reached = cells.DevianceResidual(cell, deaths, mean);
            var survivorsPart = cells.IsPoisson ? 0 : Math.Log((most - deaths) / (most - mean));
            var slope = (Math.Log(deaths / mean) - survivorsPart) / reached;
            deaths = KeepInside(deaths + ((residual - reached) / slope), from: deaths, most);
            if (Math.Abs(residual - reached) < ResidualTolerance)
            {
                break;
            }
        }

        return deaths;
    }

    // A step that would pass no deaths, or the most, goes three quarters of the way there.
    private static double KeepInside(double next, double from, double most) =>
        next <= 0 ? from / 4
        : next >= most ? most - ((most - from) / 4)
        : next;

    // The part of a life that is left over from the whole ones dies with the same chance.
    private static double BinomialDeaths(Random random, double exposure, double chance)
    {
        var wholeLives = Math.Floor(exposure);
        var wholeDeaths = Successes(random, wholeLives, chance);
        var partDeath = random.NextDouble() < chance ? exposure - wholeLives : 0;
        return wholeDeaths + partDeath;
    }

    // The library's binomial sampler draws once for each life. Splitting at the median of the uniforms needs a draw for
    // each halving.
    private static double Successes(Random random, double trials, double chance)
    {
        if (trials <= MostLivesDrawnSingly)
        {
            return Binomial.Sample(random, Math.Clamp(chance, 0, 1), (int)trials);
        }

        var rank = Math.Floor(trials / 2) + 1;
        var median = Beta.Sample(random, rank, trials + 1 - rank);
        return median >= chance
            ? Successes(random, rank - 1, chance / median)
            : rank + Successes(random, trials - rank, (chance - median) / (1 - median));
    }

    private Sample DrawAroundObserved(Random random)
    {
        var deaths = new double[cells.Count];
        foreach (var cell in weighted)
        {
            var observed = cells.Deaths[cell];
            var exposure = cells.Exposures[cell];
            if (observed > 0)
            {
                deaths[cell] = cells.IsPoisson
                    ? Poisson.Sample(random, observed)
                    : BinomialDeaths(random, exposure, observed / exposure);
            }
        }

        return new(deaths, ResidualsHeld: 0);
    }

    private Sample ResampleResiduals(Random random, double[] pool)
    {
        var deaths = new double[cells.Count];
        var held = 0;
        foreach (var cell in weighted)
        {
            var residual = pool[random.Next(pool.Length)] / Math.Sqrt(cells.Weights[cell]);
            deaths[cell] = DeathsWith(residual, cell);
            if (deaths[cell] == 0 || deaths[cell] == MostDeaths(cell))
            {
                held++;
            }
        }

        return new(deaths, held);
    }

    private double WeightedResidual(int cell) =>
        Math.Sqrt(cells.Weights[cell]) * cells.DevianceResidual(cell, cells.Deaths[cell], expected[cell]);

    private double MostDeaths(int cell) => cells.IsPoisson ? double.PositiveInfinity : cells.Exposures[cell];

    /// <summary>Each cell's deaths, and how many residuals were beyond what their cell could show.</summary>
    public readonly record struct Sample(double[] Deaths, int ResidualsHeld);
}
