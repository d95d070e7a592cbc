using Supa.Simulation;

namespace Supa.Economy;

/// <summary>What can be done with any economy.</summary>
public static class Economies
{
    /// <summary>Scenarios for looking at the economy by itself. Each series is simulated when it is asked for.</summary>
    public static Scenarios Simulate(this IEconomy economy, int years, int paths = 10_000, int seed = 1) => new(economy, years, new(paths, seed));

    /// <summary>Scenarios, with control over threads, progress and cancellation.</summary>
    public static Scenarios Simulate(this IEconomy economy, int years, RunOptions options) => new(economy, years, options);

    /// <summary>The economy's name and settings, for a run's record.</summary>
    internal static IEnumerable<Setting> Settings(this IEconomy economy)
    {
        // A fit only describes where the settings came from.
        var assumed = Setting.Of("Economy", economy).Where(setting => setting is not ({ Value: EconomyFit } or { Name: "Economy.Name" }));
        return assumed.Prepend(new("Economy", economy.Name));
    }

    /// <summary>Refuses an economy that lacks a series which <paramref name="user"/> needs, naming the series.</summary>
    internal static void Require(this IEconomy economy, string user, params IEnumerable<Series> needed)
    {
        var missing = string.Join(", ", needed.Except(economy.Supplies).Select(series => series.Key()));
        var supplied = string.Join(", ", economy.Supplies.Select(series => series.Key()));
        Guard.Require(missing.Length == 0, $"{user} needs {missing}, which the {economy.Name} economy does not supply. Use another economy, or only these series: {supplied}.");
    }
}
