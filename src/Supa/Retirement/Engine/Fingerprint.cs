using System.Runtime.CompilerServices;
using Supa.Economy;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// One number for each path that depends on all that a user's economy and functions have put into it so far. Closing
/// balances would not do: most end at zero, whatever went before.
/// </summary>
internal sealed class Fingerprint(PathBlock block, LifecyclePlan plan, EconomyPaths economy)
{
    private readonly PathValues prices = economy[Series.PriceInflation];
    private readonly PathValues wages = economy[plan.EconomyHasWages ? Series.WageInflation : Series.PriceInflation];

    public PathValues Values { get; } = block.NewValues();

    public void AddYear(int year, SuperAccount[] accounts, YearFlows? flows)
    {
        Add(accounts[0].Return, prices, wages);

        // A plain fund runs with or without a budget, and must have the same fingerprint either way.
        if (!plan.IsPlain)
        {
            // Spending in the working years is not always worked out.
            var spending = year >= plan.FirstYearOfFlows ? flows!.Spending : accounts[^1].Contribution;
            Add(accounts[^1].Return, flows!.SavingsEarnings, spending);
        }
    }

    // Three at a time, to save passes over the paths.
    [MethodImpl(Hot)]
    private void Add(PathValues first, PathValues second, PathValues third)
    {
        // Weighting what went before makes the order count.
        var weight = All(0.99);
        var sum = Values.Lanes;
        var a = first.Lanes;
        var b = second.Lanes;
        var c = third.Lanes;
        for (var i = 0; i < sum.Length; i++)
        {
            sum[i] = MultiplyAdd(MultiplyAdd(MultiplyAdd(sum[i], weight, a[i]), weight, b[i]), weight, c[i]);
        }
    }
}
