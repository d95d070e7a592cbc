using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// A table by age and year, and what its labels say that it holds. It may be long, with a row for each age and year, or
/// wide, with years or ages across the top.
/// </summary>
internal sealed class AgeYearTable
{
    public const string AgeHeadings = "Age|Age group|Age band|Ages|x";
    public const string YearHeadings = "Year|Calendar year|Years|Period";

    private LabelChoice choice;

    private AgeYearTable(DataTable data, Arrangement layout)
    {
        choice = new(data.Sheet.File.File, []);
        Data = data;
        Layout = layout;
        Hmd = HmdTitle.Of(data);
        Columns = layout == Arrangement.Long ? GridColumn.Of(data) : [];
    }

    public enum Arrangement
    {
        Long,
        YearsAcross,
        AgesAcross,
    }

    public DataTable Data { get; }

    public Arrangement Layout { get; }

    public HmdTitle? Hmd { get; }

    /// <summary>None for a wide table.</summary>
    public GridColumn[] Columns { get; }

    public string Title => MortalitySheets.Title(Data);

    /// <summary>What its title, or else its sheet's name, says that it holds.</summary>
    public GridQuantity? Subject =>
        Hmd is null ? GridQuantity.NamedIn(Data.Sheet.Name) ?? GridQuantity.NamedIn(Title) : Hmd.Quantity;

    /// <summary>The sexes that its columns, its rows or else its labels name.</summary>
    public Sex[] Sexes
    {
        get
        {
            var ofRows = Data.Find(MortalitySheets.SexColumn) is { } place
                ? Data.Rows.Select(row => row.Text(place)).Distinct().Select(MortalitySheets.SexMeantBy)
                : Columns.Select(column => column.Sex);
            return
            [
                .. ofRows
                    .OfType<Sex>()
                    .Cast<Sex?>()
                    .DefaultIfEmpty(MortalitySheets.SexOf(Data))
                    .OfType<Sex>()
                    .Distinct(),
            ];
        }
    }

    /// <summary>The table on each sheet that has one.</summary>
    public static AgeYearTable[] In(IEnumerable<Sheet> sheets) =>
        [.. sheets.Select(MatrixSheets.Unquoted).Select(On).OfType<AgeYearTable>()];

    /// <summary>The table that is meant, with a doubt if others suit as well.</summary>
    public static AgeYearTable Choose(InputFile file, GridQuantity quantity, Sex? sex)
    {
        var sheets = TabularFile.Read(file, out var labels);
        var tables = In(MortalitySheets.Unpacked(sheets));
        Guard.Require(
            tables.Length > 0,
            $"{file.Name} has no table of {quantity.Name}. Give it the columns Year, Age and {quantity.Headings[0]}, "
                + $"or an Age column with years across the top."
        );

        Prefer(table => table.MayHold(quantity, sex));
        Prefer(table => !table.IsLabelledOtherThan(sex));

        // A hidden sheet stays among the candidates, to be named in the doubt, but outranks none that is in sight.
        var areAllHidden = tables.All(table => table.Data.Sheet.IsHidden);
        Outrank(table => sex is not null && MortalitySheets.SexIn(table.Data.Sheet.Name) == sex);
        Outrank(table => table.Subject == quantity && table.Columns.All(column => column.Quantity is null));
        Outrank(table => table.Layout == Arrangement.Long);

        var bySheet = tables.ToDictionary(table => table.Data.Sheet);
        var chosen = SheetChoice.First(tables.Select(table => table.Data.Sheet), sheet => bySheet[sheet])!;
        chosen.choice = new(file, labels);
        chosen.choice.Offer(sheets.Select(sheet => sheet.Name));
        return chosen;

        void Prefer(Predicate<AgeYearTable> suits) =>
            tables = Array.FindAll(tables, suits) is { Length: > 0 } suited ? suited : tables;

        void Outrank(Predicate<AgeYearTable> suits)
        {
            if (tables.Any(table => suits(table) && (areAllHidden || !table.Data.Sheet.IsHidden)))
            {
                Prefer(suits);
            }
        }
    }

    /// <summary>Whether it has one sex, which is not this. A column that gives the sexes outranks any label.</summary>
    public bool IsLabelledOtherThan(Sex? sex) =>
        sex is not null
        && !Data.Has(MortalitySheets.SexColumn)
        && Columns.All(column => column.Sex != sex)
        && MortalitySheets.SexOf(Data) is { } labelled
        && labelled != sex;

    /// <summary>The rows of a sex and, where several populations are stacked, of the one that is named.</summary>
    /// <param name="sex">The sex.</param>
    /// <param name="keyPlaces">The columns that tell one population's rows from each other.</param>
    public DataRow[] RowsOf(Sex? sex, params int[] keyPlaces)
    {
        var ofSex = MortalitySheets.RowsOf(Data, sex);
        var rows = choice.Unstack(Data.Header, ofSex, row => string.Join(' ', keyPlaces.Select(row.Text)));
        choice.RequireAllUsed();
        return rows;
    }

    /// <summary>The one column of a long table that holds a quantity for a sex.</summary>
    public GridColumn ValueColumn(GridQuantity quantity, Sex? sex)
    {
        var found = Candidates(quantity, sex);
        if (found is [var only])
        {
            return only;
        }

        if (found.DistinctBy(column => column.Sex).Count() > 1)
        {
            throw Data.Header.Error($"there is a column for each sex. Choose one.");
        }

        if (found.Length > 1 && found.All(column => column.Key == found[0].Key))
        {
            throw Data.Header.Error($"two columns are named {found[0].Heading}. Keep one.");
        }

        var names = sex is null ? quantity.Headings[0] : $"{sex} or {quantity.Headings[0]}";
        throw Data.Header.Error($"there is no one column named {names}. Add it.");
    }

    /// <summary>The Age or Year column. Where each sex's block has its own, it is that of the figures' block.</summary>
    public int KeyColumn(string headings, GridColumn figures)
    {
        string[] keys = [.. Data.Header.Texts.Select(CellText.Key)];
        var key = ColumnName.Keys(headings).First(keys.Contains);
        var nearest = Array.LastIndexOf(keys, key, figures.Place);
        return figures.Sex is not null && nearest >= 0 ? nearest : Data.Column(headings);
    }

    /// <summary>
    /// The headings of a wide table that have a number in them, from the first that is a year or age.
    /// </summary>
    public IEnumerable<(int Place, string Heading)> Across() =>
        Data
            .Header.Texts.Select((heading, place) => (Place: place, Heading: heading))
            .Where(column => column.Heading.Any(char.IsAsciiDigit))
            .SkipWhile(column =>
                Layout == Arrangement.YearsAcross
                    ? MatrixSheets.YearIn(column.Heading) is null
                    : WrittenAge.Parse(column.Heading) is null
            );

    private static AgeYearTable? On(Sheet sheet)
    {
        if (sheet.FindTable(YearHeadings, AgeHeadings) is { } both)
        {
            return new(both, Arrangement.Long);
        }

        return Wide(sheet.FindTable(AgeHeadings), Arrangement.YearsAcross)
            ?? Wide(sheet.FindTable(YearHeadings), Arrangement.AgesAcross)
            ?? Matrix(MatrixSheets.Find(sheet));
    }

    private static AgeYearTable? Wide(DataTable? data, Arrangement layout)
    {
        var table = data is null ? null : new AgeYearTable(data, layout);
        return table is not null && table.Across().Any() ? table : null;
    }

    private static AgeYearTable? Matrix(DataTable? data)
    {
        if (data is null)
        {
            return null;
        }

        var table = new AgeYearTable(data, data.Has("Age") ? Arrangement.YearsAcross : Arrangement.AgesAcross);
        if (table.Layout == Arrangement.YearsAcross && data.Body.First().Text(data.Column("Age")) == "1")
        {
            data.Sheet.Doubt(
                $"the rows are labelled from 1, and are taken for ages. If they are only row numbers, "
                    + $"put the ages there. If they are ages, head them Age."
            );
        }

        return table;
    }

    private bool MayHold(GridQuantity quantity, Sex? sex)
    {
        var labelAllows = Subject is null || quantity.IsServedBy(Subject);
        return Layout == Arrangement.Long
            ? Candidates(quantity, sex).Any(column => column.Quantity is not null || labelAllows)
            : labelAllows;
    }

    // The columns found by the surest sign that finds any.
    private GridColumn[] Candidates(GridQuantity quantity, Sex? sex)
    {
        bool IsOfSex(GridColumn column) => column.Sex is not null && (sex is null || column.Sex == sex);
        IEnumerable<Predicate<GridColumn>> Named(GridQuantity name) =>
            [
                column => sex is not null && column.Sex == sex && column.Quantity == name,
                .. ColumnName.Keys(name.Columns).Select(HeadedOnly),
                column =>
                    IsOfSex(column)
                    && (column.Quantity == name || (column.Quantity is null && name.IsMentionedIn(column.Heading))),
            ];

        Predicate<GridColumn>[] signs =
        [
            .. Named(quantity),
            .. quantity == GridQuantity.Exposures ? Named(GridQuantity.Population) : [],
            column => IsOfSex(column) && column.Quantity is null && Agrees(column.Unit),
            HeadedOnly("value"),
        ];
        return signs.Select(sign => Array.FindAll(Columns, sign)).FirstOrDefault(found => found.Length > 0, []);

        bool Agrees(StatedUnit? unit) => unit is null || unit.IsPer == quantity.IsRatio;
        static Predicate<GridColumn> HeadedOnly(string key) => column => column.Sex is null && column.Key == key;
    }
}
