using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Supa.Mortality;

namespace Supa.Data;

/// <summary>
/// The saved forms of mortality, whose property names are the files' keys. One that is built on another holds that
/// one's whole file within its own.
/// </summary>
internal static class SavedMortality
{
    private static JsonElement Nest(IMortality part) =>
        JsonSerializer.Deserialize<JsonElement>(MortalityFiles.Write(part));

    private static IMortalityForecast Unnest(JsonElement part, InputFile whole) =>
        MortalityFiles.Read(new(whole.Name, Encoding.UTF8.GetBytes(part.GetRawText())));

    /// <summary>
    /// A form that had no sources in release 1.0.0. The key is left out where there are none, so such a file is saved
    /// again unchanged.
    /// </summary>
    internal abstract record WithOptionalSources
    {
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public IReadOnlyList<DataSource>? Sources
        {
            get;
            init => field = value is [] ? null : value;
        }
    }

    internal sealed record TableByAge(
        string Name,
        int FirstAge,
        IReadOnlyList<double> DeathProbabilities,
        IReadOnlyList<string> Warnings
    ) : WithOptionalSources
    {
        public static TableByAge Of(LifeTable table)
        {
            double[] q = [.. table.Ages.Select(table.DeathProbability)];
            return new(table.Name, table.Ages.First, q, table.Warnings) { Sources = table.Sources };
        }

        public LifeTable Restore()
        {
            var table = LifeTable.FromDeathProbabilities(Name, FirstAge, DeathProbabilities);
            return table.WithWarnings(Warnings).WithSources(Sources ?? []);
        }
    }

    /// <summary>The cells run through the years within each age, with null for a gap.</summary>
    internal sealed record TableByYear(
        string Name,
        Ages Ages,
        Years Years,
        IReadOnlyList<double?> Cells,
        IReadOnlyList<string> Warnings
    ) : WithOptionalSources
    {
        public static TableByYear Of(AgeYearValues grid)
        {
            double?[] cells = [.. grid.CellsAndGaps.Select(cell => cell.Value)];
            return new(grid.Name, grid.Ages, grid.Years, cells, grid.Warnings) { Sources = grid.Sources };
        }

        public AgeYearValues Restore()
        {
            Guard.Require(
                Cells.Count == Ages.Count * Years.Count,
                $"{Name} does not have one cell for each of its ages and years. Save it again."
            );
            double Cell(int age, int year) => Cells[AgeYearValues.Place(Ages, Years, age, year)] ?? double.NaN;
            return new(Name, Ages, Years, Cell, Warnings) { Sources = Sources ?? [] };
        }
    }

    internal sealed record Improvement(TableByAge Table, TableByYear Scale, int BaseYear)
    {
        public static Improvement Of(ImprovedTable model) =>
            new(TableByAge.Of(model.Table), TableByYear.Of(model.Scale.Rates), model.BaseYear);

        public ImprovedTable Restore() => Table.Restore().Improved(new(Scale.Restore()), BaseYear);
    }

    internal sealed record Stress(JsonElement Basis, double Factor)
    {
        public static Stress Of(StressedMortality model) => new(Nest(model.Basis), model.Factor);

        public StressedMortality Restore(InputFile file) => Unnest(Basis, file).Stressed(Factor);
    }

    internal sealed record Splice(JsonElement Younger, JsonElement Older)
    {
        public static Splice Of(SplicedMortality model) => new(Nest(model.Younger), Nest(model.Older));

        public SplicedMortality Restore(InputFile file) => Unnest(Older, file).WithYoungerAges(Unnest(Younger, file));
    }

    internal sealed record Bootstrap(
        MortalityForecast Central,
        IReadOnlyList<MortalityForecast> Refits,
        IReadOnlyList<string> Warnings
    )
    {
        /// <summary>The offset that all the forecasts share, if they have one.</summary>
        [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
        public JsonElement? Offset { get; init; }

        public static Bootstrap Of(BootstrapForecast model) =>
            new(model.Central, model.Refits, model.Warnings)
            {
                Offset = model.Central.Offset is { } offset ? Nest(offset) : null,
            };

        public BootstrapForecast Restore(InputFile file)
        {
            var offset = Offset is { } nested ? Unnest(nested, file) : null;
            return new(Central.Over(offset), Refits.Select(refit => refit.Over(offset)), Warnings);
        }
    }

    internal sealed record Relative(MortalityForecast Forecast, JsonElement Offset)
    {
        public static Relative Of(MortalityForecast model) => new(model, Nest(model.Offset!));

        public MortalityForecast Restore(InputFile file) => Forecast.Over(Unnest(Offset, file));
    }

    internal sealed record Combination(
        IReadOnlyList<JsonElement> Members,
        IReadOnlyList<double> Weights,
        IReadOnlyList<string> Warnings
    )
    {
        public static Combination Of(CombinedMortality model) =>
            new([.. model.Members.Select(Nest)], model.Weights, model.Warnings);

        public CombinedMortality Restore(InputFile file) =>
            new(Members.Select(member => Unnest(member, file)), Weights, Warnings);
    }

    internal sealed record Overlay(
        JsonElement Central,
        int FirstYear,
        ShockStructure Structure,
        Resampled? Bootstrap,
        Lognormal? Lognormal
    )
    {
        public static Overlay Of(MortalityOverlay model)
        {
            var resampled = model.Shocks is BootstrapShocks pooled ? Resampled.Of(pooled) : null;
            var lognormal = model.Shocks is LognormalShocks normal ? Lognormal.Of(normal) : null;
            return new(Nest(model.Central), model.FirstYear, model.Structure, resampled, lognormal);
        }

        public MortalityOverlay Restore(InputFile file) =>
            Unnest(Central, file).Overlay(Shocks(), FirstYear, Structure);

        private MortalityShocks Shocks() =>
            (Bootstrap, Lognormal) switch
            {
                ({ } resampled, null) => resampled.Restore(),
                (null, { } lognormal) => lognormal.Restore(),
                _ => throw Guard.Error(
                    $"The overlay needs bootstrap or lognormal shocks, and not both. Save it again."
                ),
            };
    }

    internal sealed record Resampled(ShockPool Pool, int BlockYears, bool Recentred)
    {
        public static Resampled Of(BootstrapShocks shocks) => new(shocks.Pool, shocks.BlockYears, shocks.Recentred);

        public BootstrapShocks Restore() => Pool.Bootstrap(BlockYears, Recentred);
    }

    internal sealed record Lognormal(double Volatility, IReadOnlyList<string> Warnings) : WithOptionalSources
    {
        public static Lognormal Of(LognormalShocks shocks) =>
            new(shocks.Volatility, shocks.Warnings) { Sources = shocks.Sources };

        public LognormalShocks Restore() => new(Volatility, Warnings) { Sources = Sources ?? [] };
    }
}
