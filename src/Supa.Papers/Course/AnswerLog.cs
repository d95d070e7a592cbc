namespace Supa.Papers;

/// <summary>An exercise that a notebook set, checked or submitted.</summary>
/// <param name="Exercise">Its name.</param>
/// <param name="Given">The answer given, if any.</param>
/// <param name="Right">What that notebook takes to be right, if it knows.</param>
internal sealed record LoggedAnswer(string Exercise, double? Given, Estimate? Right);

/// <summary>
/// How a notebook's answers reach <c>mark</c>. Each is written as it is given, so it outlasts a crash or a hang.
/// </summary>
internal static class AnswerLog
{
    /// <summary>Names the file. Where it is not set, as in an editor, nothing is written.</summary>
    public const string Variable = "SUPA_ANSWER_LOG";

    private const char Tab = '\t';

    private static readonly Lock Writing = new();

    public static void Write(string exercise, double? given, Estimate? right)
    {
        if (Environment.GetEnvironmentVariable(Variable) is not { Length: > 0 } path)
        {
            return;
        }

        var line = Invariant(
            $"{given:R}{Tab}{right?.Value:R}{Tab}{right?.StandardError:R}{Tab}{Uri.EscapeDataString(exercise)}{Tab}\n"
        );
        lock (Writing)
        {
            File.AppendAllText(path, line);
        }
    }

    /// <summary>The whole lines. A notebook that was stopped may have left half of one.</summary>
    public static IReadOnlyList<LoggedAnswer> Read(string path) =>
        File.Exists(path) ? [.. File.ReadLines(path).Select(Parse).OfType<LoggedAnswer>()] : [];

    private static LoggedAnswer? Parse(string line)
    {
        if (line.Split(Tab) is not [var given, var right, var error, var exercise, ""])
        {
            return null;
        }

        Estimate? estimate = Number(right) is { } value ? new Estimate(value, Number(error) ?? 0) : null;
        return new(Uri.UnescapeDataString(exercise), Number(given), estimate);
    }

    private static double? Number(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : null;
}
