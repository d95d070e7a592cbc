namespace Supa.Tests;

internal static class Expect
{
    /// <summary>The kit's own error, with each of these phrases.</summary>
    public static void Refusal(Func<object?> action, params string[] phrases)
    {
        var message = Assert.Throws<InputException>(action).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
    }

    /// <summary>A simulated value within four standard errors of an exact one.</summary>
    public static void WithinError(double expected, Estimate actual) =>
        Assert.Equal(expected, actual.Value, 4 * actual.StandardError);
}
