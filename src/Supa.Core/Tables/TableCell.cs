namespace Supa.Tables;

/// <summary>One cell of a <see cref="Table"/>.</summary>
/// <param name="Value">The unrounded value, for export: a double, int, bool, date, string or null.</param>
/// <param name="Text">What a reader sees.</param>
/// <param name="StandardError">The value's standard error, where it has one.</param>
public sealed record TableCell(object? Value, string Text, double? StandardError = null)
{
    /// <summary>Whether the cell holds a number.</summary>
    public bool IsNumber => Value is double or int or long;

    internal static TableCell Of(object? value, string format) =>
        value switch
        {
            null => new(null, ""),
            TableCell cell => cell,
            double number => new(Known(number), Formats.Apply(number, format)),
            float or decimal => Of(Convert.ToDouble(value, CultureInfo.InvariantCulture), format),
            int or long => new(value, ((IFormattable)value).ToString(format, CultureInfo.InvariantCulture)),
            Estimate estimate => Of(estimate, format),
            bool truth => new(truth, truth ? "yes" : "no"),
            DateOnly date => new(date, date.ToString(DateFormat(format), CultureInfo.InvariantCulture)),
            _ => Plain(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    private static TableCell Of(Estimate estimate, string format)
    {
        double? error = estimate.StandardError > 0 ? estimate.StandardError : null;
        return new(Known(estimate.Value), estimate.ToString(format), error);
    }

    private static double? Known(double number) => double.IsNaN(number) ? null : number;

    private static string DateFormat(string format) => format == Formats.General ? "yyyy-MM-dd" : format;

    private static TableCell Plain(string text) => new(text, text);
}
