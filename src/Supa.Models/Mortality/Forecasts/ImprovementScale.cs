using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Yearly falls in death probabilities, as decimals: q(x, t) = q(x, t − 1) × (1 − rate). The nearest age and year stand in beyond its edges.</summary>
public sealed class ImprovementScale : ITabular
{
    /// <summary>A scale that varies by age and year.</summary>
    public ImprovementScale(AgeYearValues rates)
    {
        Rates = rates;
        foreach (var (age, year) in rates.Ages.SelectMany(age => rates.Years.Select(year => (age, year))).Where(cell => !(Math.Abs(rates[cell.age, cell.year]) <= 0.5)))
        {
            Guard.Rate(rates[age, year], -0.5, 0.5, Invariant($"{Name}: the improvement at age {age}{(rates.Years.Count > 1 ? Invariant($" in {year}") : "")}"));
        }
    }

    /// <summary>What the scale is called.</summary>
    public string Name => Rates.Name;

    internal AgeYearValues Rates { get; }

    /// <summary>A scale that is the same in every year.</summary>
    public static ImprovementScale ByAge(string name, Ages ages, Func<int, double> rate, params IEnumerable<string> warnings) => new(new(name, ages, Years.From(1, 1), (age, _) => rate(age), warnings));

    /// <summary>The fall from the year before to this one.</summary>
    public double Rate(int age, int year) => Rates[Math.Clamp(age, Rates.Ages.First, Rates.Ages.Last), Math.Clamp(year, Rates.Years.First, Rates.Years.Last)];

    /// <inheritdoc/>
    public Table ToTable() => Rates.Years.Count > 1
        ? Rates.ToTable()
        : Table.Of(Name, Rates.Ages).Column("Age", age => age).Column("Fall in the death probability, a year", age => Rate(age, 1), Formats.Percent2).WithWarnings(Rates.Warnings);

    /// <summary>The death probability in one year over that in another.</summary>
    internal double Factor(int age, int from, int to)
    {
        if (to < from)
        {
            return 1 / Factor(age, to, from);
        }

        var factor = 1.0;
        for (; from < to && from < Rates.Years.Last; from++)
        {
            factor *= 1 - Rate(age, from + 1);
        }

        return factor * Math.Pow(1 - Rate(age, to), to - from);
    }
}
