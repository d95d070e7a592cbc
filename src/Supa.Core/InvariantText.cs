using System.Runtime.CompilerServices;

namespace Supa;

/// <summary>
/// Interpolated text that is the same under any culture. Unlike a <see cref="FormattableString"/>, a long message can
/// be split over lines as <c>$"…" + $"…"</c>, and a check that passes never builds its message.
/// </summary>
[InterpolatedStringHandler]
internal ref struct InvariantText
{
    private DefaultInterpolatedStringHandler text;

    public InvariantText(int literalLength, int formattedCount) =>
        text = new(literalLength, formattedCount, CultureInfo.InvariantCulture);

    public InvariantText(int literalLength, int formattedCount, bool passed, out bool isNeeded)
    {
        isNeeded = !passed;
        text = isNeeded ? new(literalLength, formattedCount, CultureInfo.InvariantCulture) : default;
    }

    public static string Invariant(InvariantText text) => text.text.ToStringAndClear();

    public void AppendLiteral(string value) => text.AppendLiteral(value);

    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null) =>
        text.AppendFormatted(value, alignment, format);
}
