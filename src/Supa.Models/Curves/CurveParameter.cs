namespace Supa.Curves;

/// <summary>One parameter of a fitted curve.</summary>
/// <param name="Name">Its symbol in the model's equation.</param>
/// <param name="Value">Its value.</param>
/// <param name="StandardError">
/// Its large-sample standard error, or null if it is assumed, fixed by a limit or not determined by the prices.
/// </param>
/// <param name="IsAssumed">Whether it was set and not fitted.</param>
public sealed record CurveParameter(string Name, double Value, double? StandardError = null, bool IsAssumed = false);
