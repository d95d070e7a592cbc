using System.Text.RegularExpressions;
using Supa.Curves;
using Supa.Tables;

namespace Supa.Data;

/// <summary>Yields at fixed terms, day by day, as the ECB and Japan's Ministry of Finance publish them.</summary>
public sealed partial class YieldHistory : ITabular
{
    private readonly SortedList<DateOnly, (int Term, double Yield)[]> days = [];

    private YieldHistory(InputFile file, YieldKind kind)
    {
        var table = TabularFile.Read(file).SelectMany(sheet => sheet.Rows.Take(100).Where(row => TermColumns(row).Count() > 1).Select(row => sheet.TableUnder(row.Index))).FirstOrDefault()
            ?? throw Guard.Error($"{file.Name} has no header row of terms. Put dates in the first column, and head the others 1Y, 2Y, 10Y and so on.");
        var columns = TermColumns(table.Header).OrderBy(column => column.Term).ToArray();
        (Source, Kind, Terms) = (table.Source, kind, [.. columns.Select(column => column.Term)]);
        Guard.Require(Terms.Distinct().Count() == Terms.Count, $"{table.Sheet.Place} has two columns for one term. Keep one.");
        foreach (var row in table.Rows)
        {
            (int, double)[] yields = [.. columns.Select(column => (column.Term, Yield: row.OptionalNumber(column.Position))).Where(at => at.Yield is not null).Select(at => (at.Term, at.Yield!.Value / 100))];
            if (yields.Length > 0 && !days.TryAdd(row.Date(table.DateColumn), yields))
            {
                throw row.Error($"{row.Date(table.DateColumn):O} appears twice. Keep one row for each date.");
            }
        }

        Guard.Require(days.Count > 0, $"{table.Sheet.Place} has no yields under its header. Add some.");
        Guard.Require(
            days.Values.Any(yields => yields.Any(at => Math.Abs(at.Yield) >= 0.002)) || table.Rows[0].Texts.Any(text => text.EndsWith('%')),
            $"{table.Sheet.Place}: no yield is above 0.2, so they look like decimals. Write per cent, such as 4.25 for 4.25%. If they really are this low, add % signs.");
    }

    /// <summary>The file.</summary>
    public DataSource Source { get; }

    /// <summary>What the yields are.</summary>
    public YieldKind Kind { get; }

    /// <summary>The terms, in years.</summary>
    public IReadOnlyList<int> Terms { get; }

    /// <summary>The dates that have yields, oldest first.</summary>
    public IReadOnlyList<DateOnly> Dates => [.. days.Keys];

    /// <summary>Reads a table with dates in its first column or one named Date, and yields in per cent under whole-year headings such as 10Y or 10yr.</summary>
    public static YieldHistory Read(string path, YieldKind kind) => new(InputFile.Open(path), kind);

    /// <summary>The ECB's euro-area AAA zero rates, from the "world-rates" data set.</summary>
    public static YieldHistory Euro(DataFolder data) => new(data.Open("ecb_spot_yields.csv"), YieldKind.Zero);

    /// <summary>Japanese government bond yields, from the "world-rates" data set.</summary>
    public static YieldHistory Japan(DataFolder data) => new(data.Open("jgbcme_all.csv"), YieldKind.Par);

    /// <summary>The yields on a date, as decimals, shortest first. If there are none, the error names the nearest date.</summary>
    public IReadOnlyList<(int Term, double Yield)> On(DateOnly date) => days.On(date, Source).AsReadOnly();

    /// <summary>One term's yield on every date that has it.</summary>
    public IReadOnlyList<(DateOnly Date, double Yield)> AtTerm(int term) => Terms.Contains(term)
        ? [.. days.SelectMany(day => day.Value.Where(at => at.Term == term).Select(at => (day.Key, at.Yield)))]
        : throw Guard.Error($"{Source.File} has no {term}-year yield. Use one of: {string.Join(", ", Terms)}.");

    /// <summary>A day's yields as zero-coupon or par bonds, so that any curve model can be fitted to them.</summary>
    public BondMarket Market(DateOnly date)
    {
        BondQuote Quote((int Term, double Yield) at)
        {
            var bond = new Bond(Kind == YieldKind.Par ? at.Yield : 0, date.AddYears(at.Term));
            return Kind == YieldKind.Par ? bond.AtYield(date, at.Yield) : bond.AtDirtyPrice(date, 100 * Math.Exp(-at.Yield * bond.Term(date)));
        }

        return new(On(date).Select(Quote), Source);
    }

    /// <summary>The yields on the last date.</summary>
    public Table ToTable() => Table.Of(Invariant($"Yields on {days.Keys[^1]:d MMMM yyyy}"), days.Values[^1])
        .Column("Term (years)", at => at.Term)
        .Column(Kind == YieldKind.Par ? "Par (half-yearly)" : "Zero (continuous)", at => at.Yield, "0.000%")
        .WithNotes(Invariant($"Source: {Source}, which has {days.Count:N0} dates from {days.Keys[0]:O}."))
        .WithWarnings(DataSource.SyntheticWarnings([Source]));

    private static IEnumerable<(int Position, int Term)> TermColumns(DataRow row) => row.Texts
        .Select((text, position) => (position, Match: TermHeading().Match(text)))
        .Where(column => column.Match.Success)
        .Select(column => (column.position, int.Parse(column.Match.Groups[1].ValueSpan, CultureInfo.InvariantCulture)));

    [GeneratedRegex(@"^([1-9][0-9]{0,2})[ -]?(?:y|yrs?|years?)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TermHeading();
}
