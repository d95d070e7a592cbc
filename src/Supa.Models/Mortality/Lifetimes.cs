using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>Simulated ages at death.</summary>
public static class Lifetimes
{
    /// <summary>
    /// The age last birthday at death of a life who is exactly <paramref name="age"/> in <paramref name="year"/>.
    /// </summary>
    /// <exception cref="InputException">
    /// The mortality does not cover the life, or the paths are not from 1 to 50 million.
    /// </exception>
    public static Distribution SimulateLifetimes(
        this IMortality mortality,
        int age,
        int year,
        int paths = 10_000,
        int seed = 1
    )
    {
        Guard.NotNull(mortality);
        Guard.InRange(age, 0, Ages.Limit, "The age");
        var options = new RunOptions(paths, seed);
        var ages = options.NewResults();
        BlockRunner.Run(options, block => block.Store(Draw(block, mortality, age, year, "death"), ages));

        var record = mortality.RecordOf(nameof(SimulateLifetimes), options, new("Age", age), new("Year", year));
        return new("Age at death (last birthday)", ages, "0.00") { Origin = new(record, mortality.Warnings) };
    }

    /// <summary>
    /// A life dies in the year in which its cumulative hazard passes one exponential draw. That has the distribution of
    /// a fresh uniform draw each year (Sneddon, Zhu and O'Hare, Table 4), and lighter mortality never shortens a path's
    /// life.
    /// </summary>
    [MethodImpl(Simd.Hot | MethodImplOptions.NoInlining)]
    internal static PathValues Draw(PathBlock block, IMortality mortality, int age, int year, string stream)
    {
        // The cumulative hazard less the exponential draw, −ln U.
        var excessHazard = block.NewValues();
        block.Random(stream).NextUniform(excessHazard);
        Simd.Log(excessHazard, excessHazard);

        var ageAtDeath = block.NewValues(age);
        var cohort = mortality.Start(block, age, year);
        var excess = excessHazard.Lanes;
        var hazard = cohort.Hazard.Lanes;
        var ageReached = ageAtDeath.Lanes;
        for (var anyAlive = true; anyAlive && age < Ages.Limit; age++)
        {
            cohort.Advance();
            var survivors = Lanes.Zero;
            for (var i = 0; i < excess.Length; i++)
            {
                excess[i] += hazard[i];
                var survived = Simd.Above(Lanes.Zero, excess[i]) & Lanes.One;
                ageReached[i] += survived;
                survivors += survived;
            }

            anyAlive = survivors != Lanes.Zero;
        }

        return ageAtDeath;
    }
}
