using System.Text.Json.Nodes;
using Supa.Curves;
using Supa.Data;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Tables;

namespace Supa.Tests;

/// <summary>A loaded calibration as it would be saved again, and some figures from using it.</summary>
internal sealed record OpenedCalibration(Func<string> Save, IEnumerable<double> Figures);

/// <summary>
/// The files in Saved, which version 1.0 wrote or read. Users have such files, so these are never edited.
/// SavedLater has a file of each kind that has been added since.
/// </summary>
internal static class SavedFiles
{
    public static string[] Calibrated { get; } =
    [
        .. Directory
            .GetFiles(PathOf(""), "*.json")
            .Concat(Directory.GetFiles(Later(""), "*.json"))
            .Select(file => Path.GetFileNameWithoutExtension(file))
            .Order(StringComparer.Ordinal),
    ];

    public static string PathOf(string file) =>
        File.Exists(Later(file)) ? Later(file) : Repository.PathOf($"tests/Supa.Tests/Data/Saved/{file}");

    public static JsonNode Json(string kind) => JsonNode.Parse(File.ReadAllText(PathOf($"{kind}.json")))!;

    public static OpenedCalibration Open(string kind, string path) =>
        kind switch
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

    private static string Later(string file) => Repository.PathOf($"tests/Supa.Tests/Data/SavedLater/{file}");

    private static OpenedCalibration Economy<T>(T model, CalibrationFile<T> file)
        where T : class, IEconomy
    {
        var scenarios = model.Simulate(years: 3, paths: 16);
        _ = (model as ITabular)?.ToTable();
        return new(() => file.Write(model), [.. model.Supplies.Select(series => scenarios.Moments(series).Mean.Value)]);
    }

    private static OpenedCalibration Curve(FittedCurve curve)
    {
        var values = curve.ToTable().Columns.SelectMany(column => column.Cells).Select(cell => cell.Value);
        return new(() => Calibrations.CurveFile.Write(curve.Calibration), [.. values.OfType<double>()]);
    }

    private static OpenedCalibration Pool(ShockPool pool) =>
        new(() => MortalityFiles.Pool.Write(pool), [pool.Lognormal().Volatility]);

    private static OpenedCalibration Mortality(IMortalityForecast mortality)
    {
        var member = Member.Graduate with { Age = 86, RetirementAge = 86, FinalAge = 89, Balance = 100_000 };
        var deathProbability = mortality.DeathProbability(87, 2015);
        var outcome = Projection.Run(member, Calibrations.Supa, mortality, paths: 16);
        return new(() => MortalityFiles.Write(mortality), [deathProbability, outcome.AgeAtDeath.Mean.Value]);
    }
}
