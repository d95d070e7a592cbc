using Supa.Numerics;

namespace Supa.Mortality;

/// <summary>What Lee-Carter's period index is refitted to, year by year, after the decomposition.</summary>
public enum IndexAdjustment
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>The year's total deaths (Lee and Carter, 1992).</summary>
    TotalDeaths,

    /// <summary>The year's life expectancy over the ages fitted (Lee and Miller, 2001).</summary>
    LifeExpectancy,

    /// <summary>The year's deaths at each age, by Poisson likelihood (Booth, Maindonald and Smith, 2002).</summary>
    DeathsByAge,
}

internal static class IndexAdjustments
{
    public static string Description(this IndexAdjustment adjustment) => adjustment switch
    {
        IndexAdjustment.TotalDeaths => ", with the index refitted to total deaths",
        IndexAdjustment.LifeExpectancy => ", with the index refitted to life expectancy",
        IndexAdjustment.DeathsByAge => ", with the index refitted to deaths by age (Booth-Maindonald-Smith)",
        _ => "",
    };

    public static double Apply(this IndexAdjustment adjustment, MortalitySurface surface, int year, double[] level, double[] response, double start)
    {
        if (adjustment == IndexAdjustment.None)
        {
            return start;
        }

        double[] deaths = [.. surface.Ages.Select(age => surface.Deaths(age, year))], exposures = [.. surface.Ages.Select(age => surface.Exposure(age, year))];
        static double Expectancy(IEnumerable<double> rates) => rates.Reverse().Aggregate(0.0, (later, rate) => Math.Exp(-rate) * (1 + later));
        double Gap(double index)
        {
            var rates = level.Zip(response, (a, b) => Math.Exp(a + (b * index)));
            return adjustment == IndexAdjustment.LifeExpectancy
                ? Expectancy(rates) - Expectancy(deaths.Zip(exposures, (died, exposure) => died / exposure))
                : rates.Select((rate, x) => (adjustment == IndexAdjustment.DeathsByAge ? response[x] : 1) * (deaths[x] - (exposures[x] * rate))).Sum() / deaths.Sum();
        }

        // A unit of the index moves the mean log rate by 1 over the number of ages, so the first bracket is 5% either way.
        var reaches = Enumerable.Range(0, 8).Select(doublings => 0.05 * level.Length * (1 << doublings));
        var bracket = Root.Enclose(Gap, reaches.Select(reach => Bracket.Around(start, reach)));
        if (bracket is { } around && Root.Find(Gap, around, tolerance: 1e-11) is { } root)
        {
            return root;
        }

        throw Guard.Error($"{surface.Name}: no value of the period index matches {year}. Use another adjustment, or none.");
    }
}
