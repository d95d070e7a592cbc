using System.Reflection;

namespace Supa.Simulation;

/// <summary>
/// An input whose settable properties do not tell the whole of it, and which so lists its own settings.
/// </summary>
internal interface IHasSettings
{
    IEnumerable<Setting> Settings { get; }
}

/// <summary>One named input of a run, for its record.</summary>
internal readonly record struct Setting(string Name, object? Value)
{
    /// <summary>
    /// An input's own list of settings, or else its settable properties: what can be set is what was assumed.
    /// </summary>
    public static IEnumerable<Setting> Of(object input) => input is IHasSettings own ? own.Settings : Properties(input);

    /// <summary>An input's settings, each named as in "Member.Salary".</summary>
    public static IEnumerable<Setting> Of(string owner, object input) =>
        Of(input).Select(setting => setting with { Name = $"{owner}.{setting.Name}" });

    /// <summary>The public properties that can be set, but for any that are named.</summary>
    public static IEnumerable<Setting> Properties(object input, params string[] except) =>
        input
            .GetType()
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => property is { CanRead: true, CanWrite: true } && !except.Contains(property.Name))
            .Where(property => property.GetIndexParameters().Length == 0)
            .Select(property => new Setting(property.Name, property.GetValue(input)));
}
