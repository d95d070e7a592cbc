using Supa.Mortality;

namespace Supa.Data;

/// <summary>Says what a file by age and year holds, for each sex that it has.</summary>
internal sealed class AgeYearInspector
{
    // Numbers across the top that stop short of this are more likely terms or paths than ages.
    private const int LeastOldestAge = 40;

    private readonly InputFile file;
    private readonly AgeYearGrid[] grids;

    public AgeYearInspector(InputFile file, params GridQuantity[] quantities)
    {
        this.file = file;
        var tables = AgeYearTable.In(MortalitySheets.Unpacked(TabularFile.Read(file, out _)));
        var inSight = tables
            .GroupBy(table => table.Data.Sheet.IsHidden)
            .OrderBy(group => group.Key)
            .Take(1)
            .SelectMany(group => group);
        Sexes = [.. inSight.SelectMany(table => table.Sexes).Distinct().Cast<Sex?>().DefaultIfEmpty()];
        grids = [.. Sexes.SelectMany(sex => quantities.Select(quantity => Read(quantity, sex)))];
    }

    /// <summary>Just null, if the file names none.</summary>
    public Sex?[] Sexes { get; }

    public string SexWord => (Sexes[0] ?? Sex.Total).Word();

    /// <summary>What each of a file's tables by age and year holds, with null for one that does not say.</summary>
    public static GridQuantity?[] Quantities(InputFile file, IReadOnlyList<Sheet> sheets)
    {
        var tables = AgeYearTable.In(MortalitySheets.Unpacked(sheets));
        return [.. tables.Where(table => !IsOfAnotherKind(table, file)).SelectMany(table => Quantities(table, file))];
    }

    public string Fitting(string deaths, string exposures) =>
        $"supa-research fit mortality --deaths {deaths} --exposures {exposures} --sex {SexWord}";

    public Inspection DescribeTable(string path)
    {
        var quantity = grids[0].Quantity;
        var sources = Sexes.SelectMany(sex => RateGrids.Read(file, quantity, sex, ages: null).Sources);
        var method = quantity == GridQuantity.Rates ? "ReadRates" : "Read";
        var sexArgument = Sexes[0] is { } first ? $", Sex.{first}" : "";
        return Describe($"MortalityTables.{method}({Inspection.Literal(path)}{sexArgument})", sources);
    }

    /// <param name="use">The command or line of C#.</param>
    /// <param name="readings">The file as the whole reader gives it, if that raises further doubts.</param>
    public Inspection Describe(string use, IEnumerable<DataSource>? readings = null)
    {
        var first = grids[0];
        var doubts = (readings ?? grids.Select(grid => grid.Source)).SelectMany(source => source.Doubts).Distinct();
        var sheets = grids.Select(grid => grid.Table.Data.Sheet.Name).OfType<string>().Distinct().ToArray();
        var years = first.Table.Hmd is { IsCohort: true } ? "of those born in" : "in";
        return new(
            first.Source with
            {
                Doubts = [.. doubts],
            },
            sheets.Length > 0 ? string.Join(", ", sheets) : null,
            [.. grids.Select(grid => InspectedColumn.Of(grid.Heading!, Unit(grid.Quantity), grid.Cells.Values))],
            $"ages {first.Bands} {years} {first.Years}",
            use
        )
        {
            Gaps = [.. grids.SelectMany(Gaps)],
        };
    }

    // Life tables and improvement scales may also be by age and year.
    private static bool IsOfAnotherKind(AgeYearTable table, InputFile file)
    {
        var labels = $"{file.Name} {table.Data.Sheet.Name} {table.Title}";
        var hasOldAges = table.Across().Any(column => WrittenAge.Parse(column.Heading)?.First >= LeastOldestAge);
        return table.Hmd is { Quantity: null }
            || table.Columns.Any(column => column.Key is "lx")
            || labels.Contains("improve", StringComparison.OrdinalIgnoreCase)
            || (table.Layout == AgeYearTable.Arrangement.AgesAcross && !hasOldAges);
    }

    private static GridQuantity?[] Quantities(AgeYearTable table, InputFile file)
    {
        GridQuantity?[] named = [.. table.Columns.Select(column => column.Quantity).OfType<GridQuantity>()];
        if (named.Length > 0)
        {
            return named;
        }

        var hasFigures =
            table.Columns is [] || table.Columns.Any(column => column.Sex is not null || column.Key == "value");
        return hasFigures ? [table.Subject ?? GridQuantity.NamedIn(Path.GetFileNameWithoutExtension(file.Name))] : [];
    }

    private static string Unit(GridQuantity quantity) =>
        quantity == GridQuantity.Deaths ? "deaths"
        : quantity == GridQuantity.Exposures ? "person-years"
        : quantity == GridQuantity.Population ? "people"
        : quantity == GridQuantity.Rates ? "deaths for each person-year"
        : "probability";

    private static IEnumerable<string> Gaps(AgeYearGrid grid)
    {
        var cells = grid.Years.SelectMany(_ => grid.Bands.FirstAges, (year, age) => (Age: age, Year: year));
        var missing = cells.Where(cell => double.IsNaN(grid.At(cell.Age, cell.Year))).ToArray();
        if (missing is [var (age, year), ..])
        {
            yield return Invariant(
                $"{grid.Heading}: {missing.Length:N0} missing, first at age {grid.Bands.LabelAt(age)} in {year}"
            );
        }
    }

    private AgeYearGrid Read(GridQuantity quantity, Sex? sex)
    {
        var grid = AgeYearReader.Read(file, quantity, sex);
        var isHeadedBySex = grid.Table.Columns.Any(column => column.Sex is not null);
        return grid with
        {
            Heading = MortalitySheets.Name(grid.Heading ?? "Figures", isHeadedBySex ? null : sex?.Word()),
        };
    }
}
