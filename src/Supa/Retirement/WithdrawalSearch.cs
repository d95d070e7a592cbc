using Supa.Numerics;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>
/// Finds the withdrawal for a chosen chance of ruin. On shared paths that chance never falls as the withdrawal rises.
/// </summary>
internal sealed class WithdrawalSearch(LifecyclePlan plan, RunOptions options, double target)
{
    // A power of two, so that halving lands on whole dollars.
    private const double FirstTry = 65_536;
    private const double Ceiling = 1e9;

    private readonly Dictionary<double, double> ruinByAmount = [];

    public static Estimate Solve(Replay replay, double target)
    {
        CheckedTarget(target, "The chance of ruin");
        Guard.Require(
            replay.Plan.Household.Drawdown.Kind is DrawdownKind.Fixed or DrawdownKind.Target,
            $"This drawdown has no amount to solve for. Use a fixed withdrawal or a spending target."
        );
        return SharedScenarios.During(() =>
        {
            replay.ConfirmWholeRun();
            return new WithdrawalSearch(replay.Plan, replay.Options, target).Solve();
        });
    }

    public static double CheckedTarget(double chance, string name) => Guard.Rate(chance, 0.0001, 0.9999, name);

    private static IEnumerable<Bracket> Doublings()
    {
        for (
            var bracket = new Bracket(0, FirstTry);
            bracket.Lower < Ceiling;
            bracket = new(bracket.Upper, 2 * bracket.Upper)
        )
        {
            yield return bracket;
        }
    }

    private Estimate Solve()
    {
        var enclosing = Root.Enclose(SideOfTarget, Doublings())
            ?? throw Guard.Error(
                $"No withdrawal makes ruin as likely as {target:0.##%}, since too few lives reach retirement. "
                    + $"Ask for a lower chance."
            );

        // The side is never 0 or NaN, and differs between the bracket's ends, so narrowing cannot fail.
        var (safe, risky) = Root.Narrow(SideOfTarget, enclosing, width: 1)!.Value;
        Guard.Require(
            Ruin(safe) <= target,
            $"Even with no withdrawal the chance of ruin is above {target:0.##%}, because of other spending. "
                + $"Allow a higher chance."
        );

        // The binomial error of the chance, over the chance's slope across 5% either side.
        var above = 1.05 * risky;
        var below = 0.95 * safe;
        var slope = (Ruin(above) - Ruin(below)) / (above - below);
        var errorOfChance = Math.Sqrt(target * (1 - target) / options.Paths);
        return new(safe, errorOfChance / slope);
    }

    // Drawing nothing is taken to be safe, and costs a projection only if nothing more is.
    private double SideOfTarget(double amount) => amount == 0 || Ruin(amount) <= target ? -1 : 1;

    private double Ruin(double amount)
    {
        if (!ruinByAmount.TryGetValue(amount, out var chance))
        {
            chance = Projection.Run(Drawing(amount), plan.Economy, plan.Mortality, options).RuinProbability.Value;
            ruinByAmount.Add(amount, chance);
        }

        return chance;
    }

    private Household Drawing(double amount)
    {
        var household = plan.HouseholdAsPlanned();
        var drawdown = household.Drawdown;
        if (drawdown.Kind == DrawdownKind.Fixed)
        {
            return household with { Member = household.Member with { Withdrawal = amount } };
        }

        return household with
        {
            Drawdown = drawdown.WithTarget(amount, couple: household.Partner is not null),
        };
    }
}
