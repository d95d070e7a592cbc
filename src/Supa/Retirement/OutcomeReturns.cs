using Supa.Simulation;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>
/// A projection's returns path by path, after tax and the percentage fee, on the member's own account.
/// </summary>
internal static class OutcomeReturns
{
    /// <summary>
    /// The return and the rise in prices in each year, by the age at its start, on a run's first paths.
    /// </summary>
    public static (Fan Return, Fan Inflation) Yearly(Replay replay, int paths)
    {
        var plan = replay.Plan;

        // A replay is checked against its run a whole block at a time.
        var wholeBlocks = (replay.Options with { Paths = paths }).Blocks * PathBlock.Size;
        var options = replay.Options with { Paths = Math.Min(wholeBlocks, replay.Options.Paths) };
        var returns = Fan.Prepare(options, plan.Years);
        var inflation = Fan.Prepare(returns.Options, plan.Years);
        replay.Run(returns.Options, withBudget: false, Follow);
        return (ByAge("Return", returns), ByAge("Inflation", inflation));

        Fan ByAge(string name, Fan.KeptPaths kept) => new(name, "Age", plan.Member.Age, kept.Values, Formats.Percent2);

        void Follow(PathBlock block, Lifecycle life)
        {
            for (var year = 0; year < plan.Years; year++)
            {
                var openingPrices = life.Indexes.Prices.Span.ToArray();
                life.Advance();
                block.Store(life.Accounts[0].Return, returns.Values[year]);
                for (var path = 0; path < block.Count; path++)
                {
                    inflation.Values[year][block.First + path] = (life.Indexes.Prices[path] / openingPrices[path]) - 1;
                }
            }
        }
    }

    /// <summary>The compound real return over the first years of retirement, or null if the run ends sooner.</summary>
    /// <remarks>Over n years it is (Π(1 + return) / the rise in prices)^(1/n) − 1.</remarks>
    public static Distribution? EarlyInRetirement(Replay replay, int years)
    {
        var start = Math.Max(0, replay.Plan.YearsToRetirement);
        if (start + years > replay.Plan.Years)
        {
            return null;
        }

        var realReturns = replay.Options.NewResults();
        replay.Run(replay.Options, withBudget: false, Follow);
        return new("Compound real return early in retirement", realReturns, Formats.Percent2);

        void Follow(PathBlock block, Lifecycle life)
        {
            life.AdvanceTo(start);

            // A dollar of opening prices grows with the fund.
            var growth = life.Indexes.Prices.Span.ToArray();
            while (life.Year < start + years)
            {
                life.Advance();
                for (var path = 0; path < block.Count; path++)
                {
                    growth[path] *= 1 + life.Accounts[0].Return[path];
                }
            }

            for (var path = 0; path < block.Count; path++)
            {
                realReturns[block.First + path] = Math.Pow(growth[path] / life.Indexes.Prices[path], 1.0 / years) - 1;
            }
        }
    }
}
