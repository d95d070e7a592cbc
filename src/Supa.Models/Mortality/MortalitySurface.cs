using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>Deaths and central exposures for one population, by single age and calendar year.</summary>
public sealed class MortalitySurface : IHasSettings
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
    {
        Guard.NotNull(deaths);
        Guard.NotNull(exposures);
        Name = name;
        Ages = ages;
        Years = years;
        Sources = Frozen.List(sources);
        this.deaths = Grid(deaths, "deaths");
        this.exposures = Grid(exposures, "exposure");
    }

    /// <summary>The population, such as "Australia, male".</summary>
    public string Name { get; }

    /// <summary>The ages covered.</summary>
    public Ages Ages { get; }

    /// <summary>The years covered.</summary>
    public Years Years { get; }

    /// <summary>The files that the figures came from.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <summary>Whether any source is a synthetic sample.</summary>
    public bool IsSynthetic => Sources.Any(source => source.IsSynthetic);

    IEnumerable<Setting> IHasSettings.Settings =>
        [new(nameof(Ages), Ages), new(nameof(Years), Years), new("Deaths", deaths), new("Exposures", exposures)];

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

    /// <summary>Part of the surface.</summary>
    /// <exception cref="InputException">The ages or years reach beyond the data.</exception>
    public MortalitySurface Slice(Ages ages, Years years)
    {
        Guard.Require(
            Ages.Contains(ages.First) && Ages.Contains(ages.Last),
            $"{Name} covers ages {Ages}, not all of {ages}. Choose ages within the data."
        );
        Guard.Require(
            Years.Contains(years.First) && Years.Contains(years.Last),
            $"{Name} covers {Years}, not all of {years}. Choose years within the data."
        );
        return new(Name, ages, years, Deaths, Exposure, Sources);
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

    private double Cell(double[,] grid, int age, int year)
    {
        RequireCell(age, year);
        return grid[age - Ages.First, year - Years.First];
    }

    private double[,] Grid(Func<int, int, double> value, string what)
    {
        var grid = new double[Ages.Count, Years.Count];
        foreach (var age in Ages)
        {
            foreach (var year in Years)
            {
                grid[age - Ages.First, year - Years.First] = Figure(age, year);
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
