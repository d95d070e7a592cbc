using Supa.Mortality;
using static Supa.Data.SavedMortality;

namespace Supa.Data;

/// <summary>
/// Writes and reads every kind of mortality, each in one of the forms of <see cref="SavedMortality"/>.
/// </summary>
internal static class MortalityFiles
{
    public static readonly CalibrationFile<ShockPool> Pool = new("mortality-shock-pool");

    private static readonly IKind[] Kinds =
    [
        new Kind<LeeCarter, LeeCarter>(Calibrations.LeeCarterFile.Kind, model => model, (saved, _) => saved.Checked()),
        new Kind<MortalityForecast, MortalityForecast>("mortality-forecast", model => model, (saved, _) => saved)
        {
            Suits = model => model.Offset is null,
        },
        new Kind<LifeTable, TableByAge>("life-table", TableByAge.Of, (saved, _) => saved.Restore()),
        new Kind<MortalityTable, TableByYear>(
            "mortality-table",
            model => TableByYear.Of(model.Values),
            (saved, _) => new(saved.Restore())
        ),
        new Kind<ImprovedTable, Improvement>("improved-life-table", Improvement.Of, (saved, _) => saved.Restore()),
        new Kind<StressedMortality, Stress>("stressed-mortality", Stress.Of, (saved, file) => saved.Restore(file)),
        new Kind<SplicedMortality, Splice>("spliced-mortality", Splice.Of, (saved, file) => saved.Restore(file)),
        new Kind<BootstrapForecast, Bootstrap>("mortality-bootstrap", Bootstrap.Of, (saved, file) =>
            saved.Restore(file)
        ),
        new Kind<MortalityOverlay, Overlay>("mortality-overlay", Overlay.Of, (saved, file) => saved.Restore(file)),
        new Kind<MortalityForecast, Relative>("offset-mortality", Relative.Of, (saved, file) => saved.Restore(file)),
        new Kind<CombinedMortality, Combination>("combined-mortality", Combination.Of, (saved, file) =>
            saved.Restore(file)
        ),
    ];

    private interface IKind
    {
        string Name { get; }

        /// <summary>Null for mortality of another kind.</summary>
        string? TryWrite(IMortality mortality);

        IMortalityForecast Read(InputFile file);
    }

    public static string Write(IMortality mortality) =>
        Kinds.Select(kind => kind.TryWrite(mortality)).FirstOrDefault(text => text is not null)
        ?? throw Guard.Error(
            $"{mortality.Name} is of a type that the kit cannot save. "
                + $"Save a MortalityTable of its death probabilities."
        );

    public static IMortalityForecast Read(InputFile file)
    {
        var name = CalibrationFile.Open(file).Kind;
        if (Array.Find(Kinds, kind => kind.Name == name) is { } found)
        {
            return found.Read(file);
        }

        var known = string.Join(", ", Kinds.Select(kind => $"'{kind.Name}'"));
        throw Guard.Error(
            $"{file.Name} holds a calibration of kind '{name}', where mortality is needed: {known}. "
                + $"Choose another file."
        );
    }

    private sealed record Kind<TModel, TSaved>(
        string Name,
        Func<TModel, TSaved> Save,
        Func<TSaved, InputFile, TModel> Restore
    ) : IKind
        where TModel : IMortalityForecast
        where TSaved : class
    {
        private readonly CalibrationFile<TSaved> form = new(Name);

        public Func<TModel, bool> Suits { get; init; } = _ => true;

        public string? TryWrite(IMortality mortality) =>
            mortality is TModel model && Suits(model) ? form.Write(Save(model)) : null;

        public IMortalityForecast Read(InputFile file)
        {
            var saved = form.Read(file);
            try
            {
                return Restore(saved, file);
            }
            catch (InputException error) when (!error.Message.StartsWith(file.Name, StringComparison.Ordinal))
            {
                throw Guard.Error($"{file.Name}: {error.Message}");
            }
        }
    }
}
