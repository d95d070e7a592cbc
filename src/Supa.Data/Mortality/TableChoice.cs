using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// Which of a file's life tables or scales is meant: a sex, and labels such as a year, a country or a sheet. They come
/// from a reader's arguments, or follow the path as in "tables.xlsx#2019-2021#female".
/// </summary>
internal sealed class TableChoice(InputFile file, Sex? sex = null, int? year = null, string? region = null)
    : LabelChoice(file, Given(file, year, region))
{
    public Sex? Sex { get; private set; } = sex;

    /// <summary>The same choice, made afresh for another sex.</summary>
    public TableChoice For(Sex other) => new(File with { Choices = [.. File.Choices, .. Taken] }, other, year, region);

    /// <summary>
    /// A table's name: these parts, then the labels that told it from others, and the year asked for.
    /// </summary>
    public string Name(params string?[] parts) =>
        MortalitySheets.Name([
            .. parts.Concat(Deciding).Append(year?.ToString(CultureInfo.InvariantCulture)).Distinct(),
        ]);

    /// <summary>The file's sheets. What follows its path is then a sex, unless a sheet has that name.</summary>
    public IReadOnlyList<Sheet> ReadSheets()
    {
        string[] orders = [.. new[] { DateOrder.DayFirst, DateOrder.MonthFirst }.Where(Has)];
        var sheets = MortalitySheets.Read(File with { Choices = orders });
        TakeSex(except: sheets.Select(sheet => sheet.Name?.Trim()));
        return sheets;
    }

    /// <summary>Takes a label that is just a sex as the choice of sex.</summary>
    public void TakeSex(params IEnumerable<string?> except)
    {
        foreach (var label in Labels.Where(label => !except.Any(name => CellText.Same(name, label))))
        {
            if (MortalitySheets.SexIn(label) is { } named && MortalitySheets.WithoutSex(label).Length == 0)
            {
                Guard.Require(
                    (Sex ?? named) == named,
                    $"{File.Name} is asked for both {Sex?.Word()} and {named.Word()} figures. Choose one sex."
                );
                Sex = named;
                NoteUsed(label);
            }
        }
    }

    /// <summary>The items of the sex that is chosen or, if none has it, those that are not labelled.</summary>
    public T[] OfSex<T>(T[] items, Func<T, Sex?> sexOf)
    {
        Sex?[] sexes = [.. items.Select(sexOf).Distinct()];
        var words = string.Join(", ", sexes.Select(one => one?.Word() ?? "unlabelled"));
        if (Sex is null && sexes.Length > 1)
        {
            var first = sexes.First(one => one is not null)!.Value;
            Sex = Open([first], $"figures for: {words}", first.Word(), "Choose the sex from those");
        }

        var suited = Array.FindAll(items, item => Sex is null || sexOf(item) == Sex);
        suited = suited.Length > 0 ? suited : Array.FindAll(items, item => sexOf(item) is null);
        Guard.Require(suited.Length > 0, $"{File.Name} has figures for: {words}. Choose the sex from those.");
        return suited;
    }

    private static string[] Given(InputFile file, int? year, string? region) =>
        [.. new[] { year?.ToString(CultureInfo.InvariantCulture), region }.OfType<string>(), .. file.Choices];
}
