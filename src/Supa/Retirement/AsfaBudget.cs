namespace Supa.Retirement;

/// <summary>
/// A yearly budget of the Association of Superannuation Funds of Australia's Retirement Standard, for the June quarter
/// of 2026. Use one with <see cref="Drawdown.Asfa"/>.
/// </summary>
/// <remarks>The figures are from third parties' transcriptions, and those from age 85 from one alone.</remarks>
public sealed class AsfaBudget
{
    /// <summary>The year in whose dollars the budgets are.</summary>
    internal const int Year = 2026;

    private const int LateAge = 85;

    private readonly Amounts early;
    private readonly Amounts late;

    private AsfaBudget(string name, bool isForOwners, Amounts early, Amounts late)
    {
        Name = name;
        IsForOwners = isForOwners;
        this.early = early;
        this.late = late;
    }

    /// <summary>The comfortable standard, for home owners.</summary>
    public static AsfaBudget Comfortable { get; } =
        new("asfa-comfortable", isForOwners: true, new(56_166, 78_998), new(53_964, 74_484));

    /// <summary>The modest standard, for home owners.</summary>
    public static AsfaBudget Modest { get; } =
        new("asfa-modest", isForOwners: true, new(36_548, 52_690), new(34_619, 49_611));

    /// <summary>The modest standard for renters, after Rent Assistance. It has no lower budget from 85.</summary>
    public static AsfaBudget ModestRenter { get; } =
        new("asfa-modest-renter", isForOwners: false, new(51_418, 69_376), new(51_418, 69_376));

    /// <summary>Its name in a scenario file.</summary>
    public string Name { get; }

    internal static AsfaBudget[] All => [Comfortable, Modest, ModestRenter];

    internal bool IsForOwners { get; }

    /// <summary>Dollars a year for a single person or a couple. A couple goes by the younger partner's age.</summary>
    public double For(bool couple, int age = 67)
    {
        var amounts = age >= LateAge ? late : early;
        return couple ? amounts.Couple : amounts.Single;
    }

    /// <summary>Its name.</summary>
    public override string ToString() => Name;

    private readonly record struct Amounts(double Single, double Couple);
}
