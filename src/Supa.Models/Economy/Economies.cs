using Supa.Simulation;

namespace Supa.Economy;

/// <summary>What can be done with any economy.</summary>
public static class Economies
{
    private const string HowToFix =
        "WithFixed, or [economy.fixed] in a scenario file, holds a missing series at a set rate.";

    /// <summary>
    /// Scenarios for looking at the economy by itself. Each series is simulated when it is asked for.
    /// </summary>
    /// <exception cref="InputException">The years are not from 1 to 500, or the paths from 1 to 50 million.</exception>
    public static Scenarios Simulate(this IEconomy economy, int years, int paths = 10_000, int seed = 1) =>
        economy.Simulate(years, new RunOptions(paths, seed));

    /// <summary>Scenarios, with control over threads, progress and cancellation.</summary>
    /// <exception cref="InputException">The years are not from 1 to 500, or an option is out of range.</exception>
    public static Scenarios Simulate(this IEconomy economy, int years, RunOptions options) =>
        new(Guard.NotNull(economy), years, Guard.NotNull(options));

    /// <summary>The economy's name and settings, for a run's record.</summary>
    internal static IEnumerable<Setting> Settings(this IEconomy economy)
    {
        // A fit only describes where the settings came from.
        var assumed = Setting.Of("Economy", economy).Where(setting => setting.Value is not EconomyFit);
        return assumed.Where(setting => setting.Name != "Economy.Name").Prepend(new("Economy", economy.Name));
    }

    /// <summary>
    /// Whether it is or wraps an economy from elsewhere, whose paths may differ from one run to the next.
    /// </summary>
    internal static bool CanChange(this IEconomy economy) =>
        economy is ILayeredEconomy layered
            ? layered.Inner.CanChange()
            : economy.GetType().Assembly != typeof(IEconomy).Assembly;

    /// <summary>
    /// Refuses an economy that lacks a series which <paramref name="user"/> needs, naming the series.
    /// </summary>
    internal static void Require(this IEconomy economy, string user, params IEnumerable<Series> needed)
    {
        Series[] missing = [.. needed.Except(economy.Supplies)];
        Guard.Require(
            missing.Length == 0,
            $"{user} needs {missing.KeyList()}, which the {economy.Name} economy does not supply. "
                + $"Use another economy, or only these series: {economy.Supplies.KeyList()}. "
                + $"{HowToSupply(economy, missing)}"
        );
    }

    private static string HowToSupply(IEconomy economy, Series[] missing) =>
        economy switch
        {
            ILayeredEconomy layered => HowToSupply(layered.Inner, missing),
            RegimeSwitchingModel when missing.Intersect([Series.AustralianShares, Series.Cash]).Any() =>
                "RSVAR supplies australian_shares once it has a DividendYield, and cash once it has a CashMargin: "
                    + $"dividend_yield and cash_margin in a scenario file. {HowToFix}",
            _ => HowToFix,
        };
}
