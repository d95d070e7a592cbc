using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>The chance of dying within a year at each whole age. Nobody outlives the last age.</summary>
public sealed class LifeTable : IMortalityForecast, ITabular, IHasSettings
{
    private readonly double[] deathProbabilities;

    private LifeTable(
        string name,
        int firstAge,
        double[] deathProbabilities,
        IEnumerable<string> warnings,
        IEnumerable<DataSource> sources
    )
    {
        Name = name;
        Ages = Ages.From(firstAge, firstAge + deathProbabilities.Length - 1);
        Warnings = Frozen.List(warnings);
        Sources = Frozen.List(sources);
        this.deathProbabilities = deathProbabilities;
    }

    /// <inheritdoc/>
    public string Name { get; }

    /// <summary>The ages covered.</summary>
    public Ages Ages { get; }

    /// <inheritdoc/>
    public IReadOnlyList<string> Warnings { get; }

    /// <inheritdoc/>
    public IReadOnlyList<DataSource> Sources { get; }

    Ages IMortalityForecast.CoveredAges => Ages;

    IEnumerable<Setting> IHasSettings.Settings =>
        [new(nameof(Ages), Ages), new("DeathProbabilities", deathProbabilities)];

    /// <summary>
    /// A table from q at consecutive ages. If the last is below 1, a further age closes the table, with a warning.
    /// </summary>
    /// <exception cref="InputException">There is no q, one is not from 0 to 1, or lives outlast age 130.</exception>
    public static LifeTable FromDeathProbabilities(string name, int firstAge, IEnumerable<double> deathProbabilities)
    {
        double[] q = [.. Guard.NotNull(deathProbabilities)];
        Guard.Require(q.Length > 0, $"{name} has no ages. Give at least one death probability.");
        for (var i = 0; i < q.Length; i++)
        {
            Guard.Fraction(q[i], Invariant($"{name}: the death probability at age {firstAge + i}"));
        }

        var lastGiven = firstAge + q.Length - 1;
        var isClosed = q[^1] == 1;
        var lastAge = isClosed ? lastGiven : lastGiven + 1;
        Guard.Require(
            lastAge <= Ages.Limit,
            $"{name} has lives beyond age {Ages.Limit}. End it with a death probability of 1 at that age or before."
        );
        return isClosed
            ? new(name, firstAge, q, [], [])
            : new(name, firstAge, [.. q, 1], [ClosureWarning(name, lastGiven)], []);
    }

    /// <summary>
    /// A table from the number alive, l, at consecutive ages. Those alive at the last age die within that year.
    /// </summary>
    /// <remarks>q(x) = 1 − l(x + 1) / l(x).</remarks>
    /// <exception cref="InputException">Nobody is alive, or the number is negative or rises with age.</exception>
    public static LifeTable FromSurvivors(string name, int firstAge, IEnumerable<double> survivors)
    {
        double[] alive = [.. Guard.NotNull(survivors), 0];
        for (var i = 0; i < alive.Length; i++)
        {
            Guard.NotNegative(alive[i], Invariant($"{name}: the number alive at age {firstAge + i}"));
        }

        for (var i = 1; i < alive.Length; i++)
        {
            var age = firstAge + i;
            Guard.Require(
                alive[i] <= alive[i - 1],
                $"{name}: survivors rise from {alive[i - 1]} at age {age - 1} to {alive[i]} at age {age}. "
                    + $"They can only fall, so check those two figures."
            );
        }

        var q = alive.TakeWhile(lives => lives > 0).Select((lives, i) => 1 - (alive[i + 1] / lives));
        return FromDeathProbabilities(name, firstAge, q);
    }

    /// <summary>The chance, q, that a life of exactly this age dies within a year.</summary>
    /// <exception cref="InputException">The age is outside the table.</exception>
    public double DeathProbability(int age) => deathProbabilities[Index(age)];

    double IMortalityForecast.DeathProbability(int age, int year) => DeathProbability(age);

    /// <summary>The chance that a life of exactly this age is alive after a number of years.</summary>
    /// <remarks>ₙp(x) = Π (1 − q(x + k)), over k from 0 to n − 1.</remarks>
    /// <exception cref="InputException">The age is outside the table, or the years are negative.</exception>
    public double Survival(int age, int years)
    {
        var ahead = deathProbabilities.Skip(Index(age));
        Guard.InRange(years, 0, int.MaxValue, "The number of years");
        return ahead.Take(years).Aggregate(1.0, (alive, q) => alive * (1 - q));
    }

    /// <summary>The expected number of whole years still to be lived.</summary>
    /// <remarks>e(x) = (1 − q(x)) (1 + e(x + 1)).</remarks>
    /// <exception cref="InputException">The age is outside the table.</exception>
    public double CurtateExpectancy(int age) =>
        deathProbabilities.Skip(Index(age)).Reverse().Aggregate(0.0, (later, q) => (1 - q) * (1 + later));

    /// <summary>
    /// The expected future lifetime in years, e(x) + ½: deaths are spread evenly over each year of age.
    /// </summary>
    /// <exception cref="InputException">The age is outside the table.</exception>
    public double CompleteExpectancy(int age) => CurtateExpectancy(age) + 0.5;

    /// <summary>The table below an age, and a law from that age on, with q = 1 − e^(−μ(x + ½)).</summary>
    /// <param name="law">The law for the oldest ages.</param>
    /// <param name="fromAge">The first age that it gives. Nothing smooths the join.</param>
    /// <param name="lastAge">The age within which death is certain.</param>
    /// <exception cref="InputException">
    /// The table does not reach the join, the last age is not from there to 130, or the law's force is negative.
    /// </exception>
    public LifeTable ClosedBy(MortalityLaw law, int fromAge, int lastAge = MortalityForecast.LastAge)
    {
        Guard.NotNull(law);
        Guard.InRange(fromAge, Ages.First, Ages.Last, $"The age from which {law.Name} closes {Name}");
        Guard.InRange(lastAge, fromAge, Ages.Limit, "The table's last age");

        var byLaw = Ages.From(fromAge, lastAge).SkipLast(1).Select(age => Hazards.ToProbability(law.Force(age + 0.5)));
        double[] q = [.. deathProbabilities[..Index(fromAge)], .. byLaw, 1];
        var warnings = Warnings.Except([ClosureWarning(Name, Ages.Last - 1)]);
        return new(Invariant($"{Name}, with {law.Name} from age {fromAge}"), Ages.First, q, warnings, Sources);
    }

    /// <summary>The same with a fitted law, whose warnings and sources it takes on.</summary>
    /// <inheritdoc cref="ClosedBy(MortalityLaw, int, int)" path="/exception"/>
    public LifeTable ClosedBy(LawFit fit, int fromAge, int lastAge = MortalityForecast.LastAge)
    {
        var closed = ClosedBy(Guard.NotNull(fit).Law, fromAge, lastAge);
        var warnings = fit.WarningsAt(Ages.From(fromAge, lastAge));
        return closed.WithWarnings(warnings).WithSources([.. Sources.Union(fit.Surface.Sources)]);
    }

    /// <summary>The table with more for its readers to be told, such as that its source is synthetic.</summary>
    public LifeTable WithWarnings(params IEnumerable<string> warnings)
    {
        var added = Frozen.List(warnings);
        return new(Name, Ages.First, deathProbabilities, Warnings.Union(added), Sources);
    }

    /// <summary>Follows a cohort through the table, which is the same in every calendar year.</summary>
    /// <exception cref="InputException">The age is outside the table.</exception>
    public MortalityPaths Start(PathBlock block, int age, int year) => new CentralPaths(block, this, age, year);

    /// <inheritdoc/>
    public Table ToTable() => MortalityBasisTables.Of(this);

    internal static string ClosureWarning(string name, int lastGiven) =>
        Invariant(
            $"{name} stops at age {lastGiven}, so all who reach {lastGiven + 1} are taken to die within that year."
        );

    /// <summary>The table with the files behind it, and a warning for any that is synthetic.</summary>
    internal LifeTable WithSources(params IReadOnlyList<DataSource> sources)
    {
        var warnings = Warnings.Union(DataSource.WarningsOf(sources));
        return new(Name, Ages.First, deathProbabilities, warnings, sources);
    }

    /// <summary>Σ v(k) ₖp(x), over k from 1 to the term.</summary>
    internal double AnnuityInArrears(int age, int term, Func<int, double> discount)
    {
        var alive = 1 - DeathProbability(age);
        var value = 0.0;
        for (var payment = 1; payment <= term && alive > 0; payment++)
        {
            value += alive * discount(payment);
            alive *= 1 - DeathProbability(age + payment);
        }

        return value;
    }

    private int Index(int age) =>
        Ages.Contains(age)
            ? age - Ages.First
            : throw Guard.Error($"{Name} covers ages {Ages}, not {age}. Use an age in that range or a longer table.");
}
