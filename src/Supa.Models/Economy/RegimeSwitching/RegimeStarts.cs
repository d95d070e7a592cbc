using MathNet.Numerics.Statistics;
using Supa.Simulation;
using static Supa.Economy.RegimeVariable;

namespace Supa.Economy;

/// <summary>First guesses at the chance that each quarter was turbulent.</summary>
internal static class RegimeStarts
{
    /// <summary>How many come from the history. Any more are random.</summary>
    public const int Usual = 4;

    private const double Likely = 0.9;
    private const double Unlikely = 0.1;

    // A random guess is turbulent about a quarter of the time, for three quarters at a stretch.
    private const double ChanceAfterCalm = 0.1;
    private const double ChanceAfterTurbulence = 0.7;

    public static double[][] Guesses(QuarterlyHistory history, int count, int seed)
    {
        Guard.InRange(count, Usual, PathBlock.Size, "The number of starts");
        return [.. FromUnusualQuarters(history), .. AtRandom(history.Quarters - 1, count - Usual, seed)];
    }

    // Unusual in every variable, in the two markets, and in the macroeconomic series.
    private static double[][] FromUnusualQuarters(QuarterlyHistory history)
    {
        var squaredScores = Modelled(history.HasGdp).ToDictionary(v => v.Index, v => SquaredScores(history, v));

        double[] Guess(double turbulentShare, params int[] variables)
        {
            var observed = variables.Where(squaredScores.ContainsKey).ToArray();
            double Size(int t) => observed.Sum(v => squaredScores[v][t]);
            double[] sizes = [.. Enumerable.Range(0, history.Quarters - 1).Select(Size)];
            var threshold = sizes.Quantile(1 - turbulentShare);
            return Array.ConvertAll(sizes, size => size > threshold ? Likely : Unlikely);
        }

        return
        [
            Guess(0.2, Gdp, Inflation, SharePrices, BondYield),
            Guess(0.5, Gdp, Inflation, SharePrices, BondYield),
            Guess(0.25, SharePrices, BondYield),
            Guess(0.25, Gdp, Inflation),
        ];
    }

    private static double[] SquaredScores(QuarterlyHistory history, RegimeVariable variable)
    {
        var values = history.AfterFirstQuarter(variable);
        var (mean, deviation) = values.MeanStandardDeviation();
        Guard.Require(
            deviation > RegimeSearch.LeastDeviation,
            $"{history.Name}: {variable.Name} never varies, so it cannot be fitted. Check that column."
        );
        return Array.ConvertAll(values, value => (value - mean) * (value - mean) / (deviation * deviation));
    }

    // Each guess is one path of a Markov chain.
    private static double[][] AtRandom(int quarters, int count, int seed)
    {
        double[][] guesses = [.. Enumerable.Range(0, count).Select(_ => new double[quarters])];
        var block = PathBlock.Holding(path: 0, new(PathBlock.Size, seed));
        var random = block.Random("regime starts");
        var uniform = block.NewValues();
        for (var t = 0; t < quarters; t++)
        {
            random.NextUniform(uniform);
            foreach (var (path, guess) in guesses.Index())
            {
                var chance = t > 0 && guess[t - 1] == Likely ? ChanceAfterTurbulence : ChanceAfterCalm;
                guess[t] = uniform[path] < chance ? Likely : Unlikely;
            }
        }

        return guesses;
    }
}
