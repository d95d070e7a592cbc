using Supa.Simulation;

namespace Supa.Papers;

/// <summary>Names the assumptions that a user has changed, so that a table put into another paper says so.</summary>
internal static class AssumptionsNote
{
    // Tables give these anyway, or by another name.
    private static readonly string[] GivenElsewhere =
    [
        nameof(SupaAssumptions.Paths),
        nameof(SupaAssumptions.Seed),
        nameof(SupaAssumptions.Reading),
        nameof(SupaAssumptions.Member),
        nameof(SupaAssumptions.Economy),
    ];

    public static string Of(SupaAssumptions assumptions)
    {
        var usual = InWords(new SupaAssumptions { Reading = assumptions.Reading });
        string[] changes = [.. InWords(assumptions).Except(usual)];
        var basis = $"On {SupaChange.InWords(assumptions.Reading)}";
        return changes.Length == 0 ? $"{basis}." : $"{basis}, but with {string.Join("; ", changes)}.";
    }

    private static IEnumerable<string> InWords(SupaAssumptions assumptions)
    {
        var untaxed = assumptions.WithZeroTaxesUnset();
        var settings = Setting.Properties(untaxed, GivenElsewhere).Concat(Setting.Properties(untaxed.Member));
        var named = settings.Select(setting => $"{setting.Name} = {SettingText.Of(setting.Value ?? "null")}");
        return assumptions.Economy is { } own ? named.Append($"an economy fitted to {own.Fit.Window}") : named;
    }
}
