using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// Runs a finished projection's paths again, and refuses if they are no longer the same. The first run notes its
/// fingerprint at retirement and at the end, and its deaths.
/// </summary>
internal sealed class Replay(LifecyclePlan plan, RunOptions options)
{
    private readonly ReplayCheck atRetirement = new(options);
    private readonly ReplayCheck atEnd = new(options);
    private readonly ReplayCheck deaths = new(options);

    public LifecyclePlan Plan => plan;

    public RunOptions Options { get; } = options.ForReplay();

    public void NoteRetirement(PathBlock block, Lifecycle life) => atRetirement.Note(block, life.Fingerprint.Values);

    public void NoteEnd(PathBlock block, Lifecycle life)
    {
        atEnd.Note(block, life.Fingerprint.Values);
        deaths.Note(block, life.AgesAtDeath);
    }

    /// <param name="paths">The run's options, or those of its first paths.</param>
    /// <param name="withBudget">Whether to work out every year's income and spending, even for a plain fund.</param>
    /// <param name="follow">Advances a block's household as far as it needs.</param>
    public void Run(RunOptions paths, bool withBudget, Action<PathBlock, Lifecycle> follow) =>
        SharedPass.Run(Pass(paths, withBudget, follow));

    /// <summary>The same work, to be run with that of other projections.</summary>
    public PlanPass Pass(RunOptions paths, bool withBudget, Action<PathBlock, Lifecycle> follow) =>
        new(plan, paths, block =>
        {
            var life = new Lifecycle(block, plan, withBudget);
            follow(block, life);
            Confirm(block, life);
        });

    /// <summary>
    /// Runs every path to its end, with the budget, for something that adds up the years as they pass.
    /// </summary>
    public void RunWhole(Action<PathBlock, Lifecycle> watch) => Run(Options, withBudget: true, (block, life) =>
        {
            watch(block, life);
            life.AdvanceTo(plan.Years);
        });

    public void ConfirmWholeRun() => Run(Options, withBudget: false, FollowToDeath);

    /// <summary>Runs a replayed household on to the next point that was noted, and compares it there.</summary>
    public void Confirm(PathBlock block, Lifecycle life)
    {
        var stopsByRetirement = life.Year <= plan.YearsToRetirement;
        if (life.Budget is not null)
        {
            deaths.Confirm(block, life.AgesAtDeath);
        }

        // A budget rounds a plain fund's balance differently, and a rule that reads it would pass that on.
        var roundsDifferently = plan.IsPlain && life.Budget is not null && plan.Member.Investment.Rule is not null;
        var judged = roundsDifferently ? new Lifecycle(block, plan) : life;
        judged.AdvanceTo(stopsByRetirement ? plan.YearsToRetirement : plan.Years);
        (stopsByRetirement ? atRetirement : atEnd).Confirm(block, judged.Fingerprint.Values);
    }

    private void FollowToDeath(PathBlock block, Lifecycle life)
    {
        life.AdvanceTo(plan.Years);
        deaths.Confirm(block, life.AgesAtDeath);
    }
}
