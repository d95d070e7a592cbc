using Supa.Data;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Cli;

/// <summary>One variant's results, with the change in each mean from the first variant's.</summary>
internal sealed record VariantResult(
    TomlOverride[] Values,
    ProjectResult[] Results,
    Dictionary<string, Estimate> Changes,
    IReadOnlyList<string> Warnings,
    RunRecord Record
);

/// <summary>Runs a scenario file's variants on shared scenarios, and keeps only their statistics.</summary>
internal static class ScenarioSweep
{
    // An outcome holds up to about 130 bytes for each path, so this keeps a batch under 500 MB.
    private const int MostPathsInBatch = 4_000_000;

    private const string OtherDollars =
        "It starts in another year than the first variant, so its real amounts and their changes mix two years' dollars.";

    public static string Label(TomlOverride[] values) =>
        string.Join(", ", values.Select(one => $"{one.Key} = {SettingText.Of(one.Value)}"));

    /// <summary>Every variant is read and checked before any is run.</summary>
    public static Scenario[] Read(string path, TomlOverride[][] grid, DataFolder data)
    {
        var file = InputFile.Open(path);
        var folder = ScenarioReader.FolderOf(path);
        var scenarios = new Scenario[grid.Length];
        foreach (var (index, values) in grid.Index())
        {
            var read = Naming(values, () => ScenarioReader.Read(file, folder, data, values));

            // Stored paths are large, so variants that leave the economy alone hold one copy.
            var keepsEconomy =
                index > 0 && !values.Any(one => one.Key.StartsWith("economy", StringComparison.OrdinalIgnoreCase));
            scenarios[index] = keepsEconomy ? read with { Economy = scenarios[0].Economy } : read;
        }

        return scenarios;
    }

    public static List<VariantResult> Run(Scenario[] scenarios, TomlOverride[][] grid, RunOptions options)
    {
        options.Validate();
        List<VariantResult> variants = [];
        ProjectResult[]? baseline = null;
        foreach (var batch in scenarios.Chunk(Math.Max(1, MostPathsInBatch / options.Paths)))
        {
            var progress = new PartProgress(options.Progress, variants.Count, batch.Length, scenarios.Length);
            var ofBatch = options with { Progress = progress };

            // A question can make an outcome keep every year, so each is let go as soon as it is read.
            Queue<Outcome> outcomes = new(Together(batch, grid[variants.Count..], ofBatch));
            foreach (var scenario in batch)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                var outcome = outcomes.Dequeue();
                var values = grid[variants.Count];
                var results = Naming(values, () => ProjectResult.Of(outcome, scenario.Questions));
                baseline ??= results;
                ProjectResult[] figures = [.. results.Select(result => result with { Paths = null })];
                var hasOtherDollars = outcome.Member.StartYear != scenarios[0].Household.Member.StartYear;
                string[] warnings = hasOtherDollars ? [.. outcome.Warnings, OtherDollars] : [.. outcome.Warnings];
                variants.Add(new(values, figures, Changes(baseline, results), warnings, outcome.Record));
            }
        }

        return variants;
    }

    private static Outcome[] Together(Scenario[] batch, TomlOverride[][] grid, RunOptions options)
    {
        try
        {
            return Outcome.Together([.. batch.Select(one => (one.Plan(), options))]);
        }
        catch (InputException)
        {
            // Only running them one by one shows whose error it is.
            foreach (var (scenario, values) in batch.Zip(grid))
            {
                Naming(values, () => Outcome.Of(scenario.Plan(), options with { Progress = null }));
            }

            throw;
        }
    }

    private static Dictionary<string, Estimate> Changes(ProjectResult[] baseline, ProjectResult[] results)
    {
        var changes =
            from before in baseline
            join after in results on before.Key equals after.Key
            where before.Paths is not null && after.Paths is not null
            select (after.Key, Comparison.Change(before.Paths!, after.Paths!));
        return changes.ToDictionary();
    }

    private static T Naming<T>(TomlOverride[] values, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException error)
        {
            throw Guard.Error($"With {Label(values)}: {error.Message}");
        }
    }

    private sealed class PartProgress(IProgress<double>? whole, int before, int size, int total) : IProgress<double>
    {
        public void Report(double value) => whole?.Report((before + (value * size)) / total);
    }
}
