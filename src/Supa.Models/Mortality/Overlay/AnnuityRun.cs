using System.Runtime.CompilerServices;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Follows a cohort on every path, adding up the payments to its survivors.</summary>
internal sealed class AnnuityRun
{
    private readonly CohortAnnuity annuity;
    private readonly IMortality mortality;
    private readonly double[] discounts;
    private readonly RunOptions options;
    private readonly ReplayCheck replay;
    private int extinctPaths;

    /// <summary>Runs for as many years as there are discount factors.</summary>
    public AnnuityRun(CohortAnnuity annuity, IMortality mortality, double[] discounts, RunOptions options)
    {
        this.annuity = annuity;
        this.mortality = mortality;
        this.discounts = discounts;
        this.options = options.ForReplay();
        replay = new(options);
        Values = options.NewResults();
        Expectancies = options.NewResults();
        BlockRunner.Run(options, Simulate);
    }

    public double[] Values { get; }

    public double[] Expectancies { get; }

    /// <summary>The paths on which nobody is left at the end.</summary>
    public int ExtinctPaths => extinctPaths;

    public Fan ReplaySurvival(Origin origin)
    {
        var (kept, survival) = Fan.Prepare(options, discounts.Length + 1);
        Array.Fill(survival[0], 1);
        BlockRunner.Run(kept, block => replay.Confirm(block, Follow(block, survival).Expectancy));
        return new("Share of the cohort alive", "Age", annuity.Age, survival, Formats.Percent1, origin);
    }

    private void Simulate(PathBlock block)
    {
        var (value, expectancy, aliveAtEnd) = Follow(block, survival: null);
        block.Store(value, Values);
        block.Store(expectancy, Expectancies);
        replay.Note(block, expectancy);
        Interlocked.Add(ref extinctPaths, aliveAtEnd.Span[..block.Count].Count(0.0));
    }

    // The value is Σ v(k) ₖp and the expectancy Σ ₖp, where ₖp = exp(−Σ hazards).
    [MethodImpl(Simd.Hot)]
    private Totals Follow(PathBlock block, double[][]? survival)
    {
        var cohort = mortality.Start(block, annuity.Age, annuity.Year);
        var logAlive = block.NewValues();
        var alive = block.NewValues();
        var value = block.NewValues();
        var expectancy = block.NewValues();
        for (var year = 1; year <= discounts.Length; year++)
        {
            cohort.Advance();
            Simd.AddScaled(cohort.Hazard, -1, logAlive);
            Simd.Exp(logAlive, alive);
            Simd.AddScaled(alive, discounts[year - 1], value);
            Simd.AddScaled(alive, 1, expectancy);
            if (survival is not null)
            {
                block.Store(alive, survival[year]);
            }
        }

        return new(value, expectancy, alive);
    }

    private readonly record struct Totals(PathValues Value, PathValues Expectancy, PathValues AliveAtEnd);
}
