using System.Text;
using System.Text.Json;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>The saved form of every kind of mortality. One that is built on another holds that one's whole file within its own.</summary>
internal static class MortalityFiles
{
    public static readonly CalibrationFile<ShockPool> Pool = new("mortality-shock-pool");

    private static readonly IKind[] Kinds =
    [
        new Kind<LeeCarter, LeeCarter>(Calibrations.LeeCarterFile.Kind, model => model, (saved, _) => saved.Checked()),
        new Kind<MortalityForecast, MortalityForecast>("mortality-forecast", model => model, (saved, _) => saved),
        new Kind<LifeTable, SavedLifeTable>("life-table", SavedLifeTable.Of, (saved, _) => saved.Restore()),
        new Kind<MortalityTable, SavedGrid>("mortality-table", model => SavedGrid.Of(model.Values), (saved, _) => new(saved.Restore())),
        new Kind<ImprovedTable, SavedImprovement>(
            "improved-life-table",
            model => new(SavedLifeTable.Of(model.Table), SavedGrid.Of(model.Scale.Rates), model.BaseYear),
            (saved, _) => saved.Table.Restore().Improved(new(saved.Scale.Restore()), saved.BaseYear)),
        new Kind<StressedMortality, SavedStress>("stressed-mortality", model => new(Nested(model.Basis), model.Factor), (saved, open) => open(saved.Basis).Stressed(saved.Factor)),
        new Kind<SplicedMortality, SavedSplice>("spliced-mortality", model => new(Nested(model.Younger), Nested(model.Older)), (saved, open) => open(saved.Older).WithYoungerAges(open(saved.Younger))),
        new Kind<BootstrapForecast, SavedBootstrap>("mortality-bootstrap", model => new(model.Central, model.Refits, model.Warnings), (saved, _) => new(saved.Central, saved.Refits, saved.Warnings)),
        new Kind<MortalityOverlay, SavedOverlay>("mortality-overlay", SavedOverlay.Of, (saved, open) => open(saved.Central).Overlay(saved.Shocks(), saved.FirstYear, saved.Structure)),
    ];

    private interface IKind
    {
        string Name { get; }

        string? TryWrite(IMortality mortality);

        IMortalityForecast Read(InputFile file);
    }

    public static string Write(IMortality mortality) => Kinds.Select(kind => kind.TryWrite(mortality)).FirstOrDefault(text => text is not null)
        ?? throw Guard.Error($"{mortality.Name} is of a type that the kit cannot save. Save a MortalityTable of its death probabilities.");

    public static IMortalityForecast Read(InputFile file)
    {
        var name = CalibrationFile.Open(file).Kind;
        return Kinds.FirstOrDefault(kind => kind.Name == name)?.Read(file)
            ?? throw Guard.Error($"{file.Name} holds a calibration of kind '{name}', where mortality is needed: {string.Join(", ", Kinds.Select(kind => $"'{kind.Name}'"))}. Choose another file.");
    }

    private static JsonElement Nested(IMortality mortality) => JsonSerializer.Deserialize<JsonElement>(Write(mortality));

    private static bool HasNullItem(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Array => element.EnumerateArray().Any(item => item.ValueKind == JsonValueKind.Null || HasNullItem(item)),
        JsonValueKind.Object => element.EnumerateObject().Any(property => property.Name != "cells" && HasNullItem(property.Value)),
        _ => false,
    };

    private sealed record Kind<TModel, TSaved>(string Name, Func<TModel, TSaved> Save, Func<TSaved, Func<JsonElement, IMortalityForecast>, TModel> Restore) : IKind
        where TModel : IMortalityForecast
        where TSaved : class
    {
        public string? TryWrite(IMortality mortality) => mortality is TModel model ? new CalibrationFile<TSaved>(Name).Write(Save(model)) : null;

        public IMortalityForecast Read(InputFile file)
        {
            // The serialiser checks for null everywhere but in lists.
            Guard.Require(!HasNullItem(CalibrationFile.Open(file).Model), $"{file.Name} has a null in one of its lists. Restore it, or fit and save the model again.");
            var saved = new CalibrationFile<TSaved>(Name).Read(file);
            try
            {
                return Restore(saved, part => MortalityFiles.Read(new(file.Name, Encoding.UTF8.GetBytes(part.GetRawText()))));
            }
            catch (InputException error) when (!error.Message.StartsWith(file.Name, StringComparison.Ordinal))
            {
                throw Guard.Error($"{file.Name}: {error.Message}");
            }
        }
    }

    private sealed record SavedLifeTable(string Name, int FirstAge, IReadOnlyList<double> DeathProbabilities, IReadOnlyList<string> Warnings)
    {
        public static SavedLifeTable Of(LifeTable table) => new(table.Name, table.Ages.First, [.. table.Ages.Select(table.DeathProbability)], table.Warnings);

        public LifeTable Restore() => LifeTable.FromDeathProbabilities(Name, FirstAge, DeathProbabilities).WithWarnings(Warnings);
    }

    // The cells run through the years within each age, with null for a gap.
    private sealed record SavedGrid(string Name, Ages Ages, Years Years, IReadOnlyList<double?> Cells, IReadOnlyList<string> Warnings)
    {
        public static SavedGrid Of(AgeYearValues grid) => new(grid.Name, grid.Ages, grid.Years, [.. grid.Ages.SelectMany(age => grid.Years.Select(year => (double?)grid[age, year]))], grid.Warnings);

        public AgeYearValues Restore() => Cells.Count == Ages.Count * Years.Count
            ? new(Name, Ages, Years, (age, year) => Cells[RateSimulation.Place(Ages, Years, age, year)] ?? double.NaN, Warnings)
            : throw Guard.Error($"{Name} does not have one cell for each of its ages and years. Save it again.");
    }

    private sealed record SavedImprovement(SavedLifeTable Table, SavedGrid Scale, int BaseYear);

    private sealed record SavedStress(JsonElement Basis, double Factor);

    private sealed record SavedSplice(JsonElement Younger, JsonElement Older);

    private sealed record SavedBootstrap(MortalityForecast Central, IReadOnlyList<MortalityForecast> Refits, IReadOnlyList<string> Warnings);

    private sealed record SavedResampling(ShockPool Pool, int BlockYears, bool Recentred);

    private sealed record SavedLognormal(double Volatility, IReadOnlyList<string> Warnings);

    private sealed record SavedOverlay(JsonElement Central, int FirstYear, ShockStructure Structure, SavedResampling? Bootstrap, SavedLognormal? Lognormal)
    {
        public static SavedOverlay Of(MortalityOverlay overlay) => new(
            Nested(overlay.Central),
            overlay.FirstYear,
            overlay.Structure,
            overlay.Shocks is BootstrapShocks bootstrap ? new(bootstrap.Pool, bootstrap.BlockYears, bootstrap.Recentred) : null,
            overlay.Shocks is LognormalShocks lognormal ? new(lognormal.Volatility, lognormal.Warnings) : null);

        public MortalityShocks Shocks() => (Bootstrap, Lognormal) switch
        {
            ({ } bootstrap, null) => bootstrap.Pool.Bootstrap(bootstrap.BlockYears, bootstrap.Recentred),
            (null, { } lognormal) => new LognormalShocks(lognormal.Volatility, lognormal.Warnings),
            _ => throw Guard.Error($"The overlay needs bootstrap or lognormal shocks, and not both. Save it again."),
        };
    }
}
