using System.Runtime.CompilerServices;
using Supa.Simulation;

namespace Supa.Retirement;

/// <summary>A problem solved on one grid: what savings are worth at each age, from which any choice follows.</summary>
internal sealed class GridSolution(ProblemPlan plan, BalanceGrid grid, PowerUtility utility, SavingsSearch[] years)
{
    public ProblemPlan Plan => plan;

    public BalanceGrid Grid => grid;

    public PolicyChoice Start => At(plan.Problem.Age, plan.StartingBalance);

    public IReadOnlyList<PolicyChoice> Report =>
        field ??= Frozen.List(
            from age in plan.Problem.ReportAges
            from balance in plan.Problem.ReportBalances
            select At(age, balance)
        );

    [MethodImpl(Simd.Hot)]
    public PolicyChoice At(int age, double balance)
    {
        var year = years[age - plan.Problem.Age];
        var pension = plan.Pension(age, Simd.All(balance))[0];
        var income = pension + plan.AnnuityPayment;

        var saved = 0.0;
        var meanUtility = 0.0;
        year.Search([balance], [income], new Span<double>(ref saved), new Span<double>(ref meanUtility));

        var withdrawal = balance - saved;
        var equivalent = utility.Amount(Simd.All(meanUtility))[0];
        return new(age, balance, withdrawal + income, withdrawal, pension, year.Worth.ShareAt(saved), equivalent);
    }

    /// <summary>The same withdrawal, without the work of its certainty equivalent.</summary>
    public double Withdrawal(int age, double balance) => balance - Saved(age, balance);

    public double GrowthShare(int age, double balance) =>
        years[age - plan.Problem.Age].Worth.ShareAt(Saved(age, balance));

    [MethodImpl(Simd.Hot)]
    private double Saved(int age, double balance)
    {
        var income = plan.Pension(age, Simd.All(balance))[0] + plan.AnnuityPayment;
        return years[age - plan.Problem.Age].BestSaved(balance, income);
    }
}
