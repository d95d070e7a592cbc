using Supa.Simulation;

namespace Supa.Mortality;

internal static class MortalitySettings
{
    /// <summary>The mortality's name and settings, for a run's record.</summary>
    public static IEnumerable<Setting> Settings(this IMortality mortality, string owner = "Mortality") =>
        Setting.Of(owner, mortality).Where(setting => setting.Name != $"{owner}.Name").Prepend(new(owner, mortality.Name));
}
