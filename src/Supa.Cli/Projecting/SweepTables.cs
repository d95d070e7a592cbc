using Supa.Retirement;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Cli;

/// <summary>A sweep's variants, a row for each.</summary>
internal static class SweepTables
{
    /// <summary>A table for each statistic that <c>project</c> prints and that differs between the variants.</summary>
    public static Table[] ForReading(Variation[] variations, List<VariantResult> variants, RunOptions options)
    {
        var statistics = Statistics(variants).ToArray();
        bool Differs(ProjectResult statistic) => variants.Select(one => Find(one, statistic)).Distinct().Count() > 1;
        var shown = Array.FindAll(statistics, Differs) is [_, ..] differing ? differing : statistics;

        Table[] tables = [.. shown.Select(statistic => Of(statistic, variations, variants))];
        var leftOut = statistics.Except(shown).Select(statistic => statistic.Label).ToArray();
        tables[0] = tables[0].WithWarnings(Warnings(variants));
        tables[^1] = tables[^1]
            .WithNotes($"{options}, shared by all. Changes are from the first row. {OutcomeTables.ErrorNote}")
            .WithNotes(leftOut.Length > 0 ? [$"The same in every variant: {string.Join("; ", leftOut)}."] : []);
        return tables;
    }

    /// <summary>Every statistic and change, under its key in JSON.</summary>
    public static Table ForPrograms(Variation[] variations, List<VariantResult> variants)
    {
        var statistics = Statistics(variants).ToArray();
        var means = statistics.Where(statistic => variants.Any(one => one.Changes.ContainsKey(statistic.Key)));
        return Rows("Sweep", variations, variants)
            .ColumnForEach(statistics, statistic => statistic.Key, (one, statistic) => Find(one, statistic))
            .ColumnForEach(means, statistic => $"{statistic.Key}_change", (one, statistic) => Change(one, statistic))
            .WithWarnings(Warnings(variants));
    }

    private static Table<VariantResult> Of(
        ProjectResult statistic,
        Variation[] variations,
        List<VariantResult> variants
    )
    {
        // A label can name the year of its dollars, or a target, and either can be what is varied.
        string? LabelIn(VariantResult variant) => ResultIn(variant, statistic)?.Label;
        var hasOneLabel = variants.Select(LabelIn).OfType<string>().Distinct().Count() == 1;
        var rows = Rows(hasOneLabel ? statistic.Label : statistic.Key, variations, variants);
        var levels = (hasOneLabel ? rows : rows.Column("Statistic", LabelIn)).Column(
            "Value",
            one => Find(one, statistic),
            statistic.Format
        );
        return variants.Skip(1).Any(one => one.Changes.ContainsKey(statistic.Key))
            ? levels.Column("Change", one => one == variants[0] ? null : Change(one, statistic), statistic.Format)
            : levels;
    }

    // A statistic that a variant lacks has no format there.
    private static IEnumerable<ProjectResult> Statistics(List<VariantResult> variants) =>
        variants
            .SelectMany(one => one.Results)
            .GroupBy(result => result.Key, (_, alike) => alike.MaxBy(result => result.Format.Length)!);

    private static Table<VariantResult> Rows(string title, Variation[] variations, List<VariantResult> variants) =>
        Table
            .Of(title, variants)
            .ColumnForEach(variations.Index(), key => key.Item.Name, (one, key) => Cell(one.Values[key.Index].Value));

    // In full, since two values may differ only in a late digit.
    private static TableCell Cell(object value) => new(value, SettingText.Of(value));

    private static Estimate? Find(VariantResult variant, ProjectResult statistic) =>
        ResultIn(variant, statistic)?.Value;

    private static ProjectResult? ResultIn(VariantResult variant, ProjectResult statistic) =>
        Array.Find(variant.Results, result => result.Key == statistic.Key);

    private static Estimate? Change(VariantResult variant, ProjectResult statistic) =>
        variant.Changes.TryGetValue(statistic.Key, out var change) ? change : (Estimate?)null;

    private static IEnumerable<string> Warnings(List<VariantResult> variants)
    {
        var ofAll = variants[0]
            .Warnings.Where(warning => variants.All(one => one.Warnings.Contains(warning)))
            .ToArray();
        var ofSome =
            from variant in variants
            from warning in variant.Warnings.Except(ofAll)
            select $"With {ScenarioSweep.Label(variant.Values)}: {warning}";
        return ofAll.Concat(ofSome);
    }
}
