namespace Supa.Cli;

internal enum Health
{
    Ok,

    /// <summary>Something that the kit can do without is not there.</summary>
    Absent,

    Broken,
}

/// <summary>What the doctor found of one thing, and what to do about it.</summary>
internal sealed record Check(string Name, Health Status, string Finding, string Remedy = "");
