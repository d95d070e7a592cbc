using Supa.Finance;
using Supa.Numerics;
using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>A cohort's annuity value and life expectancy on every path, and the capital that they call for.</summary>
public sealed class AnnuityOutcome : ITabular
{
    /// <summary>The sufficiency at which APRA's stress aims.</summary>
    public const double ApraSufficiency = 0.995;

    private const double FallTolerance = 1e-10;

    private static readonly Bracket PossibleFalls = new(1 - StressedMortality.GreatestFactor, 1);

    // Stresses are valued on these copies, because a user's own mortality or discount can change after the run.
    private readonly LifeTable centralTable;
    private readonly double[] discounts;

    private readonly Lazy<Fan> survival;

    internal AnnuityOutcome(CohortAnnuity annuity, IMortalityForecast mortality, RunOptions options)
    {
        Annuity = annuity;
        Mortality = mortality;
        MortalityName = mortality.Name;
        Options = options.ForReplay();

        centralTable = mortality.CohortTable(annuity.Age, annuity.Year);
        CentralValue = annuity.Value(centralTable);
        CentralExpectancy = annuity.Expectancy(centralTable);
        Guard.Require(
            CentralExpectancy > 0,
            $"An annuity from age {annuity.Age} on {mortality.Name} never pays. Use a younger age or a longer term."
        );

        Term = annuity.MostPayments(mortality.CoveredAges);
        var payments = Enumerable.Range(1, annuity.MostPayments(centralTable.Ages));
        discounts = [.. payments.Select(year => annuity.Discount.Discount(year))];

        var run = new AnnuityRun(annuity, mortality, discounts[..Term], options);
        Warnings = [.. MortalityWarnings(run.ExtinctPaths), .. annuity.Discount.Warnings];
        Record = NewRecord();

        var origin = new Origin(Record, Warnings);
        Value = new("Annuity value", run.Values, "0.000") { Origin = origin };
        Expectancy = new("Curtate life expectancy (years)", run.Expectancies, "0.000") { Origin = origin };

        // In any other mode, a Lazy would keep an interruption for ever.
        survival = new(() => run.ReplaySurvival(origin), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>What was valued.</summary>
    public CohortAnnuity Annuity { get; }

    /// <summary>The mortality.</summary>
    public IMortalityForecast Mortality { get; }

    /// <summary>The paths and seed.</summary>
    public RunOptions Options { get; }

    /// <summary>The value of 1 a year on the central estimate.</summary>
    public double CentralValue { get; }

    /// <summary>The curtate life expectancy over the term, in years, on the central estimate.</summary>
    public double CentralExpectancy { get; }

    /// <summary>The value of 1 a year on each path.</summary>
    public Distribution Value { get; }

    /// <summary>The curtate life expectancy over the term, in years, on each path.</summary>
    public Distribution Expectancy { get; }

    /// <summary>The share of the cohort alive at each age. The run is replayed when this is first read.</summary>
    /// <exception cref="InputException">A mortality of your own has changed since the run.</exception>
    public Fan Survival => survival.Value;

    /// <summary>The mortality's and the discount's warnings, and how often a death probability was held at 1.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>What is needed to repeat the run.</summary>
    public RunRecord Record { get; }

    internal string MortalityName { get; }

    /// <summary>The years simulated.</summary>
    internal int Term { get; }

    /// <summary>Several outcomes side by side, at the 99.5th percentile and against APRA's stress.</summary>
    /// <inheritdoc cref="EquivalentStress" path="/exception"/>
    public static Table Compare(string title, params (string Name, AnnuityOutcome Outcome)[] outcomes)
    {
        Guard.NotNull(outcomes);
        if (Array.Exists(outcomes, row => row.Outcome is null))
        {
            throw Guard.Missing($"An item of '{nameof(outcomes)}'");
        }

        return CohortAnnuityTables.Compare(title, outcomes);
    }

    /// <summary>
    /// The capital needed for each unit of liability: a percentile of the value over the central value, less 1.
    /// </summary>
    /// <exception cref="InputException">The probability is not from 0 to 1.</exception>
    public Estimate Capital(double probability = ApraSufficiency) => Change(Value.Quantile(probability), CentralValue);

    /// <summary>A percentile of life expectancy over the central estimate, less 1.</summary>
    /// <exception cref="InputException">The probability is not from 0 to 1.</exception>
    public Estimate ExpectancyChange(double probability) => Change(Expectancy.Quantile(probability), CentralExpectancy);

    /// <summary>The chance that the value under APRA's stress is enough.</summary>
    public Estimate ApraCoverage()
    {
        var stressed = StressedValue(StressedMortality.ApraFactor);
        return Value.Probability(value => value <= stressed);
    }

    /// <summary>
    /// The fall in every central death probability that gives the same annuity value as a percentile. APRA's is 0.2.
    /// </summary>
    /// <remarks>Its error is how much less the fall is at one standard error below the percentile.</remarks>
    /// <exception cref="InputException">
    /// The probability is not from 0 to 1, or no factor from 0 to 10 gives that value.
    /// </exception>
    public Estimate EquivalentStress(double probability = ApraSufficiency)
    {
        var quantile = Value.Quantile(probability);
        var fall = FallThatGives(quantile.Value);
        var lesserFall = FallThatGives(quantile.Value - quantile.StandardError);
        return new(fall, fall - lesserFall);
    }

    /// <inheritdoc/>
    public Table ToTable() => CohortAnnuityTables.Of(this);

    internal static Estimate Change(Estimate level, double central) =>
        new((level.Value / central) - 1, level.StandardError / central);

    /// <summary>
    /// The central estimate and APRA's stress, then the given rows, each with its change from the first.
    /// </summary>
    internal Table Tabulate(
        string title,
        IEnumerable<(string Name, Estimate Expectancy, Estimate Value)> percentiles
    ) => CohortAnnuityTables.BesideCentral(this, title, percentiles);

    internal double StressedValue(double factor)
    {
        var table = centralTable.Stressed(factor).CohortTable(Annuity.Age, Annuity.Year);
        return table.AnnuityInArrears(Annuity.Age, discounts.Length, payment => discounts[payment - 1]);
    }

    internal double StressedExpectancy(double factor) => Annuity.Expectancy(centralTable.Stressed(factor));

    private double FallThatGives(double value) =>
        Root.Find(fall => StressedValue(1 - fall) - value, PossibleFalls, FallTolerance)
        ?? throw Guard.Error(
            $"No flat stress gives an annuity value of {value:0.###}. Use a percentile nearer the middle."
        );

    // Here the overlay's standing caution can be replaced by a count.
    private List<string> MortalityWarnings(int extinctPaths)
    {
        var warnings = Mortality.Warnings.ToList();
        var isOverlaid = warnings.RemoveAll(warning => warning == MortalityOverlay.CapWarning) > 0;
        if (isOverlaid && extinctPaths > 0)
        {
            var paths = Invariant($"{extinctPaths:N0} of {Options.Paths:N0} paths");
            warnings.Add($"On {paths} the overlay took a death probability above 1, where it was held.");
        }

        return warnings;
    }

    // The discount factors tell apart curves that differ only in a rule written as code.
    private RunRecord NewRecord()
    {
        Setting[] settings =
        [
            new("Annuity.Age", Annuity.Age),
            new("Annuity.Year", Annuity.Year),
            new("Annuity.Years", Annuity.Years),
            .. Setting.Of("Annuity.Discount", Annuity.Discount),
            new("Annuity.DiscountFactors", discounts),
            .. Mortality.Settings(),
        ];
        return new(Options, settings, [.. Mortality.Sources, .. Annuity.Discount.Sources()]);
    }
}
