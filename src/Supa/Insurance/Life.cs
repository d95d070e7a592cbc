using Supa.Mortality;

namespace Supa.Insurance;

/// <summary>
/// What a policy depends on: one person, or a status made of independent lives that lasts until the first or the last
/// death. Each person's deaths are spread evenly over each year of age.
/// </summary>
/// <example><code>Life.Aged(65, men).LastSurvivorWith(Life.Aged(62, women))</code></example>
public sealed class Life
{
    private readonly Func<double, double> survival;
    private readonly Func<int, Life> later;

    private Life(
        string name,
        int horizon,
        Func<double, double> survival,
        Func<int, Life> later,
        IEnumerable<string> warnings
    )
    {
        Name = name;
        Horizon = horizon;
        Warnings = [.. warnings.Distinct()];
        this.survival = survival;
        this.later = later;
    }

    /// <summary>Who this is, for tables and messages.</summary>
    public string Name { get; }

    /// <summary>The number of years after which the status has certainly ended.</summary>
    public int Horizon { get; }

    /// <summary>The warnings of the life tables.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The expected number of whole years still to be lived, e = Σ ₖp.</summary>
    public double CurtateExpectancy => Enumerable.Range(1, Horizon).Sum(year => survival(year));

    /// <summary>The expected future lifetime in years, ∫ ₜp dt.</summary>
    /// <remarks>It uses Simpson's rule within each year, which is exact for up to three lives.</remarks>
    public double CompleteExpectancy =>
        Enumerable.Range(0, Horizon).Sum(year => survival(year) + (4 * survival(year + 0.5)) + survival(year + 1)) / 6;

    /// <summary>A person of exactly this age, on a period table or on a forecast's cohort table.</summary>
    /// <exception cref="InputException">The table does not cover the age.</exception>
    public static Life Aged(int age, LifeTable table)
    {
        Guard.NotNull(table);
        List<double> alive = [1];
        for (var reached = age; alive[^1] > 0; reached++)
        {
            alive.Add(alive[^1] * (1 - table.DeathProbability(reached)));
        }

        var horizon = alive.Count - 1;
        var name = Invariant($"age {age} on {table.Name}");
        return new(name, horizon, Survival, later: years => Aged(age + years, table), table.Warnings);

        double Survival(double years)
        {
            var wholeYears = (int)years;
            return years >= horizon ? 0 : double.Lerp(alive[wholeYears], alive[wholeYears + 1], years % 1);
        }
    }

    /// <summary>The status that ends at the first death: both must survive.</summary>
    public Life JointWith(Life other)
    {
        Guard.NotNull(other);
        return new(
            $"the first death of {Name} and {other.Name}",
            horizon: Math.Min(Horizon, other.Horizon),
            survival: years => survival(years) * other.survival(years),
            later: years => later(years).JointWith(other.later(years)),
            warnings: [.. Warnings, .. other.Warnings]
        );
    }

    /// <summary>The status that ends at the last death: it survives unless both have died.</summary>
    public Life LastSurvivorWith(Life other)
    {
        Guard.NotNull(other);
        return new(
            $"the last death of {Name} and {other.Name}",
            horizon: Math.Max(Horizon, other.Horizon),
            survival: years => 1 - ((1 - survival(years)) * (1 - other.survival(years))),
            later: years => later(years).LastSurvivorWith(other.later(years)),
            warnings: [.. Warnings, .. other.Warnings]
        );
    }

    /// <summary>The same lives some years on, given that all of them are then alive.</summary>
    /// <exception cref="InputException">The years are negative, or one of the lives cannot last them.</exception>
    public Life After(int years)
    {
        Guard.InRange(years, 0, Horizon - 1, $"For {Name}, the number of years");
        return later(years);
    }

    /// <summary>The chance, p, that the status lasts this many years.</summary>
    /// <exception cref="InputException">The years are negative.</exception>
    public double Survival(double years)
    {
        Guard.NotNegative(years, "The number of years");
        return survival(years);
    }

    /// <summary>
    /// The chance, q, that the status lasts <paramref name="after"/> years and then ends within
    /// <paramref name="years"/> more.
    /// </summary>
    /// <exception cref="InputException">Either number of years is negative.</exception>
    public double Death(double years = 1, double after = 0)
    {
        Guard.NotNegative(years, "The number of years");
        return Math.Max(0, Survival(after) - Survival(after + years));
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
