using System.Runtime.CompilerServices;

namespace Supa;

/// <summary>
/// Argument checks. Each refuses NaN, gives the value and the allowed range, and returns what it accepted.
/// </summary>
internal static class Guard
{
    /// <summary>Notebook cells have no null checking, so every public entry point calls this.</summary>
    public static T NotNull<T>(
        T? value,
        [CallerArgumentExpression(nameof(value))] string argument = "",
        [CallerMemberName] string member = ""
    )
        where T : class => value ?? throw Missing(Subject(argument, member));

    public static double Finite(double value, string name) =>
        double.IsFinite(value) ? value : throw Refuse(name, value, $"a finite number");

    public static double Positive(double value, string name) =>
        value > 0 && double.IsFinite(value) ? value : throw Refuse(name, value, $"a number above 0");

    public static double NotNegative(double value, string name) =>
        value >= 0 && double.IsFinite(value) ? value : throw Refuse(name, value, $"0 or more");

    public static double InRange(double value, double least, double most, string name) =>
        value >= least && value <= most ? value : throw Refuse(name, value, $"a value from {least} to {most}");

    public static int InRange(int value, int least, int most, string name) =>
        value >= least && value <= most ? value : throw Refuse(name, value, $"a whole number from {least} to {most}");

    /// <summary>A share or probability.</summary>
    public static double Fraction(double value, string name) => Rate(value, 0, 1, name);

    /// <summary>A rate, where the usual slip is to write 9.5 for 9.5%.</summary>
    public static double Rate(double value, double least, double most, string name) =>
        value >= least && value <= most
            ? value
            : throw Refuse(name, value, $"a decimal from {least} to {most}, such as 0.05 for 5%");

    public static void SumsToOne(IEnumerable<double> weights, string name)
    {
        var total = weights.Sum();
        Require(Math.Abs(total - 1) <= 1e-9, $"{name} sum to {total:0.#########}. Change them so that they sum to 1.");
    }

    public static void Require(
        bool condition,
        [InterpolatedStringHandlerArgument(nameof(condition))] InvariantText message
    )
    {
        if (!condition)
        {
            throw Error(message);
        }
    }

    public static InputException Error(InvariantText message) => new(Invariant(message));

    /// <summary>
    /// What to call an argument in a message. A setter's is always "value", so it takes its property's name.
    /// </summary>
    public static string Subject(string argument, string member) => $"'{(argument == "value" ? member : argument)}'";

    public static InputException Missing(string subject) => Error($"{subject} is null. Give it a value.");

    private static InputException Refuse(string name, double value, InvariantText allowed) =>
        new(Invariant($"{name} is {value}. Use {Invariant(allowed)}.")) { Refused = value };
}
