using System.Text.Json;

namespace Supa.Cli;

/// <summary>A <c>--set name=value</c> option.</summary>
internal sealed record Setting(string Name, string Value)
{
    public static Setting Parse(string text) => text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var value]
        ? new(name, IsPath(name) && value.Length > 0 ? Path.GetFullPath(value) : value)
        : throw Guard.Error($"--set {text} gives no value. Write name=value, such as --set retirementAge=67.");

    /// <summary>Whether this names a variable, in any case and with or without underscores.</summary>
    public bool Names(string variable) => Bare(variable).Equals(Bare(Name), StringComparison.OrdinalIgnoreCase);

    /// <summary>The C# statement that gives a variable this value. The value is parsed as data, and never run as code.</summary>
    public string Assignment(string variable, Type type) => $"{variable} = {Literal(Nullable.GetUnderlyingType(type) ?? type, Value)};";

    // A notebook runs in its own folder, but a path typed on the command line starts from the caller's.
    private static bool IsPath(string name) => name.Replace("_f", "F", StringComparison.Ordinal) is var camel
        && (camel.EndsWith("File", StringComparison.Ordinal) || camel.EndsWith("Folder", StringComparison.Ordinal));

    private static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit));

    private string Literal(Type type, string text)
    {
        var digits = text.Replace("_", "", StringComparison.Ordinal);
        var number = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var parsed) && double.IsFinite(parsed) ? parsed : (double?)null;
        return type switch
        {
            { IsArray: true } => $"[{string.Join(", ", text.Trim('[', ']').Split(',', StringSplitOptions.TrimEntries).Select(item => Literal(type.GetElementType()!, item)))}]",
            { IsEnum: true } => Enum.GetNames(type).FirstOrDefault(name => Bare(name).Equals(Bare(text), StringComparison.OrdinalIgnoreCase)) is { } member
                ? $"{type.Name}.{member}"
                : throw Refuse($"one of {string.Join(", ", Enum.GetNames(type))}"),
            { Name: nameof(String) } => JsonSerializer.Serialize(text),
            { Name: nameof(Boolean) } => bool.TryParse(text, out var truth) ? (truth ? "true" : "false") : throw Refuse("true or false"),
            { Name: nameof(Int32) } => number is { } whole && double.IsInteger(whole) && Math.Abs(whole) <= int.MaxValue ? Invariant($"{(int)whole}") : throw Refuse("a whole number"),
            { Name: nameof(Double) } => number is { } value ? Invariant($"{value:R}{(Math.Abs(value) > int.MaxValue ? "d" : "")}") : throw Refuse("a number, with rates as decimals"),
            { Name: nameof(Years) } when Years.Parse(text) is var years => Invariant($"Years.From({years.First}, {years.Last})"),
            { Name: nameof(Ages) } when Ages.Parse(text) is var ages => Invariant($"Ages.From({ages.First}, {ages.Last})"),
            { Name: nameof(DateOnly) } => DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
                ? Invariant($"new DateOnly({date.Year}, {date.Month}, {date.Day})")
                : throw Refuse("a date, such as 2026-07-01"),
            _ => throw Guard.Error($"--set {Name}: that assumption is a {type.Name}, which cannot be given on the command line. Edit it in the notebook."),
        };
    }

    private InputException Refuse(string wanted) => Guard.Error($"--set {Name}: '{Value}' does not suit that assumption. Give {wanted}.");
}
