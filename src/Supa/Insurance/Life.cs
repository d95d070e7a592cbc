using Supa.Mortality;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// What a policy depends on: one person, or a status made of independent lives that lasts until the first or the last
/// death.
/// </summary>
/// <example><code>Life.Aged(65, men).LastSurvivorWith(Life.Aged(62, women))</code></example>
public sealed class Life : IHasSettings
{
    private readonly Func<double, string> nameAfter;

    private Life(
        Func<double, string> nameAfter,
        Lifetime lifetime,
        IEnumerable<string> warnings,
        IEnumerable<DataSource> sources
    )
    {
        this.nameAfter = nameAfter;
        Lifetime = lifetime;
        Warnings = [.. warnings.Distinct()];
        Sources = [.. sources.Distinct()];
    }

    /// <summary>Who this is, for tables and messages.</summary>
    public string Name => field ??= nameAfter(0);

    /// <summary>The number of years after which the status has certainly ended.</summary>
    public int Horizon => Lifetime.Horizon;

    /// <summary>The warnings of the life tables.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The expected number of whole years still to be lived, e = Σ ₖp.</summary>
    public double CurtateExpectancy => Enumerable.Range(1, Horizon).Sum(year => Lifetime.Survival(year));

    /// <summary>The expected future lifetime in years, ∫ ₜp dt.</summary>
    /// <remarks>
    /// From whole ages under uniform deaths it uses Simpson's rule within each year, which is exact for up to three
    /// lives. Otherwise it is integrated as a continuous annuity is.
    /// </remarks>
    public double CompleteExpectancy =>
        Lifetime.IsLinearInEachYear
            ? Enumerable.Range(0, Horizon).Sum(year => Survival(year) + (4 * Survival(year + 0.5)) + Survival(year + 1))
                / 6
            : Quadrature.Over(Lifetime, 0, Horizon).Sum(point => point.Years * Survival(point.Time));

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            new(nameof(Name), Name),
            new("YearlySurvival", Enumerable.Range(1, Horizon).Select(year => Survival(year)).ToArray()),
        ];

    internal Lifetime Lifetime { get; }

    internal IReadOnlyList<DataSource> Sources { get; }

    /// <summary>The years until a decrement table stops with some members left, after which nothing is known.</summary>
    private double KnownYears { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// A person of exactly this age, on a period table or on a forecast's cohort table. Deaths are spread evenly over
    /// each year of age.
    /// </summary>
    /// <exception cref="InputException">The table does not cover the age.</exception>
    public static Life Aged(int age, LifeTable table) =>
        OnTable(age, Guard.NotNull(table), FractionalAges.UniformDeaths);

    /// <summary>
    /// A person of any exact age, such as 65.5, with a choice of how the table is read between birthdays.
    /// </summary>
    /// <exception cref="InputException">The table does not cover the age, or has nobody alive at it.</exception>
    public static Life Aged(
        double age,
        LifeTable table,
        FractionalAges fractionalAges = FractionalAges.UniformDeaths
    ) => OnTable(CheckedAge(age), Guard.NotNull(table), fractionalAges);

    /// <summary>A person of any exact age on a law, which needs no assumption between birthdays.</summary>
    /// <remarks>
    /// The law is followed until the chance of surviving is below 10⁻¹⁸, or else to 999 with a warning.
    /// </remarks>
    /// <exception cref="InputException">
    /// The age is not from 0 to 131, or the law's force is negative beyond it.
    /// </exception>
    public static Life Aged(double age, MortalityLaw law)
    {
        Guard.NotNull(law);
        var lifetime = new LawLifetime(CheckedAge(age), law);
        return new(
            later => Invariant($"age {age + later:0.######} on the {law.Name} law"),
            lifetime,
            lifetime.Warnings,
            []
        );
    }

    /// <summary>
    /// A member who can leave by several causes, and whose status lasts until the first of them. Within a year of age,
    /// each cause keeps its share of the exits.
    /// </summary>
    /// <inheritdoc cref="Aged(double, LifeTable, FractionalAges)" path="/exception"/>
    public static Life Aged(
        double age,
        DecrementTable table,
        FractionalAges fractionalAges = FractionalAges.UniformDeaths
    )
    {
        var ages = Guard.NotNull(table).Ages;
        Guard.Require(
            ages.Contains((int)CheckedAge(age)),
            $"{table.Name} covers ages {ages}, not {age}. Use an age in that range or a longer table."
        );
        return OnTable(age, table.AllCauses, fractionalAges, table);
    }

    /// <summary>The status that ends at the first death: both must survive.</summary>
    public Life JointWith(Life other) => PairedWith(Guard.NotNull(other), endsAtFirst: true);

    /// <summary>The status that ends at the last death: it survives unless both have died.</summary>
    public Life LastSurvivorWith(Life other) => PairedWith(Guard.NotNull(other), endsAtFirst: false);

    /// <summary>The same lives some years on, given that all of them are then alive.</summary>
    /// <exception cref="InputException">The years are negative, or one of the lives cannot last them.</exception>
    public Life After(int years) => Later(Guard.InRange(years, 0, Horizon - 1, $"For {Name}, the number of years"));

    /// <inheritdoc cref="After(int)"/>
    public Life After(double years) => Later(Reachable(years));

    /// <summary>The chance, p, that the status lasts this many years.</summary>
    /// <exception cref="InputException">The years are negative.</exception>
    public double Survival(double years)
    {
        Guard.NotNegative(years, "The number of years");
        return Lifetime.Survival(years);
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

    /// <summary>The part of <see cref="Death"/> that is by one cause of a <see cref="DecrementTable"/>.</summary>
    /// <exception cref="InputException">
    /// Either number of years is negative, the life has no such cause, or its table stops too soon.
    /// </exception>
    public double Exit(string cause, double years = 1, double after = 0)
    {
        Guard.NotNull(cause);
        Guard.NotNegative(years, "The number of years");
        Guard.NotNegative(after, "The number of years");
        _ = Lifetime.ShareOf(cause, 0);
        RequireKnown(after + years);

        var end = Math.Min(after + years, Horizon);
        var chance = 0.0;
        for (var from = after; from < end; from = Math.Floor(from) + 1)
        {
            foreach (var (start, stop) in Quadrature.Smooth(Lifetime, from, Math.Min(end, Math.Floor(from) + 1)))
            {
                var exits = Math.Max(0, Survival(start) - Survival(stop));
                chance += exits * Lifetime.ShareOf(cause, (start + stop) / 2);
            }
        }

        return chance;
    }

    /// <summary>The force of mortality a year, μ = −d ln ₜp / dt, just after some years have passed.</summary>
    /// <exception cref="InputException">The years are negative, or the status cannot outlast them.</exception>
    public double Force(double after = 0)
    {
        var survival = Survival(after);
        Guard.Require(
            Survival(after + Lifetime.Moment) > 0,
            $"Nobody of {Name} outlasts {after} years, so the force there is infinite. Choose an earlier time."
        );
        return Lifetime.Density(after) / survival;
    }

    /// <summary>The years that the status lasts, T, on simulated paths.</summary>
    /// <exception cref="InputException">There are not 1 to 50 million paths.</exception>
    public Distribution Simulate(int paths = 10_000, int seed = 1) =>
        new LifeSimulation(this, new(paths, seed)).Of("Future lifetime in years", "0.00", exit => exit.Time);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>The status as seen from its start, once all of its lives are known to last some years.</summary>
    internal Life GivenAliveAfter(double years) =>
        new(nameAfter, new SurvivedLifetime(Lifetime, Reachable(years)), Warnings, Sources) { KnownYears = KnownYears };

    /// <summary>Refuses years that the life's table does not reach. Null is the whole of life.</summary>
    internal void RequireKnown(double? years) =>
        Guard.Require(
            (years ?? double.MaxValue) <= KnownYears + Lifetime.Moment,
            $"For {Name}, the decrement table stops after {KnownYears:0.##} years with some members left. "
                + $"Use a term within those years, or extend the table to an age at which all leave."
        );

    private static double CheckedAge(double age) => Guard.InRange(age, 0, Ages.Limit + 1, "The age");

    private static Life OnTable(
        double age,
        LifeTable table,
        FractionalAges fractionalAges,
        DecrementTable? causes = null
    )
    {
        var reading = fractionalAges switch
        {
            FractionalAges.UniformDeaths => "",
            FractionalAges.ConstantForce => " with a constant force",
            FractionalAges.Hyperbolic => " with a hyperbolic force",
            _ => throw Guard.Error(
                $"FractionalAges is {fractionalAges}. Use UniformDeaths, ConstantForce or Hyperbolic."
            ),
        };
        var lifetime = new TableLifetime(age, table, fractionalAges, causes);
        return new(
            later => Invariant($"age {age + later:0.######} on {table.Name}{reading}"),
            lifetime,
            table.Warnings,
            table.Sources
        )
        {
            KnownYears = causes is { IsClosed: false } ? causes.Ages.Last + 1 - age : double.PositiveInfinity,
        };
    }

    private double Reachable(double years)
    {
        Guard.Require(Survival(years) > 0, $"Nobody of {Name} lasts {years} years. Choose an earlier time.");
        Guard.Require(
            Lifetime.AllCanReach(years),
            $"For {Name}, not every life can be alive after {years} years. Choose an earlier time, or value the survivor alone."
        );
        return years;
    }

    private Life Later(double years) =>
        new(later => nameAfter(years + later), Lifetime.After(years), Warnings, Sources)
        {
            KnownYears = KnownYears - years,
        };

    private Life PairedWith(Life other, bool endsAtFirst)
    {
        var which = endsAtFirst ? "first" : "last";
        return new(
            later => $"the {which} death of {nameAfter(later)} and {other.nameAfter(later)}",
            new PairLifetime(Lifetime, other.Lifetime, endsAtFirst),
            warnings: [.. Warnings, .. other.Warnings],
            sources: [.. Sources, .. other.Sources]
        )
        {
            KnownYears = Math.Min(KnownYears, other.KnownYears),
        };
    }
}
