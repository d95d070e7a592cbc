using System.Numerics.Tensors;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// What a household lives on from its retirement to the last death, in the first year's dollars, deflated by each
/// path's prices or wages, or at the rates of <see cref="TodaysDollars"/>.
/// </summary>
/// <remarks>
/// The distributions cover only the paths on which someone lives to that retirement, except the bequest, which covers
/// all. Their <see cref="Distribution.PathIndexes"/> say which.
/// </remarks>
public sealed class RetirementIncome : ITabular
{
    internal const string PrescribedMark = "ASIC deflators";

    private readonly Replay replay;
    private readonly LifetimeTally tally;
    private readonly Origin origin;

    internal RetirementIncome(Replay replay, LifetimeTally tally, Origin origin)
    {
        this.replay = replay;
        this.tally = tally;
        this.origin = origin;
    }

    /// <summary>Average yearly spending: all income and drawdowns, after tax.</summary>
    /// <exception cref="InputException">Nobody lives to retire.</exception>
    public Distribution AverageSpending => field ??= OfRetirees("Average spending", AverageSpendingOn);

    /// <summary>Spending over the whole retirement.</summary>
    /// <exception cref="InputException">Nobody lives to retire.</exception>
    public Distribution TotalSpending => field ??= OfRetirees("Total spending", path => tally.Spending[path]);

    /// <summary>
    /// The Age Pension, Rent Assistance and Seniors Supplement received over the whole retirement, before tax.
    /// </summary>
    /// <exception cref="InputException">Nobody lives to retire.</exception>
    public Distribution PensionReceived => field ??= OfRetirees("Total Age Pension", path => tally.Pension[path]);

    /// <summary>Income tax, with Divisions 293 and 296, paid over the whole retirement.</summary>
    /// <exception cref="InputException">Nobody lives to retire.</exception>
    public Distribution TaxPaid => field ??= OfRetirees("Total income tax", path => tally.Tax[path]);

    /// <summary>
    /// Average spending as a share of spending in the year before retirement, on the paths where every earner lives
    /// to that retirement.
    /// </summary>
    /// <exception cref="InputException">There is no such path, or no income in that year.</exception>
    public Distribution ReplacementRate => field ??= FindReplacementRate();

    /// <summary>
    /// Super, savings and the unexpired price of a term annuity, at the end of the year of the last death, less
    /// <see cref="DeathBenefitTax"/> and <see cref="HomeLoanRepaid"/>. The home is left out, so a loan on it can make
    /// this negative.
    /// </summary>
    public Distribution Bequest => field ??= AtLastDeath("Bequest", tally.Bequest);

    /// <summary>The tax on the super that is left, which is nil unless <see cref="Household.Heir"/> is set.</summary>
    public Distribution DeathBenefitTax => field ??= AtLastDeath("Tax on death benefits", tally.DeathBenefitTax);

    /// <summary>What the estate repays of a <see cref="HomeLoan"/>: never more than the home's value.</summary>
    public Distribution HomeLoanRepaid => field ??= AtLastDeath("Home loan repaid", tally.LoanRepaid);

    /// <summary>Spending at each of the member's ages, as though the last survivor lived on.</summary>
    public Fan Spending => field ??= EachYear("Spending", flows => flows.Spending);

    /// <summary>The Age Pension at each of the member's ages, as though the last survivor lived on.</summary>
    public Fan Pension => field ??= EachYear("Age Pension", flows => flows.Pension);

    internal RunOptions Options => replay.Options;

    internal IReadOnlyList<string> Warnings => origin.Warnings;

    internal Household Household => replay.Plan.Household;

    internal bool AnyoneRetires => Retirees.Indexes.Length > 0;

    internal bool HasReplacementRate =>
        EarnersRetire.Indexes.Length > 0 && EarnersRetire.Indexes.All(path => tally.FinalWorkingIncome[path] > 0);

    private string? Mark =>
        tally.Deflator switch
        {
            Deflator.Wages => "wage-deflated",
            Deflator.Prescribed => PrescribedMark,
            _ => null,
        };

    private PathSubset Retirees => field ??= PathSubset.Where(Options.Paths, SomeoneRetires);

    private PathSubset EarnersRetire => field ??= PathSubset.Where(Options.Paths, EveryEarnerRetires);

    /// <inheritdoc/>
    public Table ToTable() => OutcomeTables.Of(this);

    private bool SomeoneRetires(int path) => tally.YearsRetired[path] > 0;

    private bool EveryEarnerRetires(int path) => SomeoneRetires(path) && !double.IsNaN(tally.FinalWorkingIncome[path]);

    private double AverageSpendingOn(int path) => tally.Spending[path] / tally.YearsRetired[path];

    private string WithUnit(string name) => $"{name} ({replay.Plan.RealDollars}{(Mark is null ? "" : $", {Mark}")})";

    private Distribution AtLastDeath(string name, double[]? dollars) =>
        new(WithUnit(name), dollars ?? new double[Options.Paths], Formats.Dollars) { Origin = origin };

    private Distribution OfRetirees(string name, Func<int, double> dollars)
    {
        Guard.Require(
            AnyoneRetires,
            $"Nobody lives to retirement on any of the {Options.Paths} paths. Run more paths, or retire earlier."
        );
        return Distribution.On(Retirees, WithUnit(name), dollars, Formats.Dollars, origin);
    }

    private Distribution FindReplacementRate()
    {
        Guard.Require(
            HasReplacementRate,
            $"There is no replacement rate, because the household has no income in the year before retirement, "
                + $"or an earner never lives to it. Use the average spending."
        );
        var name = Mark is null ? "Replacement rate" : $"Replacement rate ({Mark})";
        return Distribution.On(EarnersRetire, name, Rate, Formats.Percent1, origin);

        double Rate(int path) => AverageSpendingOn(path) / tally.FinalWorkingIncome[path];
    }

    private Fan EachYear(string name, Func<YearFlows, PathValues> read)
    {
        var plan = replay.Plan;
        var kept = Fan.Prepare(Options, steps: plan.Years);
        replay.Run(kept.Options, withBudget: true, Follow);
        return new(WithUnit(name), "Age", plan.Member.Age, kept.Values, Formats.Dollars, origin);

        void Follow(PathBlock block, Lifecycle life)
        {
            var nominal = read(life.Budget!.Flows);
            var levels = tally.Levels(block, life);
            var real = block.NewValues();
            life.YearSettled += () =>
            {
                TensorPrimitives.Divide(nominal.Span, levels.Span, real.Span);
                block.Store(real, kept.Values[life.Year]);
            };
            life.AdvanceTo(plan.Years);
        }
    }
}
