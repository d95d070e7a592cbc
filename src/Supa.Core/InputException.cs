namespace Supa;

/// <summary>Input that the kit cannot use. The message names the place, the cause and the remedy.</summary>
public sealed class InputException(string message) : Exception(message)
{
    /// <summary>The number that was refused, by which a reader can find its line.</summary>
    internal double? Refused { get; init; }

    /// <summary>Always empty: the fault is in the input, so the kit's call stack would only bury the message.</summary>
    /// <remarks>It is not null, on which .NET Interactive's Jupyter kernel hangs.</remarks>
    public override string? StackTrace => "";

    /// <summary>The message alone.</summary>
    public override string ToString() => Message;
}
