using System.Diagnostics.CodeAnalysis;
using Supa.Economy;
using Supa.Mortality;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Data;

/// <summary>Everything that a retirement projection needs, as a scenario file gives it.</summary>
/// <param name="Household">The member or couple.</param>
/// <param name="Economy">The economy.</param>
/// <param name="Mortality">
/// The member's mortality. It may be null if each member has their own, or a set age at death.
/// </param>
/// <param name="Options">The paths and seed.</param>
/// <param name="Questions">What to report beyond the standard statistics. Null asks for nothing more.</param>
public sealed record Scenario(
    Household Household,
    IEconomy Economy,
    [AllowNull] IMortality Mortality,
    RunOptions Options,
    [AllowNull] ScenarioQuestions Questions
)
{
    /// <summary>The SUPA case study's member on the 2014 schedule, with the bundled calibrations.</summary>
    public static Scenario Default =>
        new(
            Member.Graduate,
            Calibrations.Supa,
            Calibrations.LeeCarter(Sex.Male),
            new(Paths: 10_000, Seed: 2014),
            new()
        );

    /// <summary>The member or couple.</summary>
    public Household Household
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Household);

    /// <summary>The economy.</summary>
    public IEconomy Economy
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Economy);

    /// <summary>The member's mortality. It may be null if each member has their own, or a set age at death.</summary>
    [AllowNull]
    public IMortality Mortality { get; init; } = Mortality;

    /// <summary>The paths and seed.</summary>
    public RunOptions Options
    {
        get;
        init => field = Guard.NotNull(value);
    } = Guard.NotNull(Options);

    /// <summary>What to report beyond the standard statistics.</summary>
    [AllowNull]
    public ScenarioQuestions Questions
    {
        get;
        init => field = value ?? new();
    } = Questions ?? new();

    /// <summary>
    /// What was unlikely in the scenario file, such as a fee of 15%. It was used as written, and <see cref="Run"/>
    /// repeats these among its outcome's warnings.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = Frozen.List<string>([]);

    /// <summary>Reads a TOML scenario file. Whatever it leaves out is as in <see cref="Default"/>.</summary>
    /// <exception cref="InputException">
    /// The file, or one that it names, cannot be read, or a key is unknown or out of range.
    /// </exception>
    public static Scenario Read(string path)
    {
        var file = InputFile.Open(Guard.NotNull(path));
        return ScenarioReader.Read(file, ScenarioReader.FolderOf(path));
    }

    /// <summary>Runs the projection.</summary>
    /// <exception cref="InputException">It is refused, as <see cref="Projection"/> describes.</exception>
    public Outcome Run() => Outcome.Of(Plan(), Options);

    internal LifecyclePlan Plan() => new(Household, Economy, Mortality) { Doubts = Warnings };
}
