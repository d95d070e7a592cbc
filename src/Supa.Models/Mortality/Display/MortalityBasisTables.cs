using Supa.Tables;

namespace Supa.Mortality;

/// <summary>Lays out life tables, improvement scales and grids.</summary>
internal static class MortalityBasisTables
{
    private const string ProbabilityFormat = "0.000000";
    private const int Radix = 100_000;

    private static readonly int[] YearsAhead = [0, 10, 25, 50];

    public static Table Of(AgeYearValues values) =>
        ByAge(values.Name, values.Ages)
            .ColumnForEach(values.Years, year => Invariant($"{year}"), (age, year) => values[age, year])
            .WithWarnings(values.Warnings);

    public static Table Of(MortalitySurface surface)
    {
        var cells = surface.Years.SelectMany(_ => surface.Rows.FirstAges, (year, age) => (Year: year, Age: age));
        return Table
            .Of(surface.Name, cells)
            .Column("Year", cell => cell.Year)
            .Column("Age", cell => surface.Rows.LabelAt(cell.Age))
            .Column("Deaths", cell => surface.Deaths(cell.Age, cell.Year), "#,##0.##")
            .Column("Exposure", cell => surface.Exposure(cell.Age, cell.Year), "#,##0.##")
            .WithWarnings(DataSource.WarningsOf(surface.Sources));
    }

    public static Table Of(MortalityTable table) => Of(table.Values).WithWarnings(table.Warnings);

    public static Table Of(LifeTable table)
    {
        var firstAge = table.Ages.First;
        return ByAge(table.Name, table.Ages)
            .Column("Death probability", age => table.DeathProbability(age), ProbabilityFormat)
            .Column("Survivors of 100,000", age => Radix * table.Survival(firstAge, age - firstAge), Formats.Count)
            .Column("Life expectancy (years)", age => table.CompleteExpectancy(age), "0.00")
            .WithWarnings(table.Warnings);
    }

    public static Table Of(LifeTableColumns columns)
    {
        const string key =
            "m is the death rate and q the death probability; a is the years lived in the row by those who die there; "
            + "l enter it and d die; L years are lived in it, and T from it on; e is the life expectancy.";
        var table = Table
            .Of($"Life table: {columns.Name}", columns.Rows)
            .Column("Age", row => columns.Bands.LabelAt(row.Age))
            .Column("mx", row => row.Rate, ProbabilityFormat)
            .Column("qx", row => row.DeathProbability, ProbabilityFormat)
            .Column("ax", row => row.YearsLivedByDying, "0.00")
            .Column("lx", row => row.Survivors, Formats.Count)
            .Column("dx", row => row.Deaths, Formats.Count)
            .Column("Lx", row => row.YearsLived, Formats.Count)
            .Column("Tx", row => row.YearsRemaining, Formats.Count)
            .Column("ex", row => row.Expectancy.Value, "0.00");
        var hasErrors = columns.Rows[0].Expectancy.StandardError > 0;
        var withErrors = hasErrors
            ? table.Column("Standard error of e", row => row.Expectancy.StandardError, "0.000")
            : table;
        return withErrors.WithNotes(key).WithWarnings(columns.Warnings);
    }

    public static Table Of(ImprovedTable table) =>
        ByAge(table.Name, table.CoveredAges)
            .ColumnForEach(
                YearsAhead.Select(ahead => table.BaseYear + ahead),
                year => Invariant($"Death probability in {year}"),
                (age, year) => table.DeathProbability(age, year),
                ProbabilityFormat
            )
            .WithWarnings(table.Warnings);

    public static Table Of(ImprovementScale scale)
    {
        var rates = scale.Rates;
        if (scale.VariesByYear)
        {
            return Of(rates);
        }

        return ByAge(scale.Name, rates.Ages)
            .Column("Fall in the death probability, a year", age => rates[age, rates.Years.First], Formats.Percent2)
            .WithWarnings(rates.Warnings);
    }

    /// <summary>For mortality that is built on another, and has no figures of its own to show.</summary>
    public static Table Summary(IMortalityForecast forecast) =>
        Table
            .OfValues(
                "Mortality",
                ("Basis", forecast.Name, Formats.General),
                ("Ages covered", forecast.CoveredAges, Formats.General)
            )
            .WithWarnings(forecast.Warnings);

    private static Table<int> ByAge(string title, Ages ages) => Table.Of(title, ages).Column("Age", age => age);
}
