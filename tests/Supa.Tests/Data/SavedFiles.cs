using System.Text.Json.Nodes;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;

namespace Supa.Tests;

/// <summary>The files in Saved, which version 1.0 wrote or read. Users have such files, so these are never edited.</summary>
internal static class SavedFiles
{
    public static string[] Calibrated { get; } = [.. Directory.GetFiles(PathOf(""), "*.json").Select(file => Path.GetFileNameWithoutExtension(file)).Order(StringComparer.Ordinal)];

    public static string PathOf(string file) => Repository.PathOf($"tests/Supa.Tests/Data/Saved/{file}");

    public static JsonNode Json(string kind) => JsonNode.Parse(File.ReadAllText(PathOf($"{kind}.json")))!;

    /// <summary>Loads a calibration, and gives it as it would be saved again and some figures from using it.</summary>
    public static (Func<string> Save, IEnumerable<double> Figures) Open(string kind, string path) => kind switch
    {
        "supa" => Economy(Calibrations.LoadSupa(path), Calibrations.SupaFile),
        "butt-deng" => Economy(Calibrations.LoadButtDeng(path), Calibrations.ButtDengFile),
        "random-walk" => Economy(Calibrations.LoadRandomWalk(path), Calibrations.RandomWalkFile),
        "iaa92" => Economy(Calibrations.LoadIaa92(path), Calibrations.Iaa92File),
        "regime-switching" => Economy(Calibrations.LoadRegimeSwitching(path), Calibrations.RegimeSwitchingFile),
        "curve" => Curve(Calibrations.LoadCurve(path)),
        "mortality-shock-pool" => Pool(MortalityFiles.Pool.Read(InputFile.Open(path))),
        _ => Mortality(Calibrations.LoadMortality(path)),
    };

    private static (Func<string>, IEnumerable<double>) Economy<T>(T model, CalibrationFile<T> file)
        where T : class, IEconomy
    {
        var scenarios = model.Simulate(years: 3, paths: 16);
        _ = (model as Tables.ITabular)?.ToTable();
        return (() => file.Write(model), [.. model.Supplies.Select(series => scenarios.Moments(series).Mean.Value)]);
    }

    private static (Func<string>, IEnumerable<double>) Curve(Curves.FittedCurve curve) =>
        (() => Calibrations.CurveFile.Write(curve.Calibration), [.. curve.ToTable().Columns.SelectMany(column => column.Cells).Select(cell => cell.Value).OfType<double>()]);

    private static (Func<string>, IEnumerable<double>) Pool(ShockPool pool) => (() => MortalityFiles.Pool.Write(pool), [pool.Lognormal().Volatility]);

    private static (Func<string>, IEnumerable<double>) Mortality(IMortalityForecast mortality)
    {
        var member = Member.Graduate with { Age = 86, RetirementAge = 86, FinalAge = 89, Balance = 100_000 };
        return (() => MortalityFiles.Write(mortality), [mortality.DeathProbability(87, 2015), Projection.Run(member, Calibrations.Supa, mortality, paths: 16).AgeAtDeath.Mean.Value]);
    }
}
