using System.Runtime.CompilerServices;
using Supa.Mortality;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>The chances of living through a year and of dying in it. Both are kept, as either can be minute.</summary>
internal readonly record struct Survival(double Lives, double Dies)
{
    private const int TrendPaths = 16 * PathBlock.Size;
    private const int TrendSeed = 1;

    // Below this hazard, 1 − e^(−h) has lost more digits than its series does.
    private const double SmallHazard = 1e-5;

    // Fewer than this have lost their digits, and count as nobody.
    private const double FewestAlive = 1e-290;

    private static Survival Never => new(Lives: 0, Dies: 1);

    /// <summary>
    /// For each of a problem's ages. A couple survives while either does, and nobody outlives the last age.
    /// </summary>
    public static Survival[] Of(RetirementProblem problem)
    {
        var lives = problem.Lives.Select(life => OfOne(life, problem)).ToArray();
        return [.. lives is [var first, var second] ? OfEither(first, second) : lives[0], Never];
    }

    /// <summary>Each path of a stochastic trend is weighted by its share of those still alive.</summary>
    private static Survival[] OfOne(IMortality mortality, RetirementProblem problem)
    {
        var options = new RunOptions(
            mortality is GompertzLifetime or LifeTable ? PathBlock.Size : TrendPaths,
            TrendSeed
        );
        var cohorts = Enumerable.Range(0, options.Blocks).Select(StartCohort).ToArray();
        Cohort StartCohort(int index)
        {
            var block = PathBlock.Holding(index * PathBlock.Size, options);
            return new(mortality.Start(block, problem.Age, problem.StartYear), Alive: block.NewValues(1));
        }

        var years = new Survival[problem.LastAge - problem.Age];
        Array.Fill(years, Never);
        double alive = options.Paths;
        for (var year = 0; year < years.Length && alive > FewestAlive; year++)
        {
            years[year] = Advance(cohorts, alive);
            alive = years[year].Lives;
            Guard.Require(
                years[year] is { Lives: >= 0, Dies: >= 0 },
                $"{mortality.Name} gives no chance of surviving age {problem.Age + year}. Check its hazards."
            );
        }

        return years;
    }

    /// <summary>
    /// Takes a year's deaths from those alive, who are first scaled to 1 so that they never round to nil.
    /// </summary>
    [MethodImpl(Hot)]
    private static Survival Advance(Cohort[] cohorts, double allAlive)
    {
        var survivors = Lanes.Zero;
        var dead = Lanes.Zero;
        foreach (var (paths, alive) in cohorts)
        {
            paths.Advance();
            var hazards = paths.Hazard.Lanes;
            for (var i = 0; i < hazards.Length; i++)
            {
                var lives = Exp(-hazards[i]);
                var series = hazards[i] * (Lanes.One - (hazards[i] / 2));
                var dies = Choose(Above(All(SmallHazard), hazards[i]), series, Lanes.One - lives);
                var share = alive.Lanes[i] / allAlive;
                alive.Lanes[i] = share * lives;
                survivors += share * lives;
                dead += share * dies;
            }
        }

        return new(Total(survivors), Total(dead));
    }

    // In order, since a vector's own sum pairs its lanes by the processor's width.
    private static double Total(Lanes parts) => Enumerable.Range(0, Lanes.Count).Sum(lane => parts[lane]);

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

    private sealed record Cohort(MortalityPaths Paths, PathValues Alive);
}
