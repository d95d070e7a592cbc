using System.Collections;
using System.Reflection;
using Supa.Tables;

namespace Supa.Retirement;

/// <summary>What is needed to repeat a projection.</summary>
public sealed class RunRecord : ITabular
{
    internal RunRecord(LifecyclePlan plan, Simulation.RunOptions options)
    {
        (Paths, Seed, KitVersion) = (options.Paths, options.Seed, Supa.KitVersion.Number);
        var mortalities = plan.Members.Select(member => member.Mortality).OfType<Mortality.IMortality>().ToArray();
        Sources = [.. plan.Economy.Sources.Union(mortalities.SelectMany(mortality => mortality.Sources)).Union(plan.Household.Rules?.Sources ?? [])];
        IEnumerable<(string, object?)> settings =
        [
            ("Economy", plan.Economy.Name),
            .. plan.Economy is Economy.SupaModel or Economy.ButtDengModel ? Properties("Economy", plan.Economy, "Parameters", "StartingState", "CorrelatedShocks") : [],
            ("Economy.Rates", plan.Economy as Economy.FixedEconomy),
            ("Mortality", string.Join("; ", mortalities.Select(mortality => mortality.Name))),
            .. Properties("Household", plan.Household).Where(pair => pair.Value is not Member),
            .. plan.Household.Members.SelectMany((member, i) => Properties(i == 0 ? "Member" : "Partner", member)
                .Select(pair => pair.Value is InvestmentStrategy strategy ? (pair.Name, strategy.Describe(Ages.From(member.Age, member.LastAge - 1))) : pair)),
        ];
        Assumptions = settings.Select(pair => (Name: pair.Item1, Text: Describe(pair.Item2))).Where(pair => pair.Text.Length > 0).ToDictionary(pair => pair.Name, pair => pair.Text);
    }

    /// <summary>The kit's version.</summary>
    public string KitVersion { get; }

    /// <summary>The number of paths.</summary>
    public int Paths { get; }

    /// <summary>The seed.</summary>
    public int Seed { get; }

    /// <summary>Every assumption that is set, in words. A rule written as code is only named as such.</summary>
    public IReadOnlyDictionary<string, string> Assumptions { get; }

    /// <summary>The files behind the calibrations and rules, with their hashes.</summary>
    public IReadOnlyList<DataSource> Sources { get; }

    /// <inheritdoc/>
    public Table ToTable() => Table.OfValues(
        "To repeat this run",
        [
            ("Kit version", KitVersion, ""),
            ("Paths and seed", Invariant($"{Paths:N0} paths, seed {Seed}"), ""),
            .. Assumptions.Select(pair => (pair.Key, (object?)pair.Value, "")),
            .. Sources.Select(source => (source.File, (object?)$"SHA-256 {source.Sha256}", "")),
        ]);

    private static IEnumerable<(string Name, object? Value)> Properties(string owner, object value, params string[] only) => value.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance)
        .Where(property => only.Length == 0 || only.Contains(property.Name))
        .Select(property => ($"{owner}.{property.Name}", property.GetValue(value)));

    private static string Describe(object? value) => value switch
    {
        null or Mortality.IMortality => "",
        string text => text,
        RuleSet rules => string.Join("; ", rules.Changes.Prepend(rules.Name)),
        IEnumerable items => string.Join("; ", items.Cast<object>().Select(Describe)),
        Economy.CascadeParameters or Economy.SupaState or CareerBreak or LateLifeCost or Annuity =>
            string.Join(", ", Properties("", value).Where(pair => pair.Value is not null).Select(pair => $"{pair.Name[1..]} {Describe(pair.Value)}")),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
