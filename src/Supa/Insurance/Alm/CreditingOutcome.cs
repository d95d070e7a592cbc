using Supa.Simulation;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>A crediting strategy's risk to the company, beside its steadiness and fairness for policyholders.</summary>
public sealed class CreditingOutcome : ITabular
{
    internal CreditingOutcome(InsurerOutcome company)
    {
        var (options, years) = (company.Options, company.Horizon);
        Guard.Require(years > 1, $"A crediting strategy cannot be judged on one year. Simulate at least 2.");
        double[] profit = new double[options.Paths], rates = new double[options.Paths], changes = new double[options.Paths], last = options.NewResults(), gaps = options.NewResults();
        company.Replay(options, (block, year, paths) =>
        {
            var life = (LifeCompanyPaths)paths;
            for (var i = 0; i < block.Count; i++)
            {
                var (path, rate) = (block.First + i, life.CreditedRate[i]);
                profit[path] += life[ProfitSource.InvestmentAccount][i] / years;
                rates[path] += rate / years;
                changes[path] += year == 1 ? 0 : Math.Abs(rate - last[path]) / (years - 1);
                (last[path], gaps[path]) = (rate, (1 / life.EarnedOverCredited[i]) - 1);
            }
        });
        Company = company;
        AccountProfit = new("Investment-account profit, $m a year", profit, InsurerOutcome.Millions);
        CreditedRate = new("Rate credited, a year", rates, Formats.Percent1);
        RateChange = new("Yearly change in the rate credited", changes, Formats.Percent1);
        OverCrediting = new("Over-crediting", gaps, Formats.Percent1);
    }

    /// <summary>The whole company's results.</summary>
    public InsurerOutcome Company { get; }

    /// <summary>The investment-account profit before tax, averaged over the years, in millions.</summary>
    public Distribution AccountProfit { get; }

    /// <summary>The rate credited, averaged over the years.</summary>
    public Distribution CreditedRate { get; }

    /// <summary>The size of its change from one year to the next, averaged over the years.</summary>
    public Distribution RateChange { get; }

    /// <summary>How far the balance of a policy held throughout ends above what its money earned after the margin. Below zero it was under-credited.</summary>
    public Distribution OverCrediting { get; }

    /// <summary>Several strategies side by side.</summary>
    public static Table Compare(params IEnumerable<(string Name, CreditingOutcome Outcome)> strategies)
    {
        var all = strategies.ToArray();
        return Table.Of("Crediting strategies", all)
            .Column("Strategy", one => one.Name)
            .Column("Account profit, $m a year", one => one.Outcome.AccountProfit.Mean, InsurerOutcome.Millions)
            .Column("Company's chance of ruin", one => one.Outcome.Company.RuinProbability(), Formats.Percent2)
            .Column("Mean rate credited", one => one.Outcome.CreditedRate.Mean, Formats.Percent1)
            .Column("Mean yearly change in it", one => one.Outcome.RateChange.Mean, Formats.Percent1)
            .ColumnForEach([10, 90], percentile => Invariant($"Over-crediting, {percentile}th percentile"), (one, percentile) => one.Outcome.OverCrediting.Quantile(percentile / 100.0), Formats.Percent1)
            .WithNotes(all.Select(one => Invariant($"Over {one.Outcome.Company.Horizon} years; {one.Outcome.Company.Note}")).Distinct())
            .WithWarnings(all.SelectMany(one => one.Outcome.Company.Warnings));
    }

    /// <inheritdoc/>
    public Table ToTable() => Compare(("As simulated", this));
}
