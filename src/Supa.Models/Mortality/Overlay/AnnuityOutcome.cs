using System.Runtime.CompilerServices;
using Supa.Numerics;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A cohort's annuity value and life expectancy on every path, and the capital that they call for.</summary>
public sealed class AnnuityOutcome : ITabular
{
    /// <summary>The sufficiency at which APRA's stress aims.</summary>
    public const double ApraSufficiency = 0.995;

    private static readonly double[] Levels = [0.1, 0.5, 0.9, ApraSufficiency];

    private readonly int term;
    private readonly Lazy<Fan> survival;

    internal AnnuityOutcome(CohortAnnuity annuity, IMortalityForecast mortality, RunOptions options)
    {
        (Annuity, Mortality, Options, CentralValue, CentralExpectancy) = (annuity, mortality, options, annuity.Value(mortality), annuity.Expectancy(mortality));
        term = Math.Min(annuity.Years ?? int.MaxValue, mortality.CoveredAges.Last - annuity.Age);
        Guard.Require(CentralExpectancy > 0, $"An annuity from age {annuity.Age} on {mortality.Name} never pays. Use a younger age or a longer term.");
        double[] discounts = [.. Enumerable.Range(1, term).Select(year => annuity.Discount.Discount(year))];
        double[] values = options.NewResults(), expectancies = options.NewResults();
        var extinct = 0;
        BlockRunner.Run(options, block =>
        {
            PathValues value = block.NewValues(), expectancy = block.NewValues();
            var last = Follow(block, (year, alive) =>
            {
                Simd.AddScaled(alive, discounts[year - 1], value);
                Simd.AddScaled(alive, 1, expectancy);
            });
            block.Store(value, values);
            block.Store(expectancy, expectancies);
            Interlocked.Add(ref extinct, last.Span[..block.Count].Count(0.0));
        });

        (Value, Expectancy) = (new("Annuity value", values, "0.000"), new("Curtate life expectancy (years)", expectancies, "0.000"));
        survival = new(SimulateSurvival);

        // Here the overlay's standing caution can be replaced by a count.
        string[] capped = extinct > 0 && mortality.Warnings.Contains(MortalityOverlay.CapWarning)
            ? [Invariant($"On {extinct:N0} of {options.Paths:N0} paths the overlay took a death probability above 1, where it was held.")]
            : [];
        Warnings = [.. mortality.Warnings.Where(warning => warning != MortalityOverlay.CapWarning), .. capped, .. annuity.Discount.Warnings];
    }

    /// <summary>What was valued.</summary>
    public CohortAnnuity Annuity { get; }

    /// <summary>The mortality.</summary>
    public IMortalityForecast Mortality { get; }

    /// <summary>The paths and seed.</summary>
    public RunOptions Options { get; }

    /// <summary>The value on the central estimate.</summary>
    public double CentralValue { get; }

    /// <summary>The curtate life expectancy over the term, on the central estimate.</summary>
    public double CentralExpectancy { get; }

    /// <summary>The annuity's value on each path.</summary>
    public Distribution Value { get; }

    /// <summary>The curtate life expectancy over the term on each path.</summary>
    public Distribution Expectancy { get; }

    /// <summary>The share of the cohort alive at each age.</summary>
    public Fan Survival => survival.Value;

    /// <summary>The mortality's warnings, and how often a death probability was held at 1.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Several outcomes side by side, at the 99.5th percentile and against APRA's stress.</summary>
    public static Table Compare(string title, params (string Name, AnnuityOutcome Outcome)[] outcomes) => Table.Of(title, outcomes)
        .Column("Basis", row => row.Name)
        .Column("Life expectancy, 99.5th percentile", row => row.Outcome.ExpectancyChange(ApraSufficiency), Formats.Percent2)
        .Column("Annuity, 99.5th percentile", row => row.Outcome.Capital(), Formats.Percent2)
        .Column("Flat fall in mortality that matches it", row => row.Outcome.EquivalentStress(), Formats.Percent1)
        .Column("Chance that APRA's 20% is enough", row => row.Outcome.ApraCoverage(), Formats.Percent2)
        .WithNotes("Percentiles are changes from each basis's own central estimate. ± is one Monte Carlo standard error.")
        .WithWarnings(outcomes.SelectMany(row => row.Outcome.Warnings));

    /// <summary>A percentile of the value as a change from the central value: the capital needed, per unit of liability.</summary>
    public Estimate Capital(double probability = ApraSufficiency) => Change(Value.Quantile(probability), CentralValue);

    /// <summary>A percentile of life expectancy as a change from the central estimate.</summary>
    public Estimate ExpectancyChange(double probability) => Change(Expectancy.Quantile(probability), CentralExpectancy);

    /// <summary>The chance that the value under APRA's stress is enough.</summary>
    public Estimate ApraCoverage() => Annuity.Value(Mortality.ApraStress()) is var stressed ? Value.Probability(value => value <= stressed) : default;

    /// <summary>The fall in every central death probability that gives the same annuity value as a percentile. APRA's is 0.2.</summary>
    public Estimate EquivalentStress(double probability = ApraSufficiency)
    {
        double Fall(double target) => Root.Find(fall => Annuity.Value(Mortality.Stressed(1 - fall)) - target, new(-9, 1), tolerance: 1e-10)
            ?? throw Guard.Error($"No flat stress gives an annuity value of {target:0.###}. Use a percentile nearer the middle.");
        var quantile = Value.Quantile(probability);
        return Fall(quantile.Value) is var fall ? new(fall, fall - Fall(quantile.Value - quantile.StandardError)) : default;
    }

    /// <inheritdoc/>
    public Table ToTable() => Tabulate(
            Invariant($"Aged {Annuity.Age} in {Annuity.Year}, over {term} years"),
            Levels.Select(level => (Invariant($"{100 * level:0.#}th percentile"), Expectancy.Quantile(level), Value.Quantile(level))))
        .WithNotes($"{Mortality.Name}.");

    internal static Estimate Change(Estimate level, double central) => new((level.Value / central) - 1, level.StandardError / central);

    /// <summary>The central estimate and APRA's stress, then the given rows, each with its change from the first.</summary>
    internal Table Tabulate(string title, IEnumerable<(string Name, Estimate Expectancy, Estimate Value)> percentiles) => Table
        .Of(title, percentiles.Prepend(Row("APRA stress: 20% fall", Mortality.ApraStress())).Prepend(Row("Central estimate", Mortality)))
        .Column("Basis", row => row.Name)
        .Column("Curtate life expectancy (years)", row => row.Expectancy, "0.000")
        .Column("Change in expectancy", row => Change(row.Expectancy, CentralExpectancy), Formats.Percent2)
        .Column("Annuity value", row => row.Value, "0.000")
        .Column("Change in value", row => Change(row.Value, CentralValue), Formats.Percent2)
        .WithNotes($"{Options}. ± is one Monte Carlo standard error.")
        .WithWarnings(Warnings);

    private (string Name, Estimate Expectancy, Estimate Value) Row(string name, IMortalityForecast basis) => (name, Annuity.Expectancy(basis), Annuity.Value(basis));

    private Fan SimulateSurvival()
    {
        var (kept, values) = Fan.Prepare(Options, term + 1);
        Array.Fill(values[0], 1);
        BlockRunner.Run(kept, block => Follow(block, (year, alive) => block.Store(alive, values[year])));
        return new("Share of the cohort alive", "Age", Annuity.Age, values, Formats.Percent1);
    }

    [MethodImpl(Simd.Hot)]
    private PathValues Follow(PathBlock block, Action<int, PathValues> atYearEnd)
    {
        var (cohort, logAlive, alive) = (Mortality.Start(block, Annuity.Age, Annuity.Year), block.NewValues(), block.NewValues());
        for (var year = 1; year <= term; year++)
        {
            cohort.Advance();
            Simd.AddScaled(cohort.Hazard, -1, logAlive);
            Simd.Exp(logAlive, alive);
            atYearEnd(year, alive);
        }

        return alive;
    }
}
