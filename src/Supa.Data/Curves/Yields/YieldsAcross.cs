namespace Supa.Data;

/// <summary>A row for each date and a column for each term, as publishers lay yields out.</summary>
internal sealed class YieldsAcross : YieldTable
{
    private readonly DataRow headings;
    private readonly TermColumn[] curve;

    private YieldsAcross(Sheet sheet, DataRow headings, IEnumerable<TermColumn> curve)
        : base(SeriesHeader.FiguresUnder(sheet, headings))
    {
        this.headings = headings;
        this.curve = [.. curve.OrderBy(column => column.Term)];
    }

    public override bool IsDated => true;

    public override YieldKind? StatedKind =>
        YieldWords.Kind(Series)
        ?? YieldWords.Kind(string.Join(' ', Titles(headings.Index)))
        ?? (IsUsTreasury ? YieldKind.Par : null);

    public override IEnumerable<double> HeadedTerms => Used.Select(column => column.Term);

    /// <summary>Whether a date comes soon after the headings, as it does not in a table by age.</summary>
    public bool HasDates =>
        Table.Body.Take(3).Any(row => Enumerable.Range(0, row.Width).Any(column => row.TryDate(column) is not null));

    /// <summary>Whether it is a small part of a publisher's table of series, as in the Reserve Bank's F1.</summary>
    public bool IsAmongOtherSeries => Table.Has("Series ID") && 2 * curve.Length < Table.Header.Filled;

    protected override string? OtherQuantity => YieldWords.OtherQuantityInHeading(Series);

    private string Series => curve[0].Series;

    // The Treasury's file has no title, but nobody else heads its columns just so.
    private bool IsUsTreasury => headings.Texts.Intersect(["3 Mo", "6 Mo", "1 Yr", "7 Yr", "10 Yr"]).Count() == 5;

    // Of 12M and 1Y, the second is read.
    private TermColumn[] Used =>
        field ??= [
            .. curve
                .Where(column => column.Term > 0)
                .GroupBy(column => column.Term)
                .Select(same => same.FirstOrDefault(IsInYears) ?? same.First()),
        ];

    private TermColumn[] OtherSeries => [.. TermColumns(Table.Sheet, headings).Where(other => other.Series != Series)];

    /// <summary>
    /// The first row with two bare terms or, if there is none, with two terms of one series. Of that row's series, the
    /// one that is named, or else the likeliest to be nominal yields of the kind wanted.
    /// </summary>
    public static YieldsAcross? Find(Sheet sheet, YieldKind? kind, LabelChoice? choice)
    {
        var curves = sheet.TopRows.SelectMany(row => CurvesIn(sheet, row));
        var ranked = curves
            .OrderBy(one => one.Series.Length > 0)
            .ThenBy(one => one.OtherQuantity is not null)
            .ThenBy(one => one.headings.Index)
            .ThenBy(one => YieldWords.Real().IsMatch(one.Series))
            .ThenBy(one => YieldWords.Kind(one.Series) is { } stated && stated != kind)
            .ToArray();
        var sideBySide = Array.FindAll(ranked, one => one.headings.Index == ranked[0].headings.Index);
        choice?.Offer(sideBySide.Select(one => one.Series).Where(series => series.Length > 0));

        var named = choice?.Named(sideBySide, (one, label) => label.Length > 0 && CellText.Same(one.Series, label))
            ?? choice?.Named(sideBySide, (one, label) => one.Mentions(label));
        var found = (named ?? sideBySide).FirstOrDefault();
        found?.IsNamed = named is [_];
        return found;
    }

    public override IEnumerable<InspectedColumn> Columns() =>
        Used.Select(column =>
            InspectedColumn.Of(
                headings.Text(column.Position),
                Invariant($"{(IsInBasisPoints(column) ? "basis points" : "per cent")} at {column.Term:0.###} years"),
                Rows.Select(row => row.OptionalNumber(column.Position) ?? double.NaN)
            )
        );

    public override IEnumerable<string> Notes() => curve[0].Term == 0 ? [TermZeroNote] : [];

    protected override IEnumerable<string> Misgivings(YieldKind? kind)
    {
        var titles = Titles(headings.Index);
        foreach (var misgiving in MisgivingsOf([.. titles, Series], kind))
        {
            yield return misgiving;
        }

        if (titles.Any(YieldWords.BasisPoints().IsMatch) && !curve.Any(IsInBasisPoints))
        {
            yield return "its title speaks of basis points, but the figures were read as per cent. "
                + "If they are basis points, say so in each heading, as in '10Y (bp)'.";
        }
    }

    protected override Dictionary<DateOnly, (double Term, double Yield)[]> Read(YieldKind kind, DateOnly? date)
    {
        Guard.Require(
            curve.GroupBy(column => column.Term).All(same => same.Count(IsInYears) <= 1),
            $"{Table.Sheet.Place} has two columns for one term. Keep one."
        );

        var divisors = Array.ConvertAll(Used, column => IsInBasisPoints(column) ? 10_000.0 : 100);
        var days = new Dictionary<DateOnly, (double Term, double Yield)[]>();
        foreach (var row in Rows)
        {
            var yields = Yields(row, divisors).ToArray();
            if (yields.Length == 0)
            {
                continue;
            }

            var day = row.Date(Table.DateColumn);
            if (!days.TryAdd(day, yields))
            {
                throw row.Error($"{day:O} appears twice. Keep one row for each date.");
            }
        }

        if (!curve.Any(IsInBasisPoints))
        {
            RefuseDecimals(days.Values);
        }

        DoubtUnread();
        return days;
    }

    protected override string KeyOf(DataRow row) => row.Text(Table.DateColumn);

    private static IEnumerable<YieldsAcross> CurvesIn(Sheet sheet, DataRow row) =>
        from series in TermColumns(sheet, row).GroupBy(column => column.Series)
        where series.Count() > 1
        select new YieldsAcross(sheet, row, series);

    private static TermColumn[] TermColumns(Sheet sheet, DataRow row)
    {
        TermColumn[] columns =
        [
            .. from position in Enumerable.Range(0, row.Width)
            let heading = row[position] is string text ? TermHeading.Parse(text) : null
            where heading is not null
            select new TermColumn(position, heading.Years, heading.Series),
        ];
        var repeat = columns.DistinctBy(column => row.Text(column.Position)).Count() < columns.Length;
        return repeat && row.Index > 0 ? UnderSpanningHeadings(columns, sheet[row.Index - 1]) : columns;
    }

    // A merged heading, such as "Real", sits over the first of the columns that it spans.
    private static TermColumn[] UnderSpanningHeadings(TermColumn[] columns, DataRow above)
    {
        if (columns.Count(column => above.IsLabel(column.Position)) < 2)
        {
            return columns;
        }

        var spanning = "";
        return Array.ConvertAll(columns, column =>
        {
            spanning = above.IsLabel(column.Position) ? TermHeading.SeriesIn(above.Text(column.Position)) : spanning;
            return column with { Series = $"{spanning} {column.Series}".Trim() };
        });
    }

    private bool Mentions(string label)
    {
        var words = CellText.Words(TermHeading.SeriesIn(label));
        return words.Length > 0 && words.All(CellText.Words(Series).Contains);
    }

    private void DoubtUnread()
    {
        var others = OtherSeries;
        var accountedFor = Used.Concat(curve.Where(column => column.Term == 0)).Concat(IsNamed ? others : []);
        var reason =
            "Each names no term, repeats one, or belongs to another series. "
            + "Head a yield with its term, such as 3M or 2.5Y.";
        string[] choices = [.. others.CountBy(other => other.Series).Where(IsCurve).Select(series => series.Key)];
        if (!IsNamed && choices.Length > 0)
        {
            var taken = Series.Length > 0 ? $"'{Series}'" : "with bare terms";
            reason +=
                $" The series {taken} was read. The file also has '{string.Join("', '", choices)}': "
                + $"name one after the path, as {Table.Sheet.File.File.Choosing(choices[0])}.";
        }

        SeriesHeader.DoubtUnread(Table, headings, accountedFor.Select(column => column.Position), reason);

        static bool IsCurve(KeyValuePair<string, int> series) => series is { Key.Length: > 0, Value: > 1 };
    }

    private bool IsInYears(TermColumn column) =>
        headings.Text(column.Position).SkipWhile(mark => !char.IsLetter(mark)).FirstOrDefault() is 'y' or 'Y';

    private bool IsInBasisPoints(TermColumn column)
    {
        var units = SeriesHeader.Says(Table, column.Position, "unit", "units");
        return YieldWords.BasisPoints().IsMatch($"{headings.Text(column.Position)} {units}");
    }

    private IEnumerable<(double Term, double Yield)> Yields(DataRow row, double[] divisors)
    {
        foreach (var (column, divisor) in Used.Zip(divisors))
        {
            if (row.OptionalNumber(column.Position) is { } figure)
            {
                yield return (column.Term, figure / divisor);
            }
        }
    }

    private sealed record TermColumn(int Position, double Term, string Series);
}
