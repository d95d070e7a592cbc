using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>What a projected retirement is worth to someone with given <see cref="Retirement.Preferences"/>.</summary>
/// <remarks>
/// Each path has a discounted utility U of real spending and the bequest, from retirement to the last death, and a
/// discounted number of years N, in which the bequest counts as k. The certainty equivalent solves u(CE) = ΣU / ΣN, and
/// its error is the delta method's. A couple's spending is not scaled by how many are alive.
/// </remarks>
public sealed class Welfare : ITabular
{
    // One path that supplies this much of the variance has made the error itself unreliable.
    private const double MostOfVariance = 0.5;

    /// <summary>
    /// Values whose mean is the certainty equivalent, and which pair path by path with another run's.
    /// </summary>
    private readonly Distribution linearised;

    internal Welfare(Outcome outcome, Preferences preferences)
    {
        ProblemChecks.Require(ProblemChecks.Of(preferences));
        Outcome = outcome;
        Preferences = preferences;
        var values = new LifetimeUtility(outcome.Replay, preferences).Linearised();
        linearised = new("Certainty-equivalent spending", values, Formats.Dollars);
    }

    /// <summary>The preferences that it was scored by.</summary>
    public Preferences Preferences { get; }

    /// <summary>The sure, level, real spending that is as good, in dollars a year.</summary>
    public Estimate CertaintyEquivalent => linearised.Mean;

    /// <summary>The projection's warnings, and any reason to doubt the score.</summary>
    public IReadOnlyList<string> Warnings => field ??= Frozen.List(Outcome.Warnings.Concat(Doubts()));

    internal Outcome Outcome { get; }

    private int FirstAge => Outcome.Member.Age + Outcome.Replay.Plan.YearsToRetirement;

    /// <summary>
    /// Scores strategies on shared scenarios, with what each costs against the first in dollars a year.
    /// </summary>
    /// <exception cref="InputException">
    /// There are none, the runs differ in their paths, seed or age of retirement, or a preference is out of range.
    /// </exception>
    public static Table Compare(Preferences preferences, params IEnumerable<(string Name, Outcome Outcome)> strategies)
    {
        Guard.NotNull(preferences);
        var named = Frozen.Named(strategies);
        Guard.Require(named.Count > 0, $"There are no strategies to compare. Give at least one.");
        return PolicyTables.Of([.. named.Select(one => new ScoredStrategy(one.Name, one.Value.Welfare(preferences)))]);
    }

    /// <summary>
    /// How much lower the certainty equivalent is than a baseline's, in dollars a year, with its paired error.
    /// </summary>
    /// <exception cref="InputException">
    /// The two differ in their paths, seed, preferences or age of retirement.
    /// </exception>
    public Estimate CostAgainst(Welfare baseline)
    {
        Comparison.RequireSharedScenarios(Guard.NotNull(baseline).Outcome, Outcome);
        Guard.Require(
            baseline.Preferences == Preferences,
            $"The two were scored by different preferences, so their difference means nothing. Score both by the same."
        );
        Guard.Require(
            baseline.FirstAge == FirstAge,
            $"One is scored from age {baseline.FirstAge} and the other from {FirstAge}, so their difference would leave "
                + $"out the years between. Compare strategies that retire at one age."
        );
        return Comparison.Change(before: linearised, after: baseline.linearised);
    }

    /// <inheritdoc/>
    public Table ToTable() => PolicyTables.Of(this);

    private IEnumerable<string> Doubts()
    {
        var (mean, error) = CertaintyEquivalent;
        if (mean == 0)
        {
            yield return "A certainty equivalent is 0: on some path there is nothing to spend in a year of life, or "
                + "to leave where the bequest has no threshold. These preferences count that as infinitely bad.";
        }

        var largestStray = linearised.Values.Max(value => Math.Abs(value - mean)) / linearised.Count;
        if (error > 1e-9 * mean && largestStray * largestStray > MostOfVariance * error * error)
        {
            yield return "A certainty equivalent rests mostly on one path, so neither it nor its error can be trusted. "
                + "Run more paths.";
        }
    }
}

internal sealed record ScoredStrategy(string Name, Welfare Welfare);
