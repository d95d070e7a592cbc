using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Data;

/// <summary>Everything that a retirement projection needs, as a scenario file gives it.</summary>
/// <param name="Household">The member or couple.</param>
/// <param name="Economy">The economy.</param>
/// <param name="Mortality">The member's mortality.</param>
/// <param name="Options">The paths and seed.</param>
/// <param name="Questions">What to report beyond the standard statistics.</param>
public sealed record Scenario(Household Household, IEconomy Economy, IMortality Mortality, RunOptions Options, ScenarioQuestions Questions)
{
    /// <summary>The SUPA case study's member on the 2014 schedule, with the bundled calibrations.</summary>
    public static Scenario Default => new(Member.Graduate, Calibrations.Supa, Calibrations.LeeCarter(Sex.Male), new(10_000, 2014), new());

    /// <summary>Reads a TOML scenario file. Whatever it leaves out is as in <see cref="Default"/>.</summary>
    public static Scenario Read(string path) => ScenarioReader.Read(InputFile.Open(path), Path.GetDirectoryName(Path.GetFullPath(path))!);

    /// <summary>Runs the projection.</summary>
    public Outcome Run() => Projection.Run(Household, Economy, Mortality, Options);
}
