namespace Supa.Mortality;

/// <summary>Deaths and central exposures for one population, by single age and calendar year.</summary>
public sealed class MortalitySurface
{
    private readonly double[,] deaths;
    private readonly double[,] exposures;

    /// <summary>Builds a surface from functions of age and year. NaN marks a missing cell.</summary>
    public MortalitySurface(string name, Ages ages, Years years, Func<int, int, double> deaths, Func<int, int, double> exposures, params IEnumerable<DataSource> sources)
    {
        (Name, Ages, Years, Sources) = (name, ages, years, [.. sources]);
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

    /// <summary>The number of deaths, or NaN if it is missing.</summary>
    public double Deaths(int age, int year) => Cell(deaths, age, year);

    /// <summary>The person-years lived, or NaN if they are missing.</summary>
    public double Exposure(int age, int year) => Cell(exposures, age, year);

    /// <summary>The central death rate, m, or NaN where there is no exposure.</summary>
    public double Rate(int age, int year) => Exposure(age, year) > 0 ? Deaths(age, year) / Exposure(age, year) : double.NaN;

    /// <summary>The crude chance of dying within the year, q = 1 − e^(−m), in every cell.</summary>
    public AgeYearValues DeathProbabilities() => new("Crude death probability", Ages, Years, (age, year) => Hazards.ToProbability(Rate(age, year)), DataSource.SyntheticWarnings(Sources));

    /// <summary>Part of the surface.</summary>
    public MortalitySurface Slice(Ages ages, Years years)
    {
        Guard.Require(Ages.Contains(ages.First) && Ages.Contains(ages.Last), $"{Name} covers ages {Ages}, not all of {ages}. Choose ages within the data.");
        Guard.Require(Years.Contains(years.First) && Years.Contains(years.Last), $"{Name} covers {Years}, not all of {years}. Choose years within the data.");
        return new(Name, ages, years, Deaths, Exposure, Sources);
    }

    private double Cell(double[,] grid, int age, int year) => Ages.Contains(age) && Years.Contains(year)
        ? grid[age - Ages.First, year - Years.First]
        : throw Guard.Error($"{Name} covers ages {Ages} in {Years}, not age {age} in {year}. Choose a cell within the data.");

    private double[,] Grid(Func<int, int, double> value, string what)
    {
        var grid = new double[Ages.Count, Years.Count];
        foreach (var age in Ages)
        {
            foreach (var year in Years)
            {
                var cell = grid[age - Ages.First, year - Years.First] = value(age, year);
                if (cell < 0 || double.IsInfinity(cell))
                {
                    throw Guard.Error($"{Name}: the {what} figure at age {age} in {year} is {cell}. Use 0 or more, or leave the cell missing.");
                }
            }
        }

        return grid;
    }
}
