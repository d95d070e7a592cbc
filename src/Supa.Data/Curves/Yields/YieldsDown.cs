namespace Supa.Data;

/// <summary>A row for each term, with or without a date, as the kit writes yields and curves.</summary>
internal sealed class YieldsDown : YieldTable
{
    private const string DateColumn = "date|observation_date";
    private const string YearsColumn = "term_years|maturity_years|tenor_years";
    private const string MonthsColumn = "term_months|maturity_months|tenor_months";
    private const string TermColumn = $"{YearsColumn}|{MonthsColumn}|term|tenor";
    private const int LongestTerm = 999;

    // The first three are the kit's own headings, whose figures are decimals.
    private static readonly Quantity[] Quantities =
    [
        new("Zero (continuous)", YieldKind.Zero, IsDecimal: true),
        new("Spot (annual effective)", YieldKind.Zero, IsDecimal: true, IsAnnual: true),
        new("Par (half-yearly)", YieldKind.Par, IsDecimal: true),
        new("zero_pct|zero|zero_rate|zero_rate_pct|spot_pct|spot|spot_rate", YieldKind.Zero),
        new("par_pct|par|par_yield|par_yield_pct", YieldKind.Par),
        new("yield_pct|yield|rate_pct|rate", Kind: null),
    ];

    private readonly Quantity quantity;

    private YieldsDown(DataTable table, Quantity quantity)
        : base(table) => this.quantity = quantity;

    public override bool IsDated => Table.Has(DateColumn);

    public override YieldKind? StatedKind => quantity.Kind;

    /// <summary>Null for a table of bonds, which may give their terms too.</summary>
    public static YieldsDown? Find(Sheet sheet, YieldKind? kind)
    {
        if (sheet.FindTable(TermColumn) is null || QuoteTable.On(sheet) is not null)
        {
            return null;
        }

        var tables =
            from quantity in Quantities
            let table = sheet.FindTable(TermColumn, quantity.Column)
            where table is not null
            orderby kind is not null && quantity.Kind is { } stated && stated != kind
            select new YieldsDown(table, quantity);
        return tables.FirstOrDefault();
    }

    public override IEnumerable<InspectedColumn> Columns() =>
        [
            InspectedColumn.Of(Heading(TermColumn), "read as years", Rows.Select(Term)),
            InspectedColumn.Of(
                Heading(quantity.Column),
                quantity.IsDecimal ? "decimal" : "per cent",
                Rows.Select(row => row.OptionalNumber(quantity.Column) ?? double.NaN)
            ),
        ];

    public override IEnumerable<string> Notes() => Rows.Any(row => Term(row) == 0) ? [TermZeroNote] : [];

    protected override IEnumerable<string> Misgivings(YieldKind? kind) =>
        MisgivingsOf(quantity.IsDecimal ? [] : Titles(Table.Header.Index), kind);

    protected override string KeyOf(DataRow row) => $"{(IsDated ? row.Text(DateColumn) : "")} {row.Text(TermColumn)}";

    protected override Dictionary<DateOnly, (double Term, double Yield)[]> Read(YieldKind kind, DateOnly? date)
    {
        var rows = Rows.Where(row => row.OptionalNumber(quantity.Column) is not null && Term(row) > 0);
        var days = rows.GroupBy(row => IsDated ? row.Date(DateColumn) : date!.Value)
            .ToDictionary(day => day.Key, Yields);
        if (!quantity.IsDecimal)
        {
            RefuseDecimals(days.Values);
        }

        return days;
    }

    private (double Term, double Yield)[] Yields(IEnumerable<DataRow> rows)
    {
        var yields = new SortedList<double, double>();
        foreach (var row in rows)
        {
            if (!yields.TryAdd(Term(row), Yield(row)))
            {
                throw row.Error($"the term {row.Text(TermColumn)} appears twice. Keep one row for each term and date.");
            }
        }

        return [.. yields.Select(at => (at.Key, at.Value))];
    }

    private double Yield(DataRow row)
    {
        var rate = quantity.IsDecimal ? row.Fraction(Table.Column(quantity.Column)) : row.FromPerCent(quantity.Column);
        return rate <= -1 ? throw row.Error($"the rate is {rate:0%}. Give one above -100%.")
            : quantity.IsAnnual ? Math.Log(1 + rate)
            : rate;
    }

    private double Term(DataRow row)
    {
        var text = row.Text(TermColumn);
        if (TermHeading.Parse(text) is { } named)
        {
            return named.Years;
        }

        var years =
            Table.Has(YearsColumn) ? row.Number(YearsColumn)
            : Table.Has(MonthsColumn) ? row.Number(MonthsColumn) / 12
            : throw row.Error($"the term '{text}' has no unit. Write 3M or 10Y, or head the column term_years.");
        return years is >= 0 and <= LongestTerm
            ? years
            : throw row.Error($"the term is {text}. Give one from 0 to {LongestTerm} years.");
    }

    private string Heading(string column) => Table.Header.Text(Table.Column(column));

    private sealed record Quantity(string Column, YieldKind? Kind, bool IsDecimal = false, bool IsAnnual = false);
}
