using Supa.Mortality;

namespace Supa.Insurance;

/// <summary>
/// What a policy depends on: one person, or a status made of independent lives that lasts until the first or the last death.
/// Each person's deaths are spread evenly over each year of age.
/// </summary>
/// <example><code>Life.Aged(65, men).LastSurvivorWith(Life.Aged(62, women))</code></example>
public sealed class Life
{
    private readonly Func<double, double> survival;
    private readonly Func<int, Life> later;

    private Life(string name, int horizon, Func<double, double> survival, Func<int, Life> later, IEnumerable<string> warnings) =>
        (Name, Horizon, this.survival, this.later, Warnings) = (name, horizon, survival, later, [.. warnings.Distinct()]);

    /// <summary>Who this is, for tables and messages.</summary>
    public string Name { get; }

    /// <summary>The number of years after which the status has certainly ended.</summary>
    public int Horizon { get; }

    /// <summary>The warnings of the life tables.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The expected number of whole years still to be lived, e.</summary>
    public double CurtateExpectancy => Enumerable.Range(1, Horizon).Sum(year => survival(year));

    /// <summary>The expected future lifetime. Simpson's rule within each year is exact for up to three lives.</summary>
    public double CompleteExpectancy => Enumerable.Range(0, Horizon).Sum(year => survival(year) + (4 * survival(year + 0.5)) + survival(year + 1)) / 6;

    /// <summary>A person of exactly this age, on a period table or on a forecast's cohort table.</summary>
    public static Life Aged(int age, LifeTable table)
    {
        List<double> alive = [1, 1 - table.DeathProbability(age)];
        while (alive[^1] > 0)
        {
            alive.Add(alive[^1] * (1 - table.DeathProbability(age + alive.Count - 1)));
        }

        var horizon = alive.Count - 1;
        double Survival(double years) => years >= horizon ? 0 : double.Lerp(alive[(int)years], alive[(int)years + 1], years % 1);
        return new(Invariant($"age {age} on {table.Name}"), horizon, Survival, years => Aged(age + years, table), table.Warnings);
    }

    /// <summary>The status that ends at the first death.</summary>
    public Life JointWith(Life other) => new(
        $"the first death of {Name} and {other.Name}",
        Math.Min(Horizon, other.Horizon),
        years => survival(years) * other.survival(years),
        years => later(years).JointWith(other.later(years)),
        [.. Warnings, .. other.Warnings]);

    /// <summary>The status that ends at the last death.</summary>
    public Life LastSurvivorWith(Life other) => new(
        $"the last death of {Name} and {other.Name}",
        Math.Max(Horizon, other.Horizon),
        years => 1 - ((1 - survival(years)) * (1 - other.survival(years))),
        years => later(years).LastSurvivorWith(other.later(years)),
        [.. Warnings, .. other.Warnings]);

    /// <summary>The same lives some years on, given that all of them are then alive.</summary>
    public Life After(int years) => later(Guard.InRange(years, 0, Horizon - 1, $"For {Name}, the number of years"));

    /// <summary>The chance, p, that the status lasts this many years.</summary>
    public double Survival(double years) => survival(Guard.NotNegative(years, "The number of years"));

    /// <summary>The chance, q, that the status lasts <paramref name="after"/> years and then ends within <paramref name="years"/> more.</summary>
    public double Death(double years = 1, double after = 0) => Math.Max(0, Survival(after) - Survival(after + Guard.NotNegative(years, "The number of years")));

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
