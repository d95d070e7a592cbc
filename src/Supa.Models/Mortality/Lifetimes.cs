using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>Simulated ages at death.</summary>
public static class Lifetimes
{
    /// <summary>The age last birthday at death of a life who is exactly <paramref name="age"/> in <paramref name="year"/>.</summary>
    public static Distribution SimulateLifetimes(this IMortality mortality, int age, int year, int paths = 10_000, int seed = 1)
    {
        Guard.InRange(age, 0, Ages.Limit, "The age");
        var options = new RunOptions(paths, seed);
        var ages = options.NewResults();
        BlockRunner.Run(options, block => block.Store(Draw(block, mortality, age, year, "death"), ages));
        return new("Age at death (last birthday)", ages, "0.00");
    }

    /// <summary>
    /// A life dies in the year in which its cumulative hazard passes one exponential draw. That has the distribution of a
    /// fresh uniform draw each year (Sneddon, Zhu and O'Hare, Table 4), and lighter mortality never shortens a path's life.
    /// </summary>
    [MethodImpl(Simd.Hot)]
    internal static PathValues Draw(PathBlock block, IMortality mortality, int age, int year, string stream)
    {
        PathValues excess = block.NewValues(), ageAtDeath = block.NewValues(age);
        block.Random(stream).NextUniform(excess);
        Simd.Log(excess, excess);
        var paths = mortality.Start(block, age, year);
        Span<Lanes> total = excess.Lanes, hazard = paths.Hazard.Lanes, reached = ageAtDeath.Lanes;
        for (var anyAlive = true; anyAlive && age < Ages.Limit; age++)
        {
            paths.Advance();
            var survivors = Lanes.Zero;
            for (var i = 0; i < total.Length; i++)
            {
                total[i] += hazard[i];
                var survived = Vector512.LessThan(total[i], Lanes.Zero) & Lanes.One;
                reached[i] += survived;
                survivors += survived;
            }

            anyAlive = survivors != Lanes.Zero;
        }

        return ageAtDeath;
    }
}
