using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// What a household lives on from the member's retirement to the last death, deflated by each path's prices or wages.
/// The distributions cover only the paths on which someone lives to that retirement, except the bequest, which covers all.
/// </summary>
public sealed class RetirementIncome : ITabular
{
    private readonly LifecyclePlan plan;
    private readonly RunOptions options;
    private readonly LifetimeTally tally;

    internal RetirementIncome(LifecyclePlan plan, RunOptions options, LifetimeTally tally) => (this.plan, this.options, this.tally) = (plan, options, tally);

    /// <summary>Average yearly spending: all income and drawdowns, after tax.</summary>
    public Distribution AverageSpending => field ??= Retired($"Average spending ({Unit})", path => tally.Spending[path] / tally.YearsRetired[path], Formats.Dollars);

    /// <summary>Spending over the whole retirement.</summary>
    public Distribution TotalSpending => field ??= Retired($"Total spending ({Unit})", path => tally.Spending[path], Formats.Dollars);

    /// <summary>The Age Pension and Seniors Supplement received over the whole retirement, before tax.</summary>
    public Distribution PensionReceived => field ??= Retired($"Total Age Pension ({Unit})", path => tally.Pension[path], Formats.Dollars);

    /// <summary>Income tax paid over the whole retirement.</summary>
    public Distribution TaxPaid => field ??= Retired($"Total income tax ({Unit})", path => tally.Tax[path], Formats.Dollars);

    /// <summary>Average spending as a share of spending in the member's last working year, on the paths where every earner lives to that retirement.</summary>
    public Distribution ReplacementRate => field ??= HasReplacementRate
        ? new(tally.ByWages ? "Replacement rate (wage-deflated)" : "Replacement rate", [.. Intact.Select(path => tally.Spending[path] / tally.YearsRetired[path] / tally.FinalWorkingIncome[path])], Formats.Percent1)
        : throw Guard.Error($"There is no replacement rate, because the household has no income in the year before retirement, or an earner never lives to it. Use the average spending.");

    /// <summary>Super, savings and the unexpired price of a term annuity, at the end of the year of the last death.</summary>
    public Distribution Bequest => field ??= new($"Bequest ({Unit})", tally.Bequest, Formats.Dollars);

    /// <summary>Spending at each of the member's ages, as though the last survivor lived on.</summary>
    public Fan Spending => field ??= Trace($"Spending ({Unit})", flows => flows.Spending);

    /// <summary>The Age Pension at each of the member's ages, as though the last survivor lived on.</summary>
    public Fan Pension => field ??= Trace($"Age Pension ({Unit})", flows => flows.Pension);

    internal bool HasReplacementRate => Intact.Any() && Intact.All(path => tally.FinalWorkingIncome[path] > 0);

    internal bool AnyoneRetires => tally.YearsRetired.Any(years => years > 0);

    private IEnumerable<int> Intact => Enumerable.Range(0, options.Paths).Where(path => tally.YearsRetired[path] > 0 && !double.IsNaN(tally.FinalWorkingIncome[path]));

    private string Unit => Invariant($"{plan.Member.StartYear} ${(tally.ByWages ? ", wage-deflated" : "")}");

    /// <inheritdoc/>
    public Table ToTable() => Table.Of("Income in retirement", Headlines())
        .Column("Statistic", paths => paths.Name)
        .Column("Mean", paths => paths.Mean, paths => paths.Format)
        .Column("10th percentile", paths => paths.Quantile(0.1), paths => paths.Format)
        .Column("Median", paths => paths.Median, paths => paths.Format)
        .Column("90th percentile", paths => paths.Quantile(0.9), paths => paths.Format)
        .WithNotes(Invariant($"{options}, of which {AverageSpending.Count:N0} reach retirement. ± is one Monte Carlo standard error."));

    internal Distribution[] Headlines() => !AnyoneRetires ? [Bequest] : HasReplacementRate ? [AverageSpending, ReplacementRate, PensionReceived, Bequest] : [AverageSpending, PensionReceived, Bequest];

    private Distribution Retired(string name, Func<int, double> value, string format)
    {
        Guard.Require(AnyoneRetires, $"Nobody lives to retirement on any of the {options.Paths} paths. Run more paths, or retire earlier.");
        return new(name, [.. Enumerable.Range(0, options.Paths).Where(path => tally.YearsRetired[path] > 0).Select(value)], format);
    }

    private Fan Trace(string name, Func<YearFlows, PathValues> read)
    {
        var (kept, values) = Fan.Prepare(options, plan.Years);
        BlockRunner.Run(kept, block =>
        {
            var (life, real) = (new Lifecycle(block, plan, withBudget: true), block.NewValues());
            foreach (var year in values)
            {
                life.Advance(() => System.Numerics.Tensors.TensorPrimitives.Divide(read(life.Budget!.Flows).Span, tally.Deflator(life).Span, real.Span));
                block.Store(real, year);
            }
        });
        return new(name, "Age", plan.Member.Age, values, Formats.Dollars);
    }
}
