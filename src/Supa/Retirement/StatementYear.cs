namespace Supa.Retirement;

/// <summary>One year of a <see cref="Statement"/>, for the whole household, in nominal dollars.</summary>
/// <param name="Age">The member's age at the start of the year.</param>
/// <param name="Opening">Super and savings at the start.</param>
/// <param name="Contributions">Paid into super after contributions tax, with any from the government.</param>
/// <param name="Earnings">On super after tax and percentage fees, and on savings before income tax.</param>
/// <param name="Fees">Dollar fees.</param>
/// <param name="AnnuityPurchase">Taken from super to buy an annuity.</param>
/// <param name="Drawdown">Paid out of super, including what it releases to pay Division 296 tax.</param>
/// <param name="Saved">Added to savings outside super, less what was drawn from them.</param>
/// <param name="Closing">Super and savings at the end.</param>
/// <param name="Salary">Before tax and salary sacrifice.</param>
/// <param name="OwnContributions">Salary sacrificed, and after-tax and downsizer contributions.</param>
/// <param name="AnnuityPayments">Received from annuities.</param>
/// <param name="Pension">The Age Pension with Rent Assistance, or the Seniors Supplement.</param>
/// <param name="Tax">Income tax, the Medicare levy, and the taxes of Divisions 293 and 296.</param>
/// <param name="Spending">What is left to spend.</param>
/// <param name="Prices">The price level, which starts at 1.</param>
public sealed record StatementYear(
    int Age,
    double Opening,
    double Contributions,
    double Earnings,
    double Fees,
    double AnnuityPurchase,
    double Drawdown,
    double Saved,
    double Closing,
    double Salary,
    double OwnContributions,
    double AnnuityPayments,
    double Pension,
    double Tax,
    double Spending,
    double Prices
)
{
    /// <summary>Freed by downsizing, or borrowed against the home.</summary>
    public double FromHome { get; init; }

    /// <summary>Owed on the home at the end, with interest.</summary>
    public double HomeLoanDebt { get; init; }
}
