using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// Yearly falls in death probabilities, as decimals: q(x, t) = q(x, t − 1) × (1 − rate). The nearest age and year stand
/// in beyond its edges.
/// </summary>
public sealed class ImprovementScale : ITabular
{
    private const double GreatestRate = 0.5;

    // The one column of a scale that is the same in every year.
    private static readonly Years AnyYear = Years.From(1, 1);

    /// <summary>A scale that varies by age and year.</summary>
    /// <exception cref="InputException">A rate is missing, or not from −0.5 to 0.5.</exception>
    public ImprovementScale(AgeYearValues rates)
    {
        Rates = Guard.NotNull(rates);
        foreach (var (age, year, rate) in rates.CellsAndGaps.Where(cell => !(Math.Abs(cell.Value) <= GreatestRate)))
        {
            var cell = VariesByYear ? Invariant($"age {age} in {year}") : Invariant($"age {age}");
            Guard.Rate(rate, -GreatestRate, GreatestRate, $"{Name}: the improvement at {cell}");
        }
    }

    /// <summary>What the scale is called.</summary>
    public string Name => Rates.Name;

    /// <summary>The files that it was read or derived from.</summary>
    public IReadOnlyList<DataSource> Sources => Rates.Sources;

    internal AgeYearValues Rates { get; }

    internal bool VariesByYear => Rates.Years.Count > 1;

    /// <summary>A scale that is the same in every year.</summary>
    /// <exception cref="InputException">A rate is missing, or not from −0.5 to 0.5.</exception>
    public static ImprovementScale ByAge(
        string name,
        Ages ages,
        Func<int, double> rate,
        params IEnumerable<string> warnings
    )
    {
        Guard.NotNull(rate);
        return new(new AgeYearValues(name, ages, AnyYear, (age, _) => rate(age), warnings));
    }

    /// <summary>The fall from the year before to this one, as a decimal.</summary>
    public double Rate(int age, int year)
    {
        var nearestAge = Math.Clamp(age, Rates.Ages.First, Rates.Ages.Last);
        var nearestYear = Math.Clamp(year, Rates.Years.First, Rates.Years.Last);
        return Rates[nearestAge, nearestYear];
    }

    /// <inheritdoc/>
    public Table ToTable() => MortalityBasisTables.Of(this);

    /// <summary>A file's scale that is the same in every year.</summary>
    internal static ImprovementScale FromSource(string name, Ages ages, Func<int, double> rate, DataSource source) =>
        new(AgeYearValues.FromSources(name, ages, AnyYear, (age, _) => rate(age), source));

    /// <summary>The death probability in one year over that in another.</summary>
    internal double Factor(int age, int from, int to)
    {
        if (to < from)
        {
            return 1 / Factor(age, to, from);
        }

        var factor = 1.0;
        var year = from;
        while (year < Math.Min(to, Rates.Years.Last))
        {
            year++;
            factor *= 1 - Rate(age, year);
        }

        // Any years that remain are beyond the scale, and all have its last rate.
        return factor * Math.Pow(1 - Rate(age, to), to - year);
    }
}
