using System.Text.RegularExpressions;
using Supa.Data;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Cli;

/// <summary>The tables and figures that notebooks show, saved in a folder for each notebook.</summary>
internal sealed partial class ExhibitFolder(string folder)
{
    private const int LongestName = 60;

    private readonly List<Entry> entries = [];

    /// <summary>
    /// "Figure 7, right. Survival" is figure-7-right, and "Table 8: published and computed" keeps all its words. What
    /// the paper does not number goes apart.
    /// </summary>
    public static string NameOf(string title)
    {
        var isNumbered = Numbered().IsMatch(title);
        var lead = isNumbered ? title.Split(". ")[0] : title;
        var words = NotInNames().Replace(lead.Replace("'", "", StringComparison.Ordinal).ToLowerInvariant(), "-");
        var name = words[..Math.Min(words.Length, LongestName)].Trim('-');
        return isNumbered ? name : $"other/{(name.Length > 0 ? name : "untitled")}";
    }

    public async Task<T> CollectAsync<T>(Notebook notebook, Func<Task<T>> run)
    {
        List<ShownExhibit> shown = [];
        var result = await ShownExhibits.CollectAsync(shown, run);
        Dictionary<string, int> uses = [];
        foreach (var exhibit in shown)
        {
            var name = NameOf(exhibit.Title);
            var use = uses[name] = uses.GetValueOrDefault(name) + 1;
            entries.Add(
                new(use == 1 ? $"{notebook.Name}/{name}" : Invariant($"{notebook.Name}/{name}_{use}"), exhibit)
            );
        }

        return result;
    }

    /// <summary>Saves them all, with an index. False if any was refused; the rest are saved even so.</summary>
    public bool Write(Terminal terminal, CancellationToken cancellation)
    {
        terminal.Tell($"Saving tables and figures in {folder}");
        var saved = Workers.Map([.. entries], entry => Save(entry, cancellation));
        Table
            .Of("Exhibits", saved)
            .Column("name", one => one.Entry.Name)
            .Column("title", one => one.Entry.Exhibit.Title)
            .Column("formats", one => string.Join(' ', one.Extensions))
            .Column("warnings", one => string.Join(' ', one.Warnings))
            .SaveCsv(Path.Combine(folder, "index.csv"));
        terminal.Warn([.. saved.SelectMany(one => one.Warnings.Select(warning => $"{one.Entry.Name}: {warning}"))]);
        return saved.All(one => one.Extensions.Count == one.Entry.Exhibit.Extensions.Length);
    }

    [GeneratedRegex(@"^(Table|Figure|Chart|Paragraph|Section)s? ([0-9]+[a-z]?|[A-Z])\b")]
    private static partial Regex Numbered();

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotInNames();

    private Saved Save(Entry entry, CancellationToken cancellation)
    {
        var saved = new Saved(entry, [], []);
        if (entry.Exhibit.Extensions.Length == 0)
        {
            saved.Warnings.Add("Not saved, because it needs data that are not on this machine. Its page says which.");
        }

        foreach (var extension in entry.Exhibit.Extensions)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                saved.Warnings.UnionWith(entry.Exhibit.Save(Path.Combine(folder, entry.Name + extension)));
                saved.Extensions.Add(extension);
            }
            catch (Exception error) when (error.GetType().FullName == typeof(InputException).FullName)
            {
                // By name, because the kernel may have loaded its own copy of the kit.
                saved.Warnings.Add($"Not saved. {error.Message}");
            }
        }

        return saved;
    }

    private sealed record Entry(string Name, ShownExhibit Exhibit);

    private sealed record Saved(Entry Entry, List<string> Extensions, HashSet<string> Warnings);
}
