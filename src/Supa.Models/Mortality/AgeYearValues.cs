using Supa.Statistics;
using Supa.Tables;

namespace Supa.Mortality;

/// <summary>One quantity over a grid of ages and calendar years, such as death rates or residuals. NaN marks a cell with no value.</summary>
public sealed class AgeYearValues : ITabular
{
    private readonly double[] cells;

    /// <summary>Evaluates a function of age and year over the grid.</summary>
    public AgeYearValues(string name, Ages ages, Years years, Func<int, int, double> value, params IEnumerable<string> warnings)
    {
        (Name, Ages, Years, Warnings) = (name, ages, years, [.. warnings]);
        cells = [.. ages.SelectMany(age => years.Select(year => value(age, year)))];
    }

    /// <summary>What the quantity is.</summary>
    public string Name { get; }

    /// <summary>The ages covered.</summary>
    public Ages Ages { get; }

    /// <summary>The years covered.</summary>
    public Years Years { get; }

    /// <summary>What a reader must be told, such as that the data are synthetic.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The cells that have a value.</summary>
    public IEnumerable<(int Age, int Year, double Value)> Cells =>
        Ages.SelectMany(age => Years.Select(year => (age, year, Value: this[age, year]))).Where(cell => !double.IsNaN(cell.Value));

    /// <summary>One cell's value.</summary>
    public double this[int age, int year] => Ages.Contains(age) && Years.Contains(year)
        ? cells[((age - Ages.First) * Years.Count) + year - Years.First]
        : throw Guard.Error($"{Name} covers ages {Ages} in {Years}, not age {age} in {year}. Choose a cell within the grid.");

    /// <summary>The values in some of the years.</summary>
    public AgeYearValues During(Years years) => new(Name, Ages, years, (age, year) => this[age, year], Warnings);

    /// <summary>One series for each age, running through the years.</summary>
    public ResidualSeries AlongYears() => AlongYears(Name);

    /// <summary>One series for each year of birth, running down its diagonal. Autocorrelation here is a cohort effect.</summary>
    public ResidualSeries AlongCohorts() => AlongCohorts($"{Name}, along cohorts");

    internal ResidualSeries AlongYears(string name) => ResidualSeries.Pooled(name, cells.Chunk(Years.Count));

    internal ResidualSeries AlongCohorts(string name) => ResidualSeries.Pooled(
        name, Ages.SelectMany(age => Years.Select(year => (Born: year - age, Value: this[age, year]))).GroupBy(cell => cell.Born, cell => cell.Value));

    /// <summary>The values with a row for each age and a column for each year.</summary>
    public Table ToTable() => Table.Of(Name, Ages).Column("Age", age => age).ColumnForEach(Years, year => Invariant($"{year}"), (age, year) => this[age, year]).WithWarnings(Warnings);
}
