using Supa.Simulation;
using Supa.Tables;

// Projections had records before other simulations did, and a released namespace cannot change.
namespace Supa.Retirement;

/// <summary>What is needed to repeat a simulation.</summary>
public sealed class RunRecord : ITabular
{
    private readonly Setting[] settings;

    /// <summary>The settings are read now, and put into words only if someone asks.</summary>
    internal RunRecord(RunOptions options, IEnumerable<Setting> settings, IEnumerable<DataSource> sources)
    {
        Paths = options.Paths;
        Seed = options.Seed;
        Sources = Frozen.List(sources.Distinct());

        // A model may list its files among its settings, but they are given once, above.
        this.settings = [.. settings.Where(setting => setting.Value is not IEnumerable<DataSource>)];
    }

    /// <summary>The kit's version.</summary>
    public string KitVersion { get; } = Supa.KitVersion.Number;

    /// <summary>The number of paths, or of a bootstrap's draws.</summary>
    public int Paths { get; }

    /// <summary>The seed.</summary>
    public int Seed { get; }

    /// <summary>
    /// Every assumption that is set, in words, under a name such as "Member.Salary". A rule written as code is only
    /// named as such, and a very long list is given by its hash.
    /// </summary>
    public IReadOnlyDictionary<string, string> Assumptions => field ??= InWords();

    /// <summary>The files behind the calibrations and rules, with their hashes.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <inheritdoc/>
    public Table ToTable() => SimulationTables.Of(this);

    private IReadOnlyDictionary<string, string> InWords()
    {
        var written = settings.Select(setting => (setting.Name, Text: SettingText.Of(setting.Value)));
        var byName = written
            .Where(setting => setting.Text.Length > 0)
            .GroupBy(setting => setting.Name, setting => setting.Text);
        return Frozen.Map(byName.ToDictionary(texts => texts.Key, texts => string.Join("; ", texts)));
    }
}
