using Supa.Economy;

namespace Supa.Data;

/// <summary>
/// Reads a scenario file's economy. Each model asks only for its own keys, so that any other is refused.
/// </summary>
internal sealed class ScenarioEconomyReader(TomlSection section, string folder)
{
    private const string Calibration = "calibration";

    private static readonly string[] SavedKinds = ["supa", "butt-deng", "random-walk", "iaa92", "regime-switching"];

    public IEconomy Read()
    {
        var saved = OpenCalibration();
        (string Word, Func<IEconomy> Build)[] models =
        [
            ("supa", () => Started(Load(saved, Calibrations.SupaFile) ?? Calibrations.Supa)),
            ("butt-deng", () => Load(saved, Calibrations.ButtDengFile) ?? ButtDengModel.Published),
            ("random-walk", () => Load(saved, Calibrations.RandomWalkFile)?.Checked() ?? RandomWalkModel.Published),
            ("iaa92", () => Started(Load(saved, Calibrations.Iaa92File) ?? Iaa92Model.Published)),
            ("regime-switching", () =>
                Completed(Load(saved, Calibrations.RegimeSwitchingFile) ?? RegimeSwitchingModel.Published)
            ),
            ("supa-today", () => Started(Calibrations.SupaToday)),
            ("supa-long-history", () => Started(Calibrations.SupaLongHistory)),
            ("scenarios", ReadScenarios),
            ("treasury", () => ButtDengModel.Treasury),
            ("fixed", ReadFixed),
        ];

        var kind = saved is null ? "supa" : section.Checked(Calibration, () => CalibrationFile.Open(saved).Kind);
        if (!SavedKinds.Contains(kind))
        {
            throw section.Error(
                Calibration,
                $"holds a calibration of kind '{kind}', not an economy. Choose another file."
            );
        }

        var build = section.Choice("model", Array.Find(models, model => model.Word == kind).Build, models);
        return WithFixedSeries(build());
    }

    private InputFile? OpenCalibration()
    {
        if (section.Text(Calibration) is not { } path)
        {
            return null;
        }

        var file = section.Checked(Calibration, () => InputFile.Open(Path.Combine(folder, path)));
        if (section.Text("model") is { } model && !SavedKinds.Contains(model, StringComparer.OrdinalIgnoreCase))
        {
            var kinds = string.Join(", ", SavedKinds.Select(kind => $"\"{kind}\""));
            throw section.Error(Calibration, $"is used only by the models {kinds}. Remove it, or change the model.");
        }

        return file;
    }

    private IEconomy WithFixedSeries(IEconomy economy)
    {
        if (section.Section("fixed") is not { } given)
        {
            return economy;
        }

        (Series, double)[] rates =
        [
            .. from series in Enum.GetValues<Series>()
            let rate = given.Number(series.Key())
            where rate is not null
            select (series, rate.Value),
        ];
        return rates.Length == 0 ? economy : section.Checked("fixed", () => economy.WithFixed(rates));
    }

    private RegimeSwitchingModel Completed(RegimeSwitchingModel model) =>
        model with
        {
            DividendYield = section.Number("dividend_yield") ?? model.DividendYield,
            CashMargin = section.Number("cash_margin") ?? model.CashMargin,
            LevelReversion = section.Number("level_reversion") ?? model.LevelReversion,
            BondTerm = section.Integer("bond_term") ?? model.BondTerm,
        };

    private Iaa92Model Started(Iaa92Model model) =>
        model with
        {
            BondTerm = section.Integer("bond_term") ?? model.BondTerm,
            StartingState = StartsInLongRun() ? model.LongRunState : model.StartingState,
        };

    private bool StartsInLongRun() => section.Choice("start", false, ("last-observation", false), ("long-run", true));

    private T? Load<T>(InputFile? saved, CalibrationFile<T> kind)
        where T : class => saved is null ? null : section.Checked(Calibration, () => kind.Read(saved));

    private ScenarioSet ReadScenarios()
    {
        var file = section.Text("file") ?? throw section.Missing("file");
        return ScenarioSets.Read(Path.Combine(folder, file));
    }

    private FixedEconomy ReadFixed()
    {
        return FixedEconomy.FromYearlyRates(Rate("prices"), Rate("wages"), Rate("returns"));

        double Rate(string key) => section.Number(key) ?? throw section.Missing(key);
    }

    private SupaModel Started(SupaModel model) =>
        model with
        {
            CorrelatedShocks = section.Choice(
                "shocks",
                model.CorrelatedShocks,
                ("independent", false),
                ("correlated", true)
            ),
            StartingState = ReadStart(model),
        };

    private SupaState ReadStart(SupaModel model)
    {
        var last = model.StartingState;
        if (section.Raw("start") is TomlSection given)
        {
            return new(
                given.Number("price_inflation") ?? last.PriceInflation,
                given.Number("long_rate") ?? last.LongRate,
                given.Number("short_rate") ?? last.ShortRate,
                given.Number("dividend_yield") ?? last.DividendYield
            );
        }

        return StartsInLongRun() ? model.LongRunState : last;
    }
}
