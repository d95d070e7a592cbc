using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>How closely a <see cref="RetirementProblem"/> is solved, and on what.</summary>
public sealed record SolverOptions
{
    // Spending and the share sit on flat peaks, so they are known less closely than the value of those peaks.
    private const double SpendingSlack = 15;
    private const double ShareSlack = 150;

    /// <summary>
    /// The grid is halved until that moves the certainty equivalent by less than this fraction, spending by less than
    /// 15 times it, and the growth share by less than 150 times it. From 0.0000001 to 0.01.
    /// </summary>
    public double Tolerance { get; init; } = 5e-5;

    /// <summary>The top of the grid, in dollars. By default it is raised until it no longer matters.</summary>
    public double? LargestBalance { get; init; }

    /// <summary>The number of threads; by default one for each processor. It never changes the results.</summary>
    public int? Threads { get; init; }

    /// <summary>Stops the solver with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    internal RunOptions ForWorkers => new(Paths: 1, Seed: 0) { Threads = Threads, Cancellation = Cancellation };

    internal bool Accepts(PolicyGap gap) =>
        gap.CertaintyEquivalent <= Tolerance
        && gap.Spending <= SpendingSlack * Tolerance
        && gap.GrowthShare <= ShareSlack * Tolerance;

    internal void Validate(RetirementProblem problem)
    {
        ForWorkers.Validate();
        Guard.InRange(Tolerance, 1e-7, 0.01, "The tolerance");
        if (LargestBalance is { } top)
        {
            var needed = problem.ReportBalances.Append(problem.Balance).Max();
            Guard.Require(
                top >= needed && double.IsFinite(top),
                $"The grid's largest balance is {top}. Use at least {needed}, the problem's largest, or leave it out."
            );
        }
    }
}
