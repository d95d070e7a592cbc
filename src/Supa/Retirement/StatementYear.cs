namespace Supa.Retirement;

/// <summary>One year of a <see cref="Statement"/>, for the whole household, in nominal dollars.</summary>
/// <param name="Age">The member's age at the start of the year.</param>
/// <param name="Opening">Super and savings at the start.</param>
/// <param name="Contributions">Paid into super after contributions tax, with any from the government.</param>
/// <param name="Earnings">On super after tax and percentage fees, and on savings before income tax.</param>
/// <param name="Fees">Dollar fees.</param>
/// <param name="AnnuityPurchase">Taken from super to buy an annuity.</param>
/// <param name="Drawdown">Paid out of super.</param>
/// <param name="Saved">Added to savings outside super, less what was drawn from them.</param>
/// <param name="Closing">Super and savings at the end.</param>
/// <param name="Salary">Before tax and salary sacrifice.</param>
/// <param name="OwnContributions">Salary sacrificed, and contributions made after tax.</param>
/// <param name="AnnuityPayments">Received from annuities.</param>
/// <param name="Pension">The Age Pension or Seniors Supplement.</param>
/// <param name="Tax">Income tax and the Medicare levy.</param>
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
);
