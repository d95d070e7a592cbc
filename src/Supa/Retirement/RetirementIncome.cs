using System.Numerics.Tensors;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// What a household lives on from the member's retirement to the last death, in the first year's dollars, deflated by
/// each path's prices or wages.
/// </summary>
/// <remarks>
/// The distributions cover only the paths on which someone lives to that retirement, except the bequest, which covers
/// all. Their <see cref="Distribution.PathIndexes"/> say which.
/// </remarks>
public sealed class RetirementIncome : ITabular
{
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

    /// <summary>The Age Pension and Seniors Supplement received over the whole retirement, before tax.</summary>
    /// <exception cref="InputException">Nobody lives to retire.</exception>
    public Distribution PensionReceived => field ??= OfRetirees("Total Age Pension", path => tally.Pension[path]);

    /// <summary>Income tax paid over the whole retirement.</summary>
    /// <exception cref="InputException">Nobody lives to retire.</exception>
    public Distribution TaxPaid => field ??= OfRetirees("Total income tax", path => tally.Tax[path]);

    /// <summary>
    /// Average spending as a share of spending in the member's last working year, on the paths where every earner lives
    /// to that retirement.
    /// </summary>
    /// <exception cref="InputException">There is no such path, or no income in that year.</exception>
    public Distribution ReplacementRate => field ??= FindReplacementRate();

    /// <summary>
    /// Super, savings and the unexpired price of a term annuity, at the end of the year of the last death.
    /// </summary>
    public Distribution Bequest =>
        field ??= new(WithUnit("Bequest"), tally.Bequest, Formats.Dollars) { Origin = origin };

    /// <summary>Spending at each of the member's ages, as though the last survivor lived on.</summary>
    public Fan Spending => field ??= EachYear("Spending", flows => flows.Spending);

    /// <summary>The Age Pension at each of the member's ages, as though the last survivor lived on.</summary>
    public Fan Pension => field ??= EachYear("Age Pension", flows => flows.Pension);

    internal RunOptions Options => replay.Options;

    internal IReadOnlyList<string> Warnings => origin.Warnings;

    internal bool AnyoneRetires => Retirees.Indexes.Length > 0;

    internal bool HasReplacementRate =>
        EarnersRetire.Indexes.Length > 0 && EarnersRetire.Indexes.All(path => tally.FinalWorkingIncome[path] > 0);

    private PathSubset Retirees => field ??= PathSubset.Where(Options.Paths, SomeoneRetires);

    private PathSubset EarnersRetire => field ??= PathSubset.Where(Options.Paths, EveryEarnerRetires);

    /// <inheritdoc/>
    public Table ToTable() => OutcomeTables.Of(this);

    private bool SomeoneRetires(int path) => tally.YearsRetired[path] > 0;

    private bool EveryEarnerRetires(int path) => SomeoneRetires(path) && !double.IsNaN(tally.FinalWorkingIncome[path]);

    private double AverageSpendingOn(int path) => tally.Spending[path] / tally.YearsRetired[path];

    private string WithUnit(string name) =>
        $"{name} ({replay.Plan.RealDollars}{(tally.IsByWages ? ", wage-deflated" : "")})";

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
        var name = tally.IsByWages ? "Replacement rate (wage-deflated)" : "Replacement rate";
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
            var real = block.NewValues();
            life.YearSettled += () =>
            {
                TensorPrimitives.Divide(nominal.Span, tally.Deflator(life).Span, real.Span);
                block.Store(real, kept.Values[life.Year]);
            };
            life.AdvanceTo(plan.Years);
        }
    }
}
