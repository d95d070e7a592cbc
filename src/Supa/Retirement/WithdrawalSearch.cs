using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>Finds the withdrawal for a chosen chance of ruin. On shared paths that chance never falls as the withdrawal rises.</summary>
internal static class WithdrawalSearch
{
    private const double Ceiling = 1e9;

    public static Estimate Solve(LifecyclePlan plan, RunOptions options, double target)
    {
        Guard.Rate(target, 0.0001, 0.9999, "The chance of ruin");
        var (household, drawdown) = (plan.Household, plan.Household.Drawdown);
        Guard.Require(drawdown.Kind is DrawdownKind.Fixed or DrawdownKind.Target, $"This drawdown has no amount to solve for. Use a fixed withdrawal or a spending target.");
        var survivorShare = drawdown.Amount > 0 ? drawdown.SurvivorAmount / drawdown.Amount : 1;
        Household Drawing(double amount) => drawdown.Kind == DrawdownKind.Target
            ? household with { Drawdown = Drawdown.SpendingTarget(amount, survivorShare * amount, drawdown.Indexation) }
            : household with { Member = plan.Member with { Withdrawal = amount } };
        double Ruin(double amount) => Projection.Run(Drawing(amount), plan.Economy, plan.Mortality, options).RuinProbability.Value;

        Guard.Require(Ruin(0) <= target, $"Even with no withdrawal the chance of ruin is above {target:0.##%}, because of other spending. Allow a higher chance.");
        var (safe, risky) = (0.0, 65_536.0);
        while (Ruin(risky) <= target)
        {
            Guard.Require(risky < Ceiling, $"No withdrawal makes ruin as likely as {target:0.##%}, since too few lives reach retirement. Ask for a lower chance.");
            (safe, risky) = (risky, 2 * risky);
        }

        while (risky - safe > 1)
        {
            var middle = Math.Floor((safe + risky) / 2);
            (safe, risky) = Ruin(middle) <= target ? (middle, risky) : (safe, middle);
        }

        // The binomial error of the chance, over the chance's slope across 5% either side.
        var slope = (Ruin(1.05 * risky) - Ruin(0.95 * safe)) / ((1.05 * risky) - (0.95 * safe));
        return new(safe, Math.Sqrt(target * (1 - target) / options.Paths) / slope);
    }
}
