using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// What a household's members have between them in a year, before the pension and tax, on the eight paths being
/// settled.
/// </summary>
internal sealed class HouseholdMeans(Household household, Person[] people)
{
    public Lanes Salaries { get; private set; }

    /// <summary>Salary sacrificed, and contributions made after tax.</summary>
    public Lanes OwnContributions { get; private set; }

    public Lanes SalarySaved { get; private set; }

    public Lanes AnnuityPayments { get; private set; }

    /// <summary>Annuity payments, and the salaries that are neither contributed nor saved.</summary>
    public Lanes OwnIncome { get; private set; }

    public Lanes OpeningSavings { get; private set; }

    /// <summary>The savings outside super, with the year's earnings.</summary>
    public Lanes SpareSavings { get; private set; }

    public Lanes TaxableEarnings { get; private set; }

    public Lanes AvailableSuper { get; private set; }

    public Lanes LockedSuper { get; private set; }

    public Lanes LeastPayments { get; private set; }

    /// <summary>The fixed withdrawals, or only the late-life costs under any other drawdown.</summary>
    public Lanes Withdrawals { get; private set; }

    public Lanes AssessedAssets { get; private set; }

    public Lanes DeemedAssets { get; private set; }

    public Lanes AnyoneIsRetired { get; private set; }

    public Lanes WasCapped { get; private set; }

    /// <summary>Call once each person has been settled.</summary>
    [MethodImpl(Hot)]
    public void Gather(in Lanes savings, in Lanes earnings, in Lanes prices)
    {
        OpeningSavings = savings;
        SpareSavings = Positive(savings + earnings);
        TaxableEarnings = Positive(earnings);

        var member = people[0];
        AssessedAssets = savings + (prices * household.OtherAssets) + member.AssessedAssets;
        DeemedAssets = savings + member.DeemedAssets;
        Salaries = member.Salary;
        OwnContributions = member.Contributions.Sacrifice + member.Contributions.AfterTax;
        AnnuityPayments = member.AnnuityPayment;
        AvailableSuper = member.Available;
        LockedSuper = member.Locked;
        LeastPayments = member.LeastPayment;
        Withdrawals = member.Withdrawal;
        AnyoneIsRetired = member.IsRetired;
        WasCapped = member.Contributions.WasCapped;
        if (people.Length > 1)
        {
            Add(people[1]);
        }

        SalarySaved = Salaries * household.SavingRate;
        OwnIncome = Salaries - OwnContributions - SalarySaved + AnnuityPayments;
    }

    /// <summary>The minimum payments come first, then savings, then more super.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes FromSuper(Lanes wanted, out Lanes fromSavings)
    {
        fromSavings = Min(Positive(wanted - LeastPayments), SpareSavings);
        return Min(AvailableSuper, Max(LeastPayments, wanted - fromSavings));
    }

    /// <summary>Each account pays its minimum, and shares any more in proportion to what it has left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes PaymentOf(Person person, Lanes fromSuper)
    {
        if (people.Length == 1)
        {
            return fromSuper;
        }

        var extra = fromSuper - LeastPayments;
        var ownPart = extra * (person.Available - person.LeastPayment) / (AvailableSuper - LeastPayments);
        return person.LeastPayment + (Above(fromSuper, LeastPayments) & ownPart);
    }

    [MethodImpl(Hot)]
    private void Add(Person partner)
    {
        AssessedAssets += partner.AssessedAssets;
        DeemedAssets += partner.DeemedAssets;
        Salaries += partner.Salary;
        OwnContributions = OwnContributions + partner.Contributions.Sacrifice + partner.Contributions.AfterTax;
        AnnuityPayments += partner.AnnuityPayment;
        AvailableSuper += partner.Available;
        LockedSuper += partner.Locked;
        LeastPayments += partner.LeastPayment;
        Withdrawals += partner.Withdrawal;
        AnyoneIsRetired |= partner.IsRetired;
        WasCapped |= partner.Contributions.WasCapped;
    }
}
