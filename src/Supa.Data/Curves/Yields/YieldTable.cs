namespace Supa.Data;

/// <summary>A sheet of yields by term, in one of its layouts.</summary>
internal abstract class YieldTable(DataTable table)
{
    protected const string TermZeroNote = "The yield at term 0 is not used, because it discounts nothing.";

    public DataTable Table => table;

    /// <summary>Whether the file gives the date of its yields.</summary>
    public abstract bool IsDated { get; }

    /// <summary>The kind that the file says its yields are, if it does.</summary>
    public abstract YieldKind? StatedKind { get; }

    /// <summary>The terms in years that have a heading, whether or not they have a yield.</summary>
    public virtual IEnumerable<double> HeadedTerms => [];

    /// <summary>What the headings say that the figures are, if that is not yields.</summary>
    protected virtual string? OtherQuantity => null;

    /// <summary>Whether the user named this series from among those side by side.</summary>
    protected bool IsNamed { get; set; }

    /// <summary>The rows of the curve that is meant, where several are stacked.</summary>
    protected IReadOnlyList<DataRow> Rows
    {
        get => field ?? table.Rows;
        private set;
    }

    /// <summary>The kind as the command line names it.</summary>
    public static string Word(YieldKind kind) => kind == YieldKind.Par ? "par" : "zero";

    /// <summary>The table on one sheet, or null. It raises no doubts.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="kind">The kind to prefer where it has both.</param>
    /// <param name="choice">The series that the user named, if any.</param>
    public static YieldTable? On(Sheet sheet, YieldKind? kind, LabelChoice? choice = null) =>
        (YieldTable?)YieldsAcross.Find(sheet, kind, choice) ?? YieldsDown.Find(sheet, kind);

    /// <summary>The table on the first sheet that fits. Sheets that say they hold something else give way.</summary>
    public static YieldTable Find(InputFile file, YieldKind? kind)
    {
        var sheets = TabularFile.Read(file, out var labels);
        var choice = new LabelChoice(file, labels);
        choice.Offer(sheets.Select(sheet => sheet.Name));
        var found = sheets.Select(sheet => On(sheet, kind, choice)).OfType<YieldTable>().ToArray();
        Guard.Require(
            found.Length > 0,
            $"{file.Name} has no header row of terms. "
                + $"Put dates in the first column, and head the others 3M, 1Y, 10Y and so on."
        );

        var meant = found.Any(one => one.IsNamed) ? Array.FindAll(found, one => one.IsNamed) : found;
        var ofYields = meant.Where(one => one.OtherQuantity is null).OrderBy(one => one.Misgivings(kind).Any());
        var bySheet = ofYields.ToDictionary(one => one.Table.Sheet);
        var chosen = SheetChoice.First(ofYields.Select(one => one.Table.Sheet), sheet => bySheet[sheet])
            ?? throw Guard.Error(
                $"{meant[0].Table.Sheet.Place} holds {meant[0].OtherQuantity}, not yields. "
                    + $"Use a table of zero-coupon or par yields."
            );
        chosen.Rows = choice.Unstack(chosen.Table.Header, chosen.Table.Rows, chosen.KeyOf);
        choice.RequireAllUsed();
        return chosen;
    }

    /// <summary>Each date's yields as decimals, shortest first. A date that has none is left out.</summary>
    /// <param name="kind">What the user takes them to be.</param>
    /// <param name="date">Their date, for a file that gives none.</param>
    public SortedList<DateOnly, (double Term, double Yield)[]> Days(YieldKind kind, DateOnly? date)
    {
        Guard.Require(
            IsDated || date is not null,
            $"{table.Sheet.Place} has no date column. "
                + $"Add one, or give the date of the yields (--date on the command line)."
        );
        var days = new SortedList<DateOnly, (double Term, double Yield)[]>(Read(kind, date));
        Guard.Require(days.Count > 0, $"{table.Sheet.Place} has no yields under its header. Add some.");

        foreach (var doubt in Misgivings(kind).Concat(YieldDoubts.Of(days)))
        {
            table.Sheet.Doubt($"{doubt}");
        }

        return days;
    }

    /// <summary>The columns of yields, as they are taken to be.</summary>
    public abstract IEnumerable<InspectedColumn> Columns();

    /// <summary>What is passed over although nothing is lost by it.</summary>
    public abstract IEnumerable<string> Notes();

    /// <summary>Where the file's own words disagree with how it is read.</summary>
    protected abstract IEnumerable<string> Misgivings(YieldKind? kind);

    /// <summary>What no two rows of one curve share: the date, and the term if each has a row.</summary>
    protected abstract string KeyOf(DataRow row);

    protected abstract Dictionary<DateOnly, (double Term, double Yield)[]> Read(YieldKind kind, DateOnly? date);

    /// <summary>The sheet's name and the cells above the header, which may say what the figures are.</summary>
    protected string[] Titles(int headerRow)
    {
        var above = table.Sheet.Rows.Take(headerRow).SelectMany(row => row.Texts);
        return [table.Sheet.Name ?? "", string.Join(' ', above)];
    }

    protected IEnumerable<string> MisgivingsOf(string[] titles, YieldKind? kind)
    {
        if (titles.Select(YieldWords.OtherQuantityInTitle).FirstOrDefault(other => other is not null) is { } quantity)
        {
            yield return $"its name or title says {quantity}, but the figures were read as yields. "
                + "Use a table of zero-coupon or par yields.";
        }

        if (kind is { } asked && StatedKind is { } stated && stated != asked)
        {
            yield return $"it seems to hold {Word(stated)} yields, but they were read as {Word(asked)} yields. "
                + $"Use YieldKind.{stated} (--yields {Word(stated)} on the command line).";
        }

        if (kind == YieldKind.Zero && titles.Any(YieldWords.NotContinuous().IsMatch))
        {
            yield return "it speaks of yearly or half-yearly compounding, but its zero rates were read as continuous. "
                + "Convert an annual effective rate r to ln(1 + r).";
        }
    }

    /// <summary>
    /// Refuses figures that were taken as per cent, if all are so small that they look like decimals.
    /// </summary>
    protected void RefuseDecimals(IEnumerable<(double Term, double Yield)[]> days)
    {
        const double looksLikeDecimals = 0.002;
        var sizes = days.SelectMany(yields => yields).Select(at => Math.Abs(at.Yield));
        var looksLikePerCent = sizes.DefaultIfEmpty(looksLikeDecimals).Max() >= looksLikeDecimals;
        var hasPerCentSign = Rows[0].Texts.Any(text => text.EndsWith('%'));
        Guard.Require(
            looksLikePerCent || hasPerCentSign,
            $"{table.Sheet.Place}: no yield is above 0.2, so they look like decimals. "
                + $"Write per cent, such as 4.25 for 4.25%. If they really are this low, add % signs."
        );
    }
}
