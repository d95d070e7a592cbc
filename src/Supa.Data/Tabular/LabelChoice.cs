namespace Supa.Data;

/// <summary>
/// Which of a file's tables or series is meant, by labels such as a year or a country. They come from a reader's
/// arguments, or follow the path as in "yields.csv#real".
/// </summary>
internal class LabelChoice(InputFile file, IReadOnlyList<string> labels)
{
    private const int MostListed = 60;

    // A column tells stacked tables apart only if it does so for this share of the rows. Fewer are slips.
    private const double LeastToldApart = 0.25;

    private readonly HashSet<string> used = [];
    private readonly List<string> offered = [];
    private readonly List<string> deciding = [];
    private readonly List<string> taken = [];
    private readonly List<string> doubts = [];

    public InputFile File => file;

    /// <summary>Whether an open choice falls on the first option, with a doubt, instead of being refused.</summary>
    public bool TakesFirst { get; init; }

    protected IReadOnlyList<string> Labels => labels;

    /// <summary>The labels that told the chosen table from others.</summary>
    protected IReadOnlyList<string> Deciding => deciding;

    /// <summary>The labels that were chosen for the user.</summary>
    protected IReadOnlyList<string> Taken => taken;

    /// <summary>Whether the user gave this label.</summary>
    public bool Has(string label) => Named([label], (option, given) => CellText.Same(option, given)) is not null;

    /// <summary>The items that suit each label that suits any. Null if no label does.</summary>
    public T[]? Named<T>(T[] items, Func<T, string, bool> suits)
    {
        T[]? named = null;
        foreach (var label in labels)
        {
            if (Array.FindAll(named ?? items, item => suits(item, label.Trim())) is [_, ..] suited)
            {
                named = suited;
                used.Add(label);
            }
        }

        return named;
    }

    /// <summary>The items of the one label that is named, or that they all have.</summary>
    /// <param name="items">Rows, columns or tables.</param>
    /// <param name="what">What the labels are, such as "year".</param>
    /// <param name="labelOf">An item's label.</param>
    public T[] Among<T>(T[] items, string what, Func<T, string> labelOf)
    {
        var groups = items.GroupBy(labelOf, StringComparer.OrdinalIgnoreCase).ToArray();
        var options = Array.ConvertAll(groups, group => group.Key);
        Offer(options);
        var chosen = Named(groups, (group, label) => CellText.Same(group.Key, label))?[0];
        if (groups.Length == 1)
        {
            return items;
        }

        chosen ??= Open(groups, $"a table for each {what} {Listed(options)}", options[0]);
        deciding.Add(chosen.Key);
        return [.. chosen];
    }

    /// <summary>The rows of one table, where columns such as a country or a currency tell several apart.</summary>
    /// <param name="header">Their headings.</param>
    /// <param name="stacked">The rows, of which there is at least one.</param>
    /// <param name="keyOf">What no two rows of one table share, such as a date.</param>
    public DataRow[] Unstack(DataRow header, IEnumerable<DataRow> stacked, Func<DataRow, string> keyOf)
    {
        DataRow[] rows = [.. stacked];
        foreach (var place in Enumerable.Range(0, header.Width).Where(place => rows[0].IsLabel(place)))
        {
            var isConstant = rows.All(row => row.Text(place) == rows[0].Text(place));
            if (isConstant || ToldApartBy(place) >= LeastToldApart * rows.Length)
            {
                rows = Among(rows, header.Text(place), row => row.Text(place));
            }
        }

        return rows;

        int ToldApartBy(int place) =>
            rows.DistinctBy(row => (keyOf(row), row.Text(place))).Count() - rows.DistinctBy(keyOf).Count();
    }

    /// <summary>A choice that the user has not made. It is refused, unless <see cref="TakesFirst"/>.</summary>
    public T Open<T>(T[] options, string has, string firstLabel, string remedy = "Choose one")
    {
        var advice = $"{remedy}, as {file.Choosing(firstLabel)}.";
        Guard.Require(TakesFirst, $"{file.Name} has {has}. {advice}");
        taken.Add(firstLabel);
        doubts.Add($"{file.Name} has {has}. The first is described here. {advice}");
        return options[0];
    }

    /// <summary>Notes labels that could have been given, for the message about one that suits nothing.</summary>
    public void Offer(IEnumerable<string?> options) => offered.AddRange(options.OfType<string>());

    /// <summary>Refuses a label that chose nothing.</summary>
    public void RequireAllUsed()
    {
        if (labels.FirstOrDefault(label => !used.Contains(label)) is { } idle)
        {
            var remedy = offered.Count > 0 ? $"It has tables {Listed([.. offered.Distinct()])}." : "Leave that out.";
            throw Guard.Error($"{file.Name} has no sheet or table for '{idle}'. {remedy}");
        }
    }

    /// <summary>The source, with a doubt for each choice that was left open, and then these.</summary>
    public DataSource Doubting(DataSource source, IEnumerable<string> more) =>
        source with
        {
            Doubts = [.. source.Doubts, .. doubts, .. more],
        };

    /// <summary>The path, with the choices that were made for the user.</summary>
    public string Completing(string path) => string.Join('#', [path, .. taken]);

    protected void NoteUsed(string label) => used.Add(label);

    private static string Listed(string[] options)
    {
        if (options.Length > 2 && options.All(option => option.Length == 4 && option.All(char.IsAsciiDigit)))
        {
            return $"from {options.Min(StringComparer.Ordinal)} to {options.Max(StringComparer.Ordinal)}";
        }

        var more = options.Length > MostListed ? Invariant($" and {options.Length - MostListed} more") : "";
        return $"of: {string.Join(", ", options.Take(MostListed))}{more}";
    }
}
