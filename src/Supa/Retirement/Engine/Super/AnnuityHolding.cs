using System.Runtime.CompilerServices;
using Supa.Simulation;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>An annuity's payment for a year, and what the two means tests count of it, on eight paths.</summary>
internal readonly record struct AnnuityYear(Lanes Payment, Lanes AssessedIncome, Lanes AssessedAssets);

/// <summary>One member's annuity on a block of paths, from the year in which it is bought.</summary>
internal sealed class AnnuityHolding(PathBlock block, Annuity annuity, MemberPlan plan, Indexes indexes)
{
    private readonly PathValues prices = block.NewValues();
    private readonly PathValues payments = block.NewValues();

    // The payment, divided by its index.
    private readonly PathValues units = block.NewValues();
    private int yearsHeld;

    /// <summary>
    /// Takes the price from the balance, and adds it to <paramref name="purchases"/>. The dead buy nothing.
    /// </summary>
    [MethodImpl(Hot)]
    public void Buy(SuperAccount account, PathValues hasDied, PathValues purchases, Notices notices)
    {
        var (levels, scale) = indexes.Of(annuity.Indexation);
        var level = levels.Lanes;
        var balance = account.Balance.Lanes;
        var price = prices.Lanes;
        for (var i = 0; i < level.Length; i++)
        {
            var wanted = ~hasDied.Lanes[i] & (balance[i] * annuity.Share);
            price[i] = Min(wanted, Positive(account.WithinCap(i)));
            notices.Raise(Notice.AnnuityCapped, i, Above(wanted, price[i]));

            units.Lanes[i] = price[i] * annuity.PayoutRate / (level[i] * scale);
            balance[i] -= price[i];
            purchases.Lanes[i] += price[i];
        }
    }

    /// <summary>Sets the payment for a year, counted from 0 at the purchase.</summary>
    [MethodImpl(Hot)]
    public void Open(int yearsSincePurchase)
    {
        yearsHeld = yearsSincePurchase;
        if (annuity.Years is { } term && yearsHeld >= term)
        {
            payments.Fill(0);
            return;
        }

        var (levels, scale) = indexes.Of(annuity.Indexation);
        var level = levels.Lanes;
        var unit = units.Lanes;
        var payment = payments.Lanes;
        for (var i = 0; i < level.Length; i++)
        {
            payment[i] = unit[i] * level[i] * scale;
        }
    }

    [MethodImpl(Hot)]
    public AnnuityYear Assess(int group, in Lanes ownerIsPresent, int age, in RuleValues rules)
    {
        var inForce = annuity.Years is null ? ownerIsPresent : Lanes.AllBitsSet;
        var price = inForce & prices.Lanes[group];
        var payment = inForce & payments.Lanes[group];
        if (plan.AnnuityDeductionYears is { } years)
        {
            // The price comes back in equal parts, which are not income and which run the asset down.
            return new(payment, Positive(payment - (price / years)), Positive(price * (1 - (yearsHeld / years))));
        }

        var share = rules.Fixed(Rule.AnnuityAssessedShare);
        var shareOfPrice = rules.Table.AssessedShareOfPrice(age, yearsHeld);
        return new(payment, payment * share, price * shareOfPrice);
    }

    /// <summary>What is left of a term annuity's price at the end of the year.</summary>
    [MethodImpl(Hot)]
    public Lanes Unexpired(int group)
    {
        if (annuity.Years is not { } term)
        {
            return Lanes.Zero;
        }

        var yearsLeft = Math.Max(0, term - yearsHeld - 1);
        return prices.Lanes[group] * yearsLeft / term;
    }
}
