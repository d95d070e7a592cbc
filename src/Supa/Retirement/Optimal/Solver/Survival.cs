using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>The chances of living through a year and of dying in it. Both are kept, as either can be minute.</summary>
internal readonly record struct Survival(double Lives, double Dies)
{
    private const int TrendPaths = 16 * PathBlock.Size;
    private const int TrendSeed = 1;

    // Below this hazard, 1 − e^(−h) has lost more digits than its series does.
    private const double SmallHazard = 1e-5;

    private static Survival Never => new(Lives: 0, Dies: 1);

    /// <summary>For each of a problem's ages. A couple survives while either does, and nobody outlives the last age.</summary>
    public static Survival[] Of(RetirementProblem problem)
    {
        var lives = problem.Lives.Select(life => OfOne(life, problem)).ToArray();
        return [.. lives is [var first, var second] ? OfEither(first, second) : lives[0], Never];
    }

    /// <summary>Each path of a stochastic trend is weighted by its share of those still alive.</summary>
    private static Survival[] OfOne(IMortality mortality, RetirementProblem problem)
    {
        var options = new RunOptions(mortality is GompertzLifetime or LifeTable ? 1 : TrendPaths, TrendSeed);
        var blocks = Enumerable.Range(0, options.Blocks).Select(index => PathBlock.Holding(index * PathBlock.Size, options));
        var cohorts = blocks.Select(block => mortality.Start(block, problem.Age, problem.StartYear)).ToArray();
        var alive = new double[options.Paths];
        Array.Fill(alive, 1);

        var years = new Survival[problem.LastAge - problem.Age];
        Array.Fill(years, Never);
        for (var year = 0; year < years.Length && alive.Sum() > 0; year++)
        {
            Array.ForEach(cohorts, cohort => cohort.Advance());
            years[year] = Thin(alive, cohorts);
            Guard.Require(
                years[year] is { Lives: >= 0, Dies: >= 0 },
                $"{mortality.Name} gives no chance of surviving age {problem.Age + year}. Check its hazards."
            );
        }

        return years;
    }

    /// <summary>Takes a year's deaths from those alive, who are first scaled to 1 so that they never round to nil.</summary>
    private static Survival Thin(double[] alive, MortalityPaths[] cohorts)
    {
        var atStart = alive.Sum();
        var dead = 0.0;
        for (var path = 0; path < alive.Length; path++)
        {
            var hazard = cohorts[path / PathBlock.Size].Hazard[path % PathBlock.Size];
            var lives = Scalar.Exp(-hazard);
            var dies = hazard < SmallHazard ? hazard * (1 - (hazard / 2)) : 1 - lives;
            var share = alive[path] / atStart;
            dead += share * dies;
            alive[path] = share * lives;
        }

        return new(alive.Sum(), dead);
    }

    private static IEnumerable<Survival> OfEither(Survival[] first, Survival[] second)
    {
        // Given that either is alive, the chances that both are, and that just one is.
        var both = 1.0;
        var onlyFirst = 0.0;
        var onlySecond = 0.0;
        foreach (var (one, other) in first.Zip(second))
        {
            var dies = (both * one.Dies * other.Dies) + (onlyFirst * one.Dies) + (onlySecond * other.Dies);
            onlyFirst = (onlyFirst + (both * other.Dies)) * one.Lives;
            onlySecond = (onlySecond + (both * one.Dies)) * other.Lives;
            both *= one.Lives * other.Lives;
            var lives = both + onlyFirst + onlySecond;
            yield return lives > 0 ? new(lives, dies) : Never;

            var scale = lives > 0 ? 1 / lives : 0;
            both *= scale;
            onlyFirst *= scale;
            onlySecond *= scale;
        }
    }
}
