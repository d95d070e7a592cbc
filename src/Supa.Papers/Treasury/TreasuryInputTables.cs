using Supa.Economy;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Papers;

/// <summary>The parameters and rules that the study runs on.</summary>
internal static class TreasuryInputTables
{
    // A projection takes each financial year's rules on its 1 January.
    private static readonly DateOnly FirstYear = new(2011, 1, 1);
    private static readonly DateOnly SecondYearStart = new(2011, 7, 1);

    private static readonly string[] OtherHouseholds = ["couple", "family", "renter"];

    public static Table Economy(ButtDengModel economy)
    {
        var printed = Equations(ButtDengModel.Published.Parameters);
        var used = Equations(economy.Parameters);
        var changes =
            from pair in used.Zip(printed)
            from terms in pair.First.Terms.Zip(pair.Second.Terms)
            where terms.First != terms.Second
            select $"{pair.First.Name}: Appendix A prints {terms.Second}.";

        return Table
            .Of("The economy's parameters", used)
            .Column("Equation", equation => equation.Name)
            .Column("Parameters", equation => string.Join(", ", equation.Terms))
            .Column("S.d. of its shock", equation => equation.Volatility, "0.0000")
            .WithNotes(changes.Append("The rest are as printed."));
    }

    public static Table Rules(RuleSet rules)
    {
        static bool IsForSingleOwner(Rule rule) =>
            !OtherHouseholds.Any(word => rule.Key().Contains(word, StringComparison.Ordinal));
        static string Values(RuleEntry entry) => NoteText.List(entry.Values, "#,##0.####");
        string Later(Rule rule)
        {
            var announced = rules.Entries.Where(entry => entry.Rule == rule && entry.From >= SecondYearStart);
            return string.Join("; ", announced.Select(entry => Invariant($"{entry.From.Year}: {Values(entry)}")));
        }

        var inUse = rules.Entries.Where(entry => IsForSingleOwner(entry.Rule) && entry.Values.Any(value => value != 0));
        var inFirstYear = inUse
            .Select(entry => entry.Rule)
            .Distinct()
            .Except([Rule.EarningsTax, .. LaterRules.All.SelectMany(part => part.Rules)])
            .Select(rule => rules.Find(rule, FirstYear)!);
        return Table
            .Of("The rules for a single home owner", inFirstYear)
            .Column("Rule", entry => entry.Rule.Key())
            .Column("On 1 January 2011", Values)
            .Column("Indexed to", entry => entry.Indexation)
            .Column("Announced changes", entry => Later(entry.Rule))
            .WithNotes(
                "Left out are rules that are always zero or that the paper does not model, and the tax on earnings, for which the paper gives its own rates.",
                "data/rules/2010-11.toml gives each one's source."
            );
    }

    /// <summary>In Appendix A's order.</summary>
    private static Equation[] Equations(ButtDengParameters p) =>
        [
            new("Prices, q", p.InflationVolatility, [new("μ", p.InflationMean), new("φ", p.InflationPersistence)]),
            new("Wages, w", p.WageVolatility, [new("μ", p.WageIntercept), new("ψ", p.WageOnInflation)]),
            new("Short rate, s", p.LogSpreadVolatility, [new("μ", p.LogSpreadMean), new("φ", p.LogSpreadPersistence)]),
            new(
                "Long rate, l",
                p.LongRateVolatility,
                [
                    new("ψ", p.LongRateOnInflation),
                    new("μ", p.LongRateIntercept),
                    new("ρ", p.InflationSmoothing),
                    new("φ1", p.LongRateFirstLag),
                    new("φ2", p.LongRateSecondLag),
                    new("φ3", p.LongRateThirdLag),
                ]
            ),
            new(
                "Dividend yield, y",
                p.DividendYieldVolatility,
                [new("ln μ", p.LogDividendYieldMean), new("φ", p.DividendYieldPersistence)]
            ),
            new(
                "Dividends, d",
                p.DividendVolatility,
                [
                    new("μ", p.RealDividendGrowth),
                    new("τ1", p.DividendOnYieldShock),
                    new("τ2", p.DividendOnLastYieldShock),
                    new("θ", p.DividendOnLastShock),
                ]
            ),
            new(
                "International shares, n",
                p.InternationalShareVolatility,
                [new("μ", p.InternationalShareIntercept), new("ψ", p.InternationalShareBeta)]
            ),
            new(
                "Australian bonds, b",
                p.BondVolatility,
                [
                    new("ψ1", p.BondOnLongRate),
                    new("ψ2", p.BondOnLastLongRate),
                    new("ψ3", p.BondOnShortRate),
                    new("ψ4", p.BondOnLastShortRate),
                ]
            ),
            new(
                "International bonds, o",
                p.InternationalBondVolatility,
                [
                    new("μ", p.InternationalBondIntercept),
                    new("ψ", p.InternationalBondBeta),
                    new("τ", p.InternationalBondOnInflationShock),
                ]
            ),
        ];

    private sealed record Equation(string Name, double Volatility, Coefficient[] Terms);

    private sealed record Coefficient(string Symbol, double Value)
    {
        public override string ToString() => Invariant($"{Symbol} = {Value:0.0000}");
    }
}
