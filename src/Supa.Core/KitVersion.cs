namespace Supa;

/// <summary>The version of the kit, which results record so that they can be repeated.</summary>
public static class KitVersion
{
    /// <summary>Text such as "1.0.0".</summary>
    public static string Number { get; } = typeof(KitVersion).Assembly.GetName().Version!.ToString(3);
}
