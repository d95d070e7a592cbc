namespace Supa.Cli;

internal static class Variables
{
    /// <summary>An environment variable, or null if it is unset or empty.</summary>
    public static string? Get(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
