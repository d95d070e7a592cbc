using Supa.Economy;

namespace Supa.Data;

/// <summary>
/// Reads a scenario file's economy. Each model asks only for its own keys, so that any other is refused.
/// </summary>
internal sealed class ScenarioEconomyReader(TomlSection section, string folder)
{
    private const string Calibration = "calibration";

    public IEconomy Read()
    {
        var saved = OpenCalibration();
        Func<IEconomy> supa = () => Started(Load(saved, Calibrations.SupaFile) ?? Calibrations.Supa);
        Func<IEconomy> buttDeng = () => Load(saved, Calibrations.ButtDengFile) ?? ButtDengModel.Published;
        var savedKind = saved is null ? null : section.Checked(Calibration, () => CalibrationFile.Open(saved).Kind);
        var build = section.Choice(
            "model",
            savedKind == Calibrations.ButtDengFile.Kind ? buttDeng : supa,
            ("supa", supa),
            ("butt-deng", buttDeng),
            ("supa-today", () => Started(Calibrations.SupaToday)),
            ("supa-long-history", () => Started(Calibrations.SupaLongHistory)),
            ("scenarios", ReadScenarios),
            ("treasury", () => ButtDengModel.Treasury),
            ("fixed", ReadFixed)
        );
        return build();
    }

    private InputFile? OpenCalibration()
    {
        if (section.Text(Calibration) is not { } path)
        {
            return null;
        }

        var file = section.Checked(Calibration, () => InputFile.Open(Path.Combine(folder, path)));
        if (section.Text("model")?.ToLowerInvariant() is not (null or "supa" or "butt-deng"))
        {
            const string remedy = "Remove it, or change the model.";
            throw section.Error(Calibration, $"is used only by the models \"supa\" and \"butt-deng\". {remedy}");
        }

        return file;
    }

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

        var isLongRun = section.Choice("start", false, ("last-observation", false), ("long-run", true));
        return isLongRun ? model.LongRunState : last;
    }
}
