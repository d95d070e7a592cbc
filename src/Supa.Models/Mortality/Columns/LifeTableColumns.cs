using MathNet.Numerics.Distributions;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>
/// A demographer's life table, full or abridged: m, q, a, l, d, L, T and e. <see cref="ToLifeTable"/> gives the
/// <see cref="LifeTable"/> on which annuities and projections are valued.
/// </summary>
/// <remarks>
/// In a band of n years, d = l q, L = n (l − d) + a d and m = d / L. T sums L from there up, and e = T / l.
/// </remarks>
public sealed partial class LifeTableColumns : ITabular
{
    private const double Radix = 100_000;

    private LifeTableColumns(
        string name,
        AgeBands bands,
        BandDeaths[] deaths,
        IEnumerable<string> warnings,
        IEnumerable<DataSource> sources
    )
    {
        Name = name;
        Sources = Frozen.List(sources);

        var lastReached = Array.FindIndex(deaths, band => band.Probability == 1);
        var endsEarly = lastReached >= 0 && lastReached < bands.Count - 1;
        Bands = endsEarly ? bands.Within(Ages.From(bands.Ages.First, bands[lastReached].Last)) : bands;
        Rows = Frozen.List(RowsOf(Bands, deaths[..Bands.Count]));

        var oldest = Bands.Ages.Last;
        string[] ending =
            endsEarly ? [Invariant($"Nobody in {name} outlives age {oldest}, so its later rows are left out.")]
            : lastReached < 0
                ? [Invariant($"{name} has survivors past age {oldest}, and T and e leave out their later years.")]
            : [];
        Warnings = Frozen.List(warnings.Union(ending));
    }

    private LifeTableColumns(
        LifeTableColumns finer,
        AgeBands bands,
        IEnumerable<LifeTableRow> rows,
        params string[] furtherWarnings
    )
    {
        Name = finer.Name;
        Sources = finer.Sources;
        Warnings = Frozen.List(finer.Warnings.Concat(furtherWarnings));
        Bands = bands;
        Rows = Frozen.List(rows);
    }

    /// <summary>A short name for tables and messages.</summary>
    public string Name { get; }

    /// <summary>The ages or bands.</summary>
    public AgeBands Bands { get; }

    /// <summary>One row for each.</summary>
    public IReadOnlyList<LifeTableRow> Rows { get; }

    /// <summary>What a reader must be told, such as that the table stops short.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The files behind it.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <summary>The row that begins at an age.</summary>
    /// <exception cref="InputException">No row does.</exception>
    public LifeTableRow At(int age) =>
        Rows.FirstOrDefault(row => row.Age == age)
        ?? throw Guard.Error($"{Name} has the ages {Bands}, and no row that begins at {age}. Use a row's first age.");

    /// <summary>A confidence interval for the life expectancy at an age, from chance in the number of deaths.</summary>
    /// <remarks>It is normal, with Chiang's standard error. For a forecast's, use <c>SimulateExpectancy</c>.</remarks>
    /// <exception cref="InputException">
    /// No row begins at the age, the level is not from 0.01 to 0.999, or the table is not from counts of deaths.
    /// </exception>
    public (double Lower, double Upper) ExpectancyInterval(int age, double level = 0.95)
    {
        Guard.Rate(level, 0.01, 0.999, "The level of the interval");
        var expectancy = At(age).Expectancy;
        Guard.Require(
            expectancy.StandardError > 0,
            $"{Name} has no counts of deaths from age {age}, so its sampling error is unknown. Build it from a surface."
        );
        var reach = Normal.InvCDF(0, 1, (1 + level) / 2) * expectancy.StandardError;
        return (expectancy.Value - reach, expectancy.Value + reach);
    }

    /// <summary>The same lives in wider bands. It keeps l, T and e exactly, and so needs no rule for a.</summary>
    /// <exception cref="InputException">The bands split a row, or do not reach the end of the table.</exception>
    public LifeTableColumns Abridged(AgeBands bands)
    {
        Guard.NotNull(bands);
        Guard.Require(
            bands.IsOpen ? Rows[^1].DeathProbability == 1 : bands.LastAge == Bands.LastAge,
            $"{Name} has the ages {Bands}, and the bands {bands} do not end as it does. "
                + $"Use an open group if everyone dies within the table, and otherwise its last age."
        );
        return new(this, bands, bands.FirstAges.Select(Joined));

        LifeTableRow Joined(int age, int band)
        {
            var first = At(age);
            LifeTableRow[] parts =
            [
                .. Rows.Where(row => row.Age >= age && (band == bands.Count - 1 || bands[band].Contains(row.Age))),
            ];
            var deaths = parts.Sum(row => row.Deaths);
            var lived = parts.Sum(row => row.YearsLived);
            var livedByDying = parts.Sum(row => row.Deaths * (row.Age - age + row.YearsLivedByDying));
            return first with
            {
                Rate = deaths / lived,
                DeathProbability = parts[^1].DeathProbability == 1 ? 1 : deaths / first.Survivors,
                YearsLivedByDying = deaths > 0 ? livedByDying / deaths : bands[band].Count / 2.0,
                Deaths = deaths,
                YearsLived = lived,
            };
        }
    }

    /// <summary>
    /// The chance of dying at each single age. A band's deaths are spread evenly over its ages, and an open group keeps
    /// its death rate up to age 130, each with a warning.
    /// </summary>
    public LifeTable ToLifeTable()
    {
        var table = LifeTable.FromDeathProbabilities(Name, Bands.Ages.First, Rows.SelectMany(BySingleAge));
        string[] spread = Bands.UnlessSingle is null
            ? []
            : [$"{Name} has the ages {Bands}, which are spread over single ages."];
        return table.WithWarnings([.. Warnings, .. spread]).WithSources(Sources);

        IEnumerable<double> BySingleAge(LifeTableRow row, int band)
        {
            if (Bands.IsInOpenGroup(row.Age))
            {
                // With deaths at mid-year, this q keeps the group's expectancy of 1/m.
                var level = Math.Min(1, row.Rate / (1 + (row.Rate / 2)));
                return Enumerable.Repeat(level, Ages.Limit - row.Age).Append(1);
            }

            var width = Bands[band].Count;
            return Enumerable
                .Range(0, width)
                .Select(past => row.DeathProbability / (width - (past * row.DeathProbability)));
        }
    }

    /// <inheritdoc/>
    public Table ToTable() => MortalityBasisTables.Of(this);

    private static LifeTableRow[] RowsOf(AgeBands bands, BandDeaths[] deaths)
    {
        var alive = new double[deaths.Length];
        alive[0] = Radix;
        for (var band = 1; band < alive.Length; band++)
        {
            alive[band] = alive[band - 1] * (1 - deaths[band - 1].Probability);
        }

        var rows = new LifeTableRow[deaths.Length];
        var expectancy = 0.0;
        var variance = 0.0;
        for (var band = rows.Length - 1; band >= 0; band--)
        {
            var (q, livedByDying) = deaths[band];
            var width = bands[band].Count;
            var lived = deaths[band].YearsLived(width);
            variance = deaths[band].Variance(width, expectancy) + ((1 - q) * (1 - q) * variance);
            expectancy = lived + ((1 - q) * expectancy);
            rows[band] = new(
                bands.FirstAges[band],
                Rate: q / lived,
                q,
                livedByDying,
                Survivors: alive[band],
                Deaths: alive[band] * q,
                YearsLived: alive[band] * lived,
                YearsRemaining: alive[band] * expectancy,
                new(expectancy, Math.Sqrt(variance))
            );
        }

        return rows;
    }
}
