using Supa.Tables;

namespace Supa;

/// <summary>
/// A value with its standard error: Monte Carlo error for a simulated statistic, sampling error for a fitted one.
/// </summary>
/// <param name="Value">The point estimate.</param>
/// <param name="StandardError">Its standard error, or 0 when the value is exact.</param>
public readonly record struct Estimate(double Value, double StandardError)
{
    /// <summary>An exact value.</summary>
    public static implicit operator Estimate(double value) => new(value, 0);

    /// <summary>The estimate in other units.</summary>
    public static Estimate operator *(Estimate estimate, double factor) =>
        new(estimate.Value * factor, estimate.StandardError * Math.Abs(factor));

    /// <summary>
    /// The value and its standard error in one of the <see cref="Formats"/>. An error too small for the format is left
    /// off.
    /// </summary>
    public string ToString(string format)
    {
        var value = Formats.Apply(Value, format);
        var error = Formats.Apply(StandardError, format);
        return Formats.ShowsAsZero(error) ? value : $"{value} ± {error}";
    }

    /// <summary>The value and its standard error.</summary>
    public override string ToString() => ToString(Formats.General);
}
