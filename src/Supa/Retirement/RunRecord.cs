using System.Collections;
using System.Reflection;
using Supa.Economy;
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
            .. Settings(plan.Economy),
            ("Mortality", string.Join("; ", mortalities.Select(mortality => mortality.Name))),
            .. Properties("Household", plan.Household).Where(pair => pair.Value is not Member),
            .. plan.Household.Members.SelectMany((member, i) => Properties(i == 0 ? "Member" : "Partner", member)
                .Select(pair => pair.Value is InvestmentStrategy strategy ? (pair.Name, strategy.Describe(Ages.From(member.Age, member.LastAge - 1))) : pair)),
        ];
        Assumptions = settings.Select(pair => (Name: pair.Item1, Text: Describe(pair.Item2))).Where(pair => pair.Text.Length > 0)
            .GroupBy(pair => pair.Name, pair => pair.Text).ToDictionary(texts => texts.Key, texts => string.Join("; ", texts));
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

    // What can be set is what was assumed. A fit only describes where the settings came from.
    private static IEnumerable<(string Name, object? Value)> Settings(IEconomy economy) => economy switch
    {
        ILayeredEconomy layered => layered.Layers.SelectMany(Settings),
        FixedEconomy => [("Economy.Rates", economy)],
        _ => Properties("Economy", economy).Where(pair => pair.Value is not EconomyFit && pair.Name != "Economy.Name")
            .Where(pair => economy is not SupaModel { CorrelatedShocks: false } || pair.Name != $"Economy.{nameof(SupaModel.ResidualCorrelation)}"),
    };

    private static IEnumerable<(string Name, object? Value)> Properties(string owner, object value) => value.GetType()
        .GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(property => property.CanWrite)
        .Select(property => ($"{owner}.{property.Name}", property.GetValue(value)));

    private static string Describe(object? value) => value switch
    {
        null or Mortality.IMortality => "",
        string text => text,
        bool truth => truth ? "true" : "false",
        RuleSet rules => string.Join("; ", rules.Changes.Prepend(rules.Name)),
        IEnumerable items => string.Join("; ", items.Cast<object>().Select(Nested)),
        _ when HasParts(value) => string.Join(", ", Properties("", value).Where(pair => pair.Value is not null).Select(pair => $"{pair.Name[1..]} {Nested(pair.Value!)}")),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Nested(object value) => HasParts(value) || value is IEnumerable and not string ? $"({Describe(value)})" : Describe(value);

    private static bool HasParts(object value) =>
        value is CareerBreak or LateLifeCost or Annuity || (value is not (Enum or IEconomy) && value.GetType().Namespace == typeof(IEconomy).Namespace);
}
