using System.Text.RegularExpressions;
using Supa.Mortality;
using static Supa.Data.AgeYearTable;

namespace Supa.Data;

/// <summary>Reads one quantity's figures for one sex from an <see cref="AgeYearTable"/>.</summary>
internal sealed partial class AgeYearReader
{
    private readonly AgeYearTable table;
    private readonly GridQuantity quantity;
    private readonly Sex? sex;
    private readonly GridColumn? column;
    private readonly StatedUnit? unit;
    private readonly Dictionary<(int Age, int Year), double> cells = [];
    private readonly Dictionary<(int Age, int Year), double> beforeChange = [];
    private readonly Dictionary<string, WrittenAge> ages = [];

    private AgeYearReader(AgeYearTable table, GridQuantity quantity, Sex? sex)
    {
        this.table = table;
        this.quantity = quantity;
        this.sex = sex;
        column = table.Layout == Arrangement.Long ? table.ValueColumn(quantity, sex) : null;
        unit = column?.Unit is { } own && own.IsPer == quantity.IsRatio ? own : UnitInTitle();
    }

    private DataTable Data => table.Data;

    private string Place => Data.Sheet.Place;

    private string FileName => Path.GetFileNameWithoutExtension(Data.Sheet.File.File.Name);

    public static AgeYearGrid Read(InputFile file, GridQuantity quantity, Sex? sex)
    {
        var table = Choose(file, quantity, sex);
        Guard.Require(
            table.Hmd?.Quantity is null || quantity.IsServedBy(table.Hmd.Quantity),
            $"{file.Name} says that it holds {table.Hmd?.Quantity?.Name}, where {quantity.Name} are needed. "
                + $"Give one file of each; they may be swapped."
        );
        Guard.Require(
            table.Hmd is not { YearsInRow: > 1 },
            $"{file.Name} has {table.Hmd?.YearsInRow} years to a row, and the kit needs single years. "
                + $"Download the 1x1 file, or the 5x1 file for age bands."
        );
        return new AgeYearReader(table, quantity, sex).ReadGrid();
    }

    /// <summary>The other sex's figures, for comparison, if the same table has them and they can be read.</summary>
    public static AgeYearGrid? ReadOpposite(AgeYearGrid grid, GridQuantity quantity, Sex? sex)
    {
        try
        {
            var opposite = sex == Sex.Female ? Sex.Male : Sex.Female;
            var hasBoth = sex is Sex.Female or Sex.Male && grid.Table.Sexes.Contains(opposite);
            return hasBoth ? new AgeYearReader(grid.Table, quantity, opposite).ReadGrid() : null;
        }
        catch (InputException)
        {
            // A fault in figures that are not used is no reason to refuse those that are.
            return null;
        }
    }

    private static InputException NotAYear(DataRow row, string text) =>
        SpanOfYears().IsMatch(text)
            ? row.Error(
                $"{CellText.Quoted(text)} is not a single year. Groups of years cannot be used: give a figure for each year."
            )
            : row.Error($"the year is {CellText.Quoted(text)}. Give a year, such as 2014 or 2013-14.");

    [GeneratedRegex(@"^X?[0-9]{4} ?[-–.] ?[0-9]{2,4}\z")]
    private static partial Regex SpanOfYears();

    private AgeYearGrid ReadGrid()
    {
        CheckSex();
        CheckSubject();
        if (column is null)
        {
            ReadWide();
        }
        else
        {
            ReadLong(column);
        }

        Guard.Require(cells.Count > 0, $"{Place} has no {quantity.Name}. Add some rows.");
        var subject = column?.Quantity ?? table.Subject ?? GridQuantity.NamedIn(FileName);
        var found = quantity.IsServedBy(subject) ? subject! : quantity;
        return new(table, found, Bands(), Data.Source, cells)
        {
            Heading = column?.Heading,
            BeforeChange = beforeChange,
        };
    }

    private void CheckSex()
    {
        if (sex is not { } wanted || column?.Sex is not null || Data.Has(MortalitySheets.SexColumn))
        {
            return;
        }

        if (MortalitySheets.SexOf(Data) is { } labelled)
        {
            Guard.Require(
                labelled == wanted,
                $"{Place} is labelled {labelled.Word()}, not {wanted.Word()}. Choose that sex, or another file."
            );
        }
        else if (MortalitySheets.SexIn(FileName) is { } named && named != wanted)
        {
            Data.Sheet.Doubt(
                $"its name says {named.Word()}, but it was read as {wanted.Word()}. Check the sex, or rename the file."
            );
        }
    }

    private void CheckSubject()
    {
        // Actuaries call q a rate too, and a title may speak of a population without counting it.
        var words = CellText.Words($"{Data.Sheet.Name} {table.Title}");
        var mayMeanProbabilities =
            quantity == GridQuantity.Probabilities && !words.Contains("mx") && !words.Contains("central");
        var isVague =
            table.Subject == GridQuantity.Population || (table.Subject == GridQuantity.Rates && mayMeanProbabilities);
        if (column?.Quantity is null && unit is null && table.Subject is { } subject && subject != quantity && !isVague)
        {
            Data.Sheet.Doubt(
                $"it is labelled as {subject.Name}, but was read as {quantity.Name}. Check that it is the right table."
            );
        }
    }

    // A title's unit is that of the figures if they have no name of their own, or it speaks of them alone.
    private StatedUnit? UnitInTitle()
    {
        var isAboutFigures = column?.Quantity is null || GridQuantity.NamedIn(table.Title) == column.Quantity;
        if (!isAboutFigures || StatedUnit.In(table.Title) is not { } stated || stated.IsPer != quantity.IsRatio)
        {
            return null;
        }

        // A title may mention a percentage for any number of reasons, such as a rate of improvement.
        if (stated.Size == 100)
        {
            return null;
        }

        Data.Sheet.Doubt(
            $"the title says '{stated.Words}', so the {quantity.Name} were {(stated.IsPer ? "divided" : "multiplied")} "
                + $"by {stated.Size:N0}. If that is wrong, change the title."
        );
        return stated;
    }

    private void ReadLong(GridColumn figures)
    {
        var agePlace = table.KeyColumn(AgeHeadings, figures);
        var yearPlace = table.KeyColumn(YearHeadings, figures);
        var triangles = quantity.IsRatio ? null : LexisTriangles.In(table);
        foreach (var row in table.RowsOf(sex, agePlace, yearPlace))
        {
            var age = Age(row, agePlace);

            // At a change of territory, the Database counts the population twice: as 1959- and as 1959+.
            var text = row.Text(yearPlace);
            var isMarked = table.Hmd?.Quantity == GridQuantity.Population && text is [_, _, _, _, '-' or '+'];
            var year = isMarked ? CellText.Year(text[..^1]) ?? throw NotAYear(row, text) : Year(row, yearPlace);
            var into = isMarked && text[^1] == '-' ? beforeChange : cells;

            if (triangles?.IsSecond(row, age, year) is true)
            {
                cells[(age.First, year)] =
                    cells.GetValueOrDefault((age.First, year)) + Figure(row, figures.Place, age, year);
            }
            else
            {
                Add(into, row, figures.Place, age, year);
            }
        }

        triangles?.RequireWhole();
    }

    private void ReadWide()
    {
        var header = Data.Header;
        var keyPlace = Data.Column(table.Layout == Arrangement.YearsAcross ? AgeHeadings : YearHeadings);
        var rows = table.RowsOf(sex, keyPlace);
        foreach (var (place, heading) in table.Across())
        {
            if (table.Layout == Arrangement.YearsAcross)
            {
                var year = MatrixSheets.YearIn(heading) ?? throw NotAYear(header, heading);
                foreach (var row in rows)
                {
                    Add(cells, row, place, Age(row, keyPlace), year);
                }
            }
            else
            {
                var age = Age(header, place);
                foreach (var row in rows)
                {
                    Add(cells, row, place, age, Year(row, keyPlace));
                }
            }
        }
    }

    private static int Year(DataRow row, int place) =>
        CellText.Year(row[place]) ?? row.TryDate(place)?.Year ?? throw NotAYear(row, row.Text(place));

    private WrittenAge Age(DataRow row, int place)
    {
        var text = row.Text(place);
        if (ages.TryGetValue(text, out var known))
        {
            return known;
        }

        if (WrittenAge.Parse(text, Data.Sheet.DecimalComma) is { } age)
        {
            return ages[text] = age;
        }

        var mayBeDate = row[place] is DateTime || text.Contains('-') || text.Contains('/');
        var cause = mayBeDate ? " A spreadsheet turns 1-4 into a date, unless its column is formatted as text." : "";
        throw row.Error(
            $"the age is {CellText.Quoted(text)}. Give a single year of age, or a group such as 60-64 or 85+.{cause}"
        );
    }

    private void Add(Dictionary<(int Age, int Year), double> into, DataRow row, int place, WrittenAge age, int year)
    {
        if (!into.TryAdd((age.First, year), Figure(row, place, age, year)))
        {
            throw row.Error($"age {age.First} in {year} appears twice. Keep one row for it.");
        }
    }

    private double Figure(DataRow row, int place, WrittenAge age, int year)
    {
        var figure = CellText.IsMissing(row[place]) ? double.NaN : row.Fraction(place);
        if (figure < 0)
        {
            throw row.Error($"age {age.First} in {year} is negative. Use 0 or more.");
        }

        return unit is null || row.Text(place).Contains('%') ? figure : unit.Convert(figure);
    }

    private AgeBands Bands()
    {
        // From 110 on, the difference between an age and an open group does not matter.
        var written = ages.Values.Distinct().OrderBy(age => age.First).ThenBy(age => age.Last ?? int.MaxValue).ToList();
        written.RemoveAll(age =>
            age.First >= MortalityForecast.LastAge && age.Last == age.First && ages.ContainsValue(new(age.First, null))
        );

        // Labels such as 60-65 and 65-70 run from one birthday to the next.
        var shareEnds =
            written.Count > 1 && written.Zip(written.Skip(1)).All(pair => pair.First.Last == pair.Second.First);
        if (shareEnds && written.TrueForAll(age => age.Last != age.First))
        {
            written = written.ConvertAll(age => age with { Last = age.Last - 1 });
        }

        foreach (var (younger, older) in written.Zip(written.Skip(1)))
        {
            Guard.Require(
                older.First > younger.Last,
                $"{Place} has the ages {younger} and {older}, which overlap. "
                    + $"Give each single year of age, or the same bands in every year, with no subtotals."
            );
            Guard.Require(
                older.First == younger.Last + 1,
                $"{Place} goes from age {younger} to age {older}. "
                    + $"Give every single year of age, or write five-year groups in full, as 60-64 and 85+."
            );
        }

        return new([.. written.Select(age => age.First)], written[^1].Last);
    }
}
