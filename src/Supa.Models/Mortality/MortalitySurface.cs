using Supa.Simulation;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Deaths and central exposures for one population, by age and calendar year.</summary>
/// <remarks>Where ages are in <see cref="Bands"/>, any age of a band gives the whole band's figures.</remarks>
public sealed class MortalitySurface : ITabular, IHasSettings
{
    private readonly double[,] deaths;
    private readonly double[,] exposures;

    /// <summary>
    /// Builds a surface from functions of age and year, with exposures in person-years. NaN marks a missing cell.
    /// </summary>
    /// <exception cref="InputException">A figure is negative or infinite.</exception>
    public MortalitySurface(
        string name,
        Ages ages,
        Years years,
        Func<int, int, double> deaths,
        Func<int, int, double> exposures,
        params IEnumerable<DataSource> sources
    )
        : this(name, AgeBands.OfSingleAges(ages), years, deaths, exposures, sources) { }

    /// <summary>The functions are given each band's first age.</summary>
    internal MortalitySurface(
        string name,
        AgeBands bands,
        Years years,
        Func<int, int, double> deaths,
        Func<int, int, double> exposures,
        IEnumerable<DataSource> sources
    )
    {
        Guard.NotNull(deaths);
        Guard.NotNull(exposures);
        Name = name;
        Ages = bands.Ages;
        Bands = bands.UnlessSingle;
        Rows = bands;
        Years = years;
        Sources = Frozen.List(sources);
        this.deaths = Grid(deaths, "deaths");
        this.exposures = Grid(exposures, "exposure");
    }

    /// <summary>The population, such as "Australia, male".</summary>
    public string Name { get; }

    /// <summary>The ages covered. An open group, such as 85+, stands at its first age.</summary>
    public Ages Ages { get; }

    /// <summary>The groups that the ages are in. Null for single ages, among which 110+ counts as 110.</summary>
    public AgeBands? Bands { get; }

    /// <summary>The years covered.</summary>
    public Years Years { get; }

    /// <summary>The files that the figures came from.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <summary>Whether any source is a synthetic sample.</summary>
    public bool IsSynthetic => Sources.Any(source => source.IsSynthetic);

    /// <summary>The bands, or else each age as a band of its own.</summary>
    internal AgeBands Rows { get; }

    IEnumerable<Setting> IHasSettings.Settings =>
        [
            new(nameof(Ages), Ages),
            new(nameof(Bands), Bands),
            new(nameof(Years), Years),
            new("Deaths", deaths),
            new("Exposures", exposures),
        ];

    /// <summary>
    /// The surface of data whose exposures are initial: the lives at the start of each year, and not the years lived.
    /// </summary>
    /// <remarks>The central exposure is the initial less half of the deaths, which a binomial fit adds back.</remarks>
    /// <exception cref="InputException">A cell has more deaths than lives.</exception>
    public static MortalitySurface FromInitialExposures(MortalitySurface initial)
    {
        Guard.NotNull(initial);
        return new(initial.Name, initial.Rows, initial.Years, initial.Deaths, Central, initial.Sources);

        double Central(int age, int year)
        {
            var lives = initial.Exposure(age, year);
            var died = initial.Deaths(age, year);
            Guard.Require(
                !(died > lives),
                $"{initial.Name} has {died} deaths among {lives} lives at age {age} in {year}, so its exposures "
                    + $"cannot be initial. Take them as central, or leave that age out."
            );
            return lives - (died / 2);
        }
    }

    /// <summary>The number of deaths, or NaN if it is missing.</summary>
    /// <exception cref="InputException">The cell is outside the data.</exception>
    public double Deaths(int age, int year) => Cell(deaths, age, year);

    /// <summary>The person-years lived, or NaN if they are missing.</summary>
    /// <exception cref="InputException">The cell is outside the data.</exception>
    public double Exposure(int age, int year) => Cell(exposures, age, year);

    /// <summary>The central death rate, m, in deaths for each person-year; NaN where there is no exposure.</summary>
    /// <exception cref="InputException">The cell is outside the data.</exception>
    public double Rate(int age, int year)
    {
        var exposure = Exposure(age, year);
        return exposure > 0 ? Deaths(age, year) / exposure : double.NaN;
    }

    /// <summary>The crude chance of dying within the year, q = 1 − e^(−m), in every cell.</summary>
    public AgeYearValues DeathProbabilities()
    {
        double Probability(int age, int year) => Hazards.ToProbability(Rate(age, year));
        return AgeYearValues.FromSources("Crude death probability", Ages, Years, Probability, Sources);
    }

    /// <summary>One year's crude life table, with q = 1 − e^(−m).</summary>
    /// <exception cref="InputException">
    /// The year is outside the data, or an age is in a band or has no rate.
    /// </exception>
    public LifeTable PeriodTable(int year)
    {
        Guard.Require(
            Bands is null,
            $"{Name} has the ages {Bands}, and this table needs single ages. Use LifeTableColumns.Of."
        );
        var q = Ages.Select(age => Hazards.ToProbability(KnownRate(age, year)));
        return LifeTable.FromDeathProbabilities(Invariant($"{Name} in {year}"), Ages.First, q).WithSources(Sources);
    }

    /// <summary>Part of the surface.</summary>
    /// <exception cref="InputException">The ages or years reach beyond the data, or the ages split a band.</exception>
    public MortalitySurface Slice(Ages ages, Years years)
    {
        RequireWholeBands(ages);
        Guard.Require(
            Years.Contains(years.First) && Years.Contains(years.Last),
            $"{Name} covers {Years}, not all of {years}. Choose years within the data."
        );
        return new(Name, Rows.Within(ages), years, Deaths, Exposure, Sources);
    }

    /// <summary>The deaths and exposures summed in bands. A band with a missing cell is missing.</summary>
    /// <exception cref="InputException">
    /// The bands reach beyond the data or split its own, or an open group would lack its oldest ages.
    /// </exception>
    public MortalitySurface InBands(AgeBands bands)
    {
        Guard.NotNull(bands);
        Guard.Require(
            !bands.IsOpen || Rows.IsOpen || Ages.Last >= MortalityForecast.LastAge,
            $"{Name} stops at age {Ages.Last}, so it cannot fill an open group. "
                + $"Use the data's oldest ages too, or leave the last band closed."
        );
        Guard.Require(
            bands.IsOpen || !Rows.IsOpenEarly || bands.Ages.Last < Ages.Last,
            $"{Name} ends in the open group {Ages.Last}+. Leave the last band open, or end it at a younger age."
        );

        var members = bands.FirstAges.Select(RowsFrom).ToArray();
        double Sum(Func<int, int, double> figure, int first, int year) =>
            members[bands.IndexOf(first)].Sum(age => figure(age, year));
        return new(
            Name,
            bands,
            Years,
            (age, year) => Sum(Deaths, age, year),
            (age, year) => Sum(Exposure, age, year),
            Sources
        );

        IReadOnlyList<int> RowsFrom(int first, int band)
        {
            var ages = bands.IsInOpenGroup(first) ? Ages.From(first, Math.Max(first, Ages.Last)) : bands[band];
            RequireWholeBands(ages);
            return Rows.Within(ages).FirstAges;
        }
    }

    /// <summary>
    /// A row for each year and age, with its deaths and exposure. Saved as CSV, it can be read again.
    /// </summary>
    public Table ToTable() => MortalityBasisTables.Of(this);

    internal bool HasSameFigures(MortalitySurface other) =>
        deaths.Cast<double>().SequenceEqual(other.deaths.Cast<double>())
        && exposures.Cast<double>().SequenceEqual(other.exposures.Cast<double>());

    /// <summary>The cells with no exposure, or with a figure missing.</summary>
    internal int CellsWithoutRate() => Rows.FirstAges.Sum(age => Years.Count(year => double.IsNaN(Rate(age, year))));

    /// <summary>A cell's figures, by its band and year counted from 0.</summary>
    internal double DeathsAt(int row, int column) => deaths[row, column];

    /// <inheritdoc cref="DeathsAt"/>
    internal double ExposureAt(int row, int column) => exposures[row, column];

    internal double KnownRate(int age, int year)
    {
        var rate = Rate(age, year);
        Guard.Require(
            rate >= 0,
            $"{Name} has no death rate at age {age} in {year}. "
                + $"End the table at a younger age, or join that age to others in a band or an open group."
        );
        return rate;
    }

    internal void RequireCell(int age, int year)
    {
        if (!Ages.Contains(age) || !Years.Contains(year))
        {
            throw Guard.Error(
                $"{Name} covers ages {Ages} in {Years}, not age {age} in {year}. Choose a cell within the data."
            );
        }
    }

    private void RequireWholeBands(Ages ages)
    {
        Guard.Require(
            Ages.Contains(ages.First) && Ages.Contains(ages.Last),
            $"{Name} covers ages {Bands ?? (object)Ages}, not all of {ages}. Choose ages within the data."
        );
        Guard.Require(
            Rows.AreWhole(ages),
            $"{Name} has ages in bands, and {ages} would split one. Choose whole bands, such as "
                + $"{Rows[Rows.IndexOf(ages.First)].First}-{Rows[Rows.IndexOf(ages.Last)].Last}."
        );
    }

    private double Cell(double[,] grid, int age, int year)
    {
        RequireCell(age, year);
        return grid[Rows.IndexOf(age), year - Years.First];
    }

    private double[,] Grid(Func<int, int, double> value, string what)
    {
        var grid = new double[Rows.Count, Years.Count];
        foreach (var (row, age) in Rows.FirstAges.Index())
        {
            foreach (var year in Years)
            {
                grid[row, year - Years.First] = Figure(age, year);
            }
        }

        return grid;

        double Figure(int age, int year)
        {
            var figure = value(age, year);
            Guard.Require(
                double.IsNaN(figure) || (figure >= 0 && double.IsFinite(figure)),
                $"{Name}: the {what} figure at age {age} in {year} is {figure}. "
                    + $"Use 0 or more, or leave the cell missing."
            );
            return figure;
        }
    }
}
