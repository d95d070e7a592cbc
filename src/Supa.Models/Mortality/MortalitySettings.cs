using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Mortality;

internal static class MortalitySettings
{
    /// <summary>The mortality's name and settings, for a run's record.</summary>
    public static IEnumerable<Setting> Settings(this IMortality mortality, string owner = "Mortality") =>
        Named(owner, mortality.Name, mortality);

    /// <summary>An input's name under <paramref name="owner"/>, and then each of its settings beneath that.</summary>
    public static IEnumerable<Setting> Named(string owner, string name, object input) =>
        Setting.Of(owner, input).Where(setting => setting.Name != $"{owner}.Name").Prepend(new(owner, name));

    /// <summary>The record of a simulation whose only model is this mortality.</summary>
    public static RunRecord RecordOf(
        this IMortality mortality,
        string method,
        RunOptions options,
        params Setting[] arguments
    ) => new(options, [new("Simulation", method), .. arguments, .. mortality.Settings()], mortality.Sources);
}
