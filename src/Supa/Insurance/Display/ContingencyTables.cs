using Supa.Finance;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>Tables of policy values, commutation columns and decrements.</summary>
internal static class ContingencyTables
{
    private const string Figures = "#,##0.00";
    private const string Chance = "0.000000";
    private const double Radix = 100_000;

    public static Table PolicyValues(LifeContract contract, Life life, IDiscount discount)
    {
        var premium = contract.ChargedPremium ?? contract.Premium(life, discount);
        var priced = contract with { ChargedPremium = premium };
        var lastYear = Math.Min(contract.Policy.CoverYears ?? int.MaxValue, life.Lifetime.ShortestHorizon - 1);
        var years = Enumerable.Range(0, lastYear + 1).Where(year => life.Lifetime.AllCanReach(year));
        return Table
            .Of("Policy values", years)
            .Column("Years in force", year => year)
            .Column("Chance of lasting", year => life.Survival(year), Formats.Percent2)
            .Column("Policy value", year => priced.PolicyValue(life, discount, year), Formats.Cents)
            .WithNotes(
                $"For {life}, with a premium of {Formats.Apply(premium, Formats.Cents)} a year. "
                    + "Each value is just before anything that then falls due, given that every life is then alive. "
                    + "The table ends when that can no longer be."
            )
            .WithWarnings([.. life.Warnings, .. discount.Warnings]);
    }

    public static Table Of(CommutationTable columns)
    {
        var basis = columns.Discount is InterestRate rate ? $"at {rate}" : "on a curve that starts at that age";
        return Table
            .Of("Commutation columns", columns.Rows)
            .Column("Age", row => row.Age)
            .Column("l", row => row.Alive, Figures)
            .Column("D", row => row.D, Figures)
            .Column("N", row => row.N, Figures)
            .Column("S", row => row.S, Figures)
            .Column("C", row => row.C, Figures)
            .Column("M", row => row.M, Figures)
            .Column("R", row => row.R, Figures)
            .WithNotes($"From {columns.Life}, {basis}.")
            .WithWarnings([.. columns.Life.Warnings, .. columns.Discount.Warnings]);
    }

    public static Table Of(DecrementTable table)
    {
        var first = table.Ages.First;
        return Table
            .Of($"{table.Name}: the chance of leaving within a year", table.Ages)
            .Column("Age", age => age)
            .Column("Present, of 100,000", age => Radix * table.AllCauses.Survival(first, age - first), Formats.Count)
            .ColumnForEach(table.Causes, cause => $"By {cause}", (age, cause) => table.Probability(age, cause), Chance)
            .Column("By any cause", age => table.AllCauses.DeathProbability(age), Chance)
            .WithWarnings(table.AllCauses.Warnings);
    }
}
