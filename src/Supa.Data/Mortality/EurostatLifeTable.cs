using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// Eurostat's life tables. The TSV download packs a row's keys into its first cell, with years across the top. The CSV
/// download has a column for each key, and the columns TIME_PERIOD and OBS_VALUE.
/// </summary>
internal sealed class EurostatLifeTable
{
    private const string IndicatorKey = "indic_de";
    private const string UnstatedOpenGroup = "Y_OPEN";
    private const int ClosingAge = 120;

    private readonly DataTable table;
    private readonly bool isPacked;
    private readonly string[] keys;

    private EurostatLifeTable(DataTable table)
    {
        this.table = table;
        isPacked = table.Header.Text(0).Contains(',');
        keys = [.. KeysOf(table.Header).Select(key => key.Split('\\', ':')[0].Trim())];
    }

    private bool HasKeys =>
        new[] { IndicatorKey, "sex", "age" }.All(keys.Contains)
        && (isPacked || (keys.Contains("TIME_PERIOD") && keys.Contains("OBS_VALUE")));

    public static bool IsOn(Sheet sheet) => sheet.RowCount > 1 && new EurostatLifeTable(sheet.TableUnder(0)).HasKeys;

    /// <summary>Null if no sheet has Eurostat's keys.</summary>
    public static EurostatLifeTable? Find(IReadOnlyList<Sheet> sheets, TableChoice choice)
    {
        var named = choice.Named([.. sheets.Where(IsOn)], (sheet, label) => CellText.Same(sheet.Name, label));
        return SheetChoice.Only(named ?? sheets, sheet =>
            IsOn(sheet) ? new EurostatLifeTable(sheet.TableUnder(0)) : null
        );
    }

    public LifeTableReading Read(TableChoice choice)
    {
        var place = table.Sheet.Place;
        DataRow[] rows = [.. table.Rows.Where(row => QuantityOf(row) is not null)];
        Guard.Require(
            rows.Length > 0,
            $"{place} has no rows for PROBDEATH. Download the life table with that indicator."
        );
        rows = keys.Contains("geo") ? choice.Among(rows, "country or region", row => Key(row, "geo")) : rows;
        rows = choice.OfSex(rows, row => MortalitySheets.SexOf(row, Key(row, "sex")));

        Cell[] cells = [.. rows.SelectMany(Cells)];
        Guard.Require(cells.Length > 0, $"{place} has no figures for that country and sex. Choose another.");
        var byQuantity = choice.Among(cells, "year", cell => cell.Year).ToLookup(cell => QuantityOf(cell.Row)!);
        var quantity = LifeQuantity.All.First(byQuantity.Contains);
        var run = SingleAges(byQuantity[quantity]);
        double[] values = [.. run.Select(entry => entry.Value)];
        var figures = new LifeFigures(place, Key(run[0].Row, IndicatorKey), quantity, run[0].Age.Age, values)
        {
            EndsOpen = run[^1].Age.IsOpen,
        };

        var name = choice.Name(Path.GetFileNameWithoutExtension(choice.File.Name), choice.Sex?.Word());
        if (OpenGroupRate(byQuantity[LifeQuantity.CentralRate], figures) is not { } rate)
        {
            return LifeTableReading.Of(name, figures, table.Sheet.Name, table.Source, choice);
        }

        var doubt = Invariant(
            $"{place}: the open age group {figures.LastAge}+ has its death rate, {rate}, at every age below {ClosingAge}. "
                + $"That keeps its life expectancy, but not the rise with age. For those ages, use a longer table."
        );
        return LifeTableReading.Of(name, Extended(figures, rate), table.Sheet.Name, table.Source, choice, doubt);
    }

    // A constant force gives the open group the life expectancy 1 / m.
    private static LifeFigures Extended(LifeFigures figures, double openRate)
    {
        var single = figures.ToTable(figures.Place);
        var younger = Enumerable.Range(figures.FirstAge, figures.Values.Length - 1).Select(single.DeathProbability);
        var older = Enumerable.Repeat(Hazards.ToProbability(openRate), ClosingAge - figures.LastAge);
        return figures with
        {
            Quantity = LifeQuantity.DeathProbability,
            Values = [.. younger, .. older, 1],
            EndsOpen = false,
        };
    }

    private double? OpenGroupRate(IEnumerable<Cell> rates, LifeFigures figures)
    {
        if (!figures.EndsOpen || figures.LastAge >= ClosingAge)
        {
            return null;
        }

        var group = new TableAge(figures.LastAge, IsOpen: true);
        var rate = rates.FirstOrDefault(cell => IsOpenGroup(cell.Row, group))?.Value();
        return rate > 0 ? rate : null;
    }

    private bool IsOpenGroup(DataRow row, TableAge group) =>
        Key(row, "age") == UnstatedOpenGroup || AgeOf(row) == group;

    // The open group has moved from 85 to 95 over the years, so only the one that follows the single ages counts.
    private Entry[] SingleAges(IEnumerable<Cell> cells)
    {
        Entry[] entries = [.. cells.Select(cell => new Entry(AgeOf(cell.Row), cell.Value(), cell.Row))];
        var single = TableAge.InOrder(
            entries.Where(entry => !entry.Age.IsOpen),
            entry => entry.Age.Age,
            entry => entry.Row
        );
        Guard.Require(single.Length > 0, $"{table.Sheet.Place} has no single ages for that year. Download every age.");
        var next = new TableAge(single[^1].Age.Age + 1, IsOpen: true);
        var open = entries.Where(entry => IsOpenGroup(entry.Row, next));
        return [.. single, .. open.Take(1).Select(entry => entry with { Age = next })];
    }

    private TableAge AgeOf(DataRow row) =>
        Key(row, "age") switch
        {
            UnstatedOpenGroup => new(Ages.Limit, IsOpen: true),
            var code => TableAge.Parse(code) ?? throw TableAge.Unreadable(row, code),
        };

    // A download has codes, labels, or both as "code:label".
    private LifeQuantity? QuantityOf(DataRow row)
    {
        var indicator = Key(row, IndicatorKey);
        bool Is(string code, string symbol) =>
            indicator == code || indicator.EndsWith(symbol, StringComparison.Ordinal);

        return Is("PROBDEATH", "(qx)") ? LifeQuantity.DeathProbability
            : Is("SURVIVORS", "(lx)") ? LifeQuantity.Survivors
            : Is("PROBSURV", "(px)") ? LifeQuantity.SurvivalProbability
            : Is("DEATHRATE", "(Mx)") ? LifeQuantity.CentralRate
            : null;
    }

    private IEnumerable<Cell> Cells(DataRow row)
    {
        var cells = isPacked
            ? Enumerable
                .Range(1, table.Header.Width - 1)
                .Select(place => new Cell(table.Header.Text(place), row, place))
            : [new Cell(Key(row, "TIME_PERIOD"), row, Array.IndexOf(keys, "OBS_VALUE"))];
        return cells.Where(cell => cell.Figure is not ("" or ":"));
    }

    private IEnumerable<string> KeysOf(DataRow row) => isPacked ? row.Text(0).Split(',') : row.Texts;

    private string Key(DataRow row, string key) =>
        (KeysOf(row).ElementAtOrDefault(Array.IndexOf(keys, key)) ?? "").Split(':')[0].Trim();

    private sealed record Entry(TableAge Age, double Value, DataRow Row);

    private sealed record Cell(string Year, DataRow Row, int Place)
    {
        /// <summary>The cell without its flags, such as p for provisional. A colon is a missing figure.</summary>
        public string Figure => Row.Text(Place).TrimEnd(" abcdefimnprsuz".ToCharArray());

        public double Value() =>
            CellText.Number(Figure, decimalComma: false)
            ?? throw Row.Error($"the figure for {Year} is not a number. Download the table again.");
    }
}
