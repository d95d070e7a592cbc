using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>The chance of dying within a year at each whole age. Nobody outlives the last age.</summary>
public sealed class LifeTable : IMortalityForecast, ITabular
{
    private readonly double[] deathProbabilities;

    private LifeTable(string name, int firstAge, double[] deathProbabilities, IReadOnlyList<string> warnings) =>
        (Name, Ages, this.deathProbabilities, Warnings) = (name, Ages.From(firstAge, firstAge + deathProbabilities.Length - 1), deathProbabilities, warnings);

    /// <inheritdoc/>
    public string Name { get; }

    /// <summary>The ages covered.</summary>
    public Ages Ages { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    Ages IMortalityForecast.CoveredAges => Ages;

    /// <summary>A table from q at consecutive ages. If the last is below 1, a further age closes the table, with a warning.</summary>
    public static LifeTable FromDeathProbabilities(string name, int firstAge, IEnumerable<double> deathProbabilities)
    {
        var q = deathProbabilities.Select((value, i) => Guard.Fraction(value, Invariant($"{name}: the death probability at age {firstAge + i}"))).ToArray();
        Guard.Require(q.Length > 0, $"{name} has no ages. Give at least one death probability.");
        Guard.Require(firstAge + q.Length - (q[^1] == 1 ? 1 : 0) <= Ages.Limit, $"{name} has lives beyond age {Ages.Limit}. End it with a death probability of 1 at that age or before.");
        return q[^1] == 1
            ? new(name, firstAge, q, [])
            : new(name, firstAge, [.. q, 1], [Invariant($"{name} stops at age {firstAge + q.Length - 1}, so all who reach {firstAge + q.Length} are taken to die within that year.")]);
    }

    /// <summary>A table from the number alive, l, at consecutive ages. Those alive at the last age die within that year.</summary>
    public static LifeTable FromSurvivors(string name, int firstAge, IEnumerable<double> survivors)
    {
        var alive = survivors.Select((value, i) => Guard.NotNegative(value, Invariant($"{name}: the number alive at age {firstAge + i}"))).Append(0).ToArray();
        for (var i = 1; i < alive.Length; i++)
        {
            Guard.Require(alive[i] <= alive[i - 1], $"{name}: survivors rise from {alive[i - 1]} at age {firstAge + i - 1} to {alive[i]} at age {firstAge + i}. They can only fall, so check those two figures.");
        }

        return FromDeathProbabilities(name, firstAge, alive.TakeWhile(value => value > 0).Select((value, i) => 1 - (alive[i + 1] / value)));
    }

    /// <summary>The chance, q, that a life of exactly this age dies within a year.</summary>
    public double DeathProbability(int age) => deathProbabilities[Index(age)];

    double IMortalityForecast.DeathProbability(int age, int year) => DeathProbability(age);

    /// <summary>The chance that a life of exactly this age is alive after a number of years.</summary>
    public double Survival(int age, int years) =>
        deathProbabilities.Skip(Index(age)).Take(Guard.InRange(years, 0, int.MaxValue, "The number of years")).Aggregate(1.0, (alive, q) => alive * (1 - q));

    /// <summary>The expected number of whole years still to be lived.</summary>
    public double CurtateExpectancy(int age) => deathProbabilities.Skip(Index(age)).Reverse().Aggregate(0.0, (later, q) => (1 - q) * (1 + later));

    /// <summary>The expected future lifetime, with deaths spread evenly over each year of age.</summary>
    public double CompleteExpectancy(int age) => CurtateExpectancy(age) + 0.5;

    /// <summary>The table with more for its readers to be told, such as that its source is synthetic.</summary>
    public LifeTable WithWarnings(params IEnumerable<string> warnings) => new(Name, Ages.First, deathProbabilities, [.. Warnings.Union(warnings)]);

    /// <summary>Follows a cohort through the table, which is the same in every calendar year.</summary>
    public MortalityPaths Start(PathBlock block, int age, int year) => new CentralPaths(block, this, age, year);

    /// <inheritdoc/>
    public Table ToTable() => Table.Of(Name, Ages)
        .Column("Age", age => age)
        .Column("Death probability", age => DeathProbability(age), "0.000000")
        .Column("Survivors of 100,000", age => 100_000 * Survival(Ages.First, age - Ages.First), Formats.Count)
        .Column("Life expectancy (years)", age => CompleteExpectancy(age), "0.00")
        .WithWarnings(Warnings);

    private int Index(int age) => Ages.Contains(age) ? age - Ages.First : throw Guard.Error($"{Name} covers ages {Ages}, not {age}. Use an age in that range or a longer table.");
}
