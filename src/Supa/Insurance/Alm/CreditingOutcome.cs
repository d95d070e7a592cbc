using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>A crediting strategy's risk to the company, beside its steadiness and fairness for policyholders.</summary>
public sealed class CreditingOutcome : ITabular
{
    internal CreditingOutcome(InsurerRun run, RunOptions options)
    {
        Guard.Require(run.Years > 1, $"A crediting strategy cannot be judged on one year. Simulate at least 2.");
        var tally = new Tally(run.Years, options.Paths);
        Company = new(run, options, alsoObserve: tally.Observe);
        AccountProfit = Company.Part("Investment-account profit, $m a year", tally.MeanProfit, InsurerOutcome.Millions);
        CreditedRate = Company.Part("Rate credited, a year", tally.MeanRate, Formats.Percent1);
        RateChange = Company.Part("Yearly change in the rate credited", tally.MeanChange, Formats.Percent1);
        OverCrediting = Company.Part("Over-crediting", tally.OverCrediting, Formats.Percent1);
    }

    /// <summary>The whole company's results.</summary>
    public InsurerOutcome Company { get; }

    /// <summary>The investment-account profit before tax, averaged over the years, in millions.</summary>
    public Distribution AccountProfit { get; }

    /// <summary>The rate credited, averaged over the years.</summary>
    public Distribution CreditedRate { get; }

    /// <summary>The size of its change from one year to the next, averaged over the years.</summary>
    public Distribution RateChange { get; }

    /// <summary>
    /// How far the balance of a policy held throughout ends above what its money earned after the margin, as a share of
    /// that. Below zero it was under-credited.
    /// </summary>
    public Distribution OverCrediting { get; }

    /// <summary>How to repeat the run. The strategy is among the settings of the company's accounts.</summary>
    public RunRecord Record => Company.Record;

    /// <summary>Several strategies side by side.</summary>
    public static Table Compare(params IEnumerable<(string Name, CreditingOutcome Outcome)> strategies) =>
        InsurerTables.Compare(Frozen.Named(strategies));

    /// <inheritdoc/>
    public Table ToTable() => InsurerTables.Of(this);

    /// <summary>Each path's figures, built up a year at a time.</summary>
    private sealed class Tally(int years, int paths)
    {
        private readonly double[] lastRate = new double[paths];

        public double[] MeanProfit { get; } = new double[paths];

        public double[] MeanRate { get; } = new double[paths];

        public double[] MeanChange { get; } = new double[paths];

        public double[] OverCrediting { get; } = new double[paths];

        public void Observe(PathBlock block, int year, InsurerPaths insurer)
        {
            var company = (LifeCompanyPaths)insurer;
            var profit = company[ProfitSource.InvestmentAccount].Span;
            var rate = company.CreditedRate.Span;
            var earnedOverCredited = company.EarnedOverCredited.Span;
            for (var i = 0; i < block.Count; i++)
            {
                var path = block.First + i;
                var change = year == 1 ? 0 : Math.Abs(rate[i] - lastRate[path]);
                MeanProfit[path] += profit[i] / years;
                MeanRate[path] += rate[i] / years;
                MeanChange[path] += change / (years - 1);
                OverCrediting[path] = (1 / earnedOverCredited[i]) - 1;
                lastRate[path] = rate[i];
            }
        }
    }
}
