using System.Text.Json;

namespace Supa.Cli;

/// <summary>A <c>--set name=value</c> option. The value is parsed as data, and never run as code.</summary>
internal sealed record Override(string Name, string Value)
{
    private static readonly string[] PathEndings = ["File", "Folder", "_file", "_folder"];

    // A notebook runs in its own folder, but a path typed on the command line starts from the caller's.
    private readonly string callersFolder = Environment.CurrentDirectory;

    public static Override Parse(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var value]
            ? new(name, value)
            : throw Guard.Error($"--set {text} gives no value. Write name=value, such as --set retirementAge=67.");

    /// <summary>The C# statement that gives this value to whichever of the variables it names.</summary>
    public string Assignment(IReadOnlyDictionary<string, Type> variables)
    {
        var variable = Match(Name, variables.Keys)
            ?? throw Guard.Error(
                $"--set {Name}: the notebook has no such assumption. Use one of: {string.Join(", ", variables.Keys)}."
            );
        var type = variables[variable];
        var isPath =
            type == typeof(string) && PathEndings.Any(ending => variable.EndsWith(ending, StringComparison.Ordinal));
        var text = isPath && Value.Length > 0 ? Path.GetFullPath(Value, callersFolder) : Value;
        return $"{variable} = {Literal(Nullable.GetUnderlyingType(type) ?? type, text)};";
    }

    public override string ToString() => $"--set {Name}={Value}";

    // The very name if it is there, and otherwise one that differs only in case and punctuation.
    private static string? Match(string typed, IEnumerable<string> names)
    {
        static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

        return names.Contains(typed) ? typed : names.FirstOrDefault(name => Bare(name) == Bare(typed));
    }

    private static double? Number(string text)
    {
        var digits = text.Replace("_", "", StringComparison.Ordinal);
        var isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : null;
    }

    private static string Literal(Years years) => Invariant($"Years.From({years.First}, {years.Last})");

    private static string Literal(Ages ages) => Invariant($"Ages.From({ages.First}, {ages.Last})");

    private string Literal(Type type, string text) =>
        type switch
        {
            { IsArray: true } => List(type.GetElementType()!, text),
            { IsEnum: true } => Member(type, text),
            { Name: nameof(String) } => JsonSerializer.Serialize(text),
            { Name: nameof(Boolean) } => Truth(text),
            { Name: nameof(Int32) } => Whole(text),
            { Name: nameof(Double) } => Real(text),
            { Name: nameof(Years) } => Literal(Years.Parse(text)),
            { Name: nameof(Ages) } => Literal(Ages.Parse(text)),
            { Name: nameof(DateOnly) } => Date(text),
            _ => throw Guard.Error(
                $"--set {Name}: that assumption is a {type.Name}, which cannot be given on the command line. "
                    + $"Edit it in the notebook."
            ),
        };

    private string List(Type element, string text)
    {
        var items = text.Trim('[', ']').Split(',', StringSplitOptions.TrimEntries);
        return $"[{string.Join(", ", items.Select(item => Literal(element, item)))}]";
    }

    private string Member(Type type, string text)
    {
        var members = Enum.GetNames(type);
        var member = Match(text, members) ?? throw Refuse($"one of {string.Join(", ", members)}");
        return $"{type.Name}.{member}";
    }

    private string Truth(string text) =>
        bool.TryParse(text, out var truth) ? JsonSerializer.Serialize(truth) : throw Refuse("true or false");

    private string Whole(string text) =>
        Number(text) is { } number && NumberOptions.FitsInt(number)
            ? Invariant($"{(int)number}")
            : throw Refuse("a whole number");

    private string Real(string text)
    {
        var number = Number(text) ?? throw Refuse("a number, with rates as decimals");

        // Without the suffix, a large whole number would be too long for an integer literal.
        var suffix = Math.Abs(number) > int.MaxValue ? "d" : "";
        return Invariant($"{number:R}{suffix}");
    }

    private string Date(string text) =>
        DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? Invariant($"new DateOnly({date.Year}, {date.Month}, {date.Day})")
            : throw Refuse("a date, such as 2026-07-01");

    private InputException Refuse(string wanted) =>
        Guard.Error($"--set {Name}: '{Value}' does not suit that assumption. Give {wanted}.");
}
