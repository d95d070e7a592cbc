using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// The part of an account that came from after-tax and downsizer contributions. In accumulation it is a number of
/// dollars, which earnings dilute. In an income stream it is a fixed share.
/// </summary>
internal sealed class TaxFreeComponent(PathBlock block, SuperAccount account, double openingShare)
{
    // Above 1 after a loss, since the dollars stand.
    private readonly PathValues share = block.NewValues(openingShare);
    private readonly PathValues closingDollars = block.NewValues();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Share(int group) => Min(share.Lanes[group], Lanes.One);

    /// <summary>Call before an amount with its own tax-free share joins the account.</summary>
    [MethodImpl(Hot)]
    public void Mix(int group, in Lanes amount, in Lanes shareOfAmount)
    {
        var balance = account.Balance.Lanes[group];
        var mixed = ((Share(group) * balance) + (shareOfAmount * amount)) / (balance + amount);
        share.Lanes[group] = Choose(Above(amount, Lanes.Zero), mixed, share.Lanes[group]);
    }

    /// <summary>Call once the year's payment is set. A payment takes both components in proportion.</summary>
    [MethodImpl(Hot)]
    public void Settle(int group, in Lanes afterTaxContribution)
    {
        var unpaid = Positive(account.Balance.Lanes[group] - account.Payment.Lanes[group]);
        closingDollars.Lanes[group] = (share.Lanes[group] * unpaid) + afterTaxContribution;
    }

    /// <summary>Call once the account has closed.</summary>
    [MethodImpl(Hot)]
    public void Close(int group, in Lanes isIncomeStream)
    {
        var balance = account.Balance.Lanes[group];
        var diluted = Above(balance, Lanes.Zero) & (closingDollars.Lanes[group] / balance);
        share.Lanes[group] = Choose(isIncomeStream, Share(group), diluted);
    }
}
