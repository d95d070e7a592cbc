using System.Runtime.CompilerServices;
using static Supa.Simulation.Simd;

namespace Supa.Retirement;

/// <summary>
/// What a household's members have between them in a year, before the pension and tax, on the eight paths being
/// settled.
/// </summary>
internal sealed class HouseholdMeans(Household household, Person[] people, OutsideSavings savings)
{
    /// <summary>Which eight paths these are.</summary>
    public int Group { get; private set; }

    public Lanes Salaries { get; private set; }

    /// <summary>Salary sacrificed, and contributions made after tax.</summary>
    public Lanes OwnContributions { get; private set; }

    public Lanes SalarySaved { get; private set; }

    public Lanes AnnuityPayments { get; private set; }

    /// <summary>Annuity payments, and the salaries that are neither contributed nor saved.</summary>
    public Lanes OwnIncome { get; private set; }

    public Lanes OpeningSavings { get; private set; }

    /// <summary>The most that the savings outside super can pay.</summary>
    public Lanes SpareSavings { get; private set; }

    /// <summary>The most that income streams can pay.</summary>
    public Lanes AvailableSuper { get; private set; }

    /// <summary>The most that accounts in accumulation can pay.</summary>
    public Lanes ReserveSuper { get; private set; }

    public Lanes Drawable
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => SpareSavings + AvailableSuper + ReserveSuper;
    }

    public Lanes LeastPayments { get; private set; }

    /// <summary>The fixed withdrawals, or only the late-life costs under any other drawdown.</summary>
    public Lanes Withdrawals { get; private set; }

    public Lanes AssessedAssets { get; private set; }

    public Lanes DeemedAssets { get; private set; }

    public Lanes AnyoneIsRetired { get; private set; }

    /// <summary>Call once each person has been settled.</summary>
    [MethodImpl(Hot)]
    public void Gather(int group, in Lanes prices)
    {
        Group = group;
        if (savings.AreHeld)
        {
            OpeningSavings = savings.Balance.Lanes[group];
            SpareSavings = savings.Available(group);
        }

        var member = people[0];
        AssessedAssets = OpeningSavings + (prices * household.OtherAssets) + member.AssessedAssets;
        DeemedAssets = OpeningSavings + member.DeemedAssets;
        Salaries = member.Salary;
        OwnContributions = member.Contributions.Sacrifice + member.Contributions.AfterTax;
        AnnuityPayments = member.AnnuityPayment;
        AvailableSuper = member.Access.Available;
        ReserveSuper = member.Access.Reserve;
        LeastPayments = member.Access.LeastPayment;
        Withdrawals = member.Withdrawal;
        AnyoneIsRetired = member.IsRetired;
        if (people.Length > 1)
        {
            Add(people[1]);
        }

        SalarySaved = Salaries * household.SavingRate;
        OwnIncome = Salaries - OwnContributions - SalarySaved + AnnuityPayments;
    }

    public bool HasSavings => savings.AreHeld;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes SavingsEarnings(Lanes drawn) => savings.Earnings(Group, drawn, SalarySaved);

    /// <summary>The minimum payments come first, then savings, then more super.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes FromSuper(Lanes wanted, out Lanes fromSavings)
    {
        fromSavings = Min(Positive(wanted - LeastPayments), SpareSavings);
        return Min(AvailableSuper + ReserveSuper, Max(LeastPayments, wanted - fromSavings));
    }

    /// <summary>
    /// Each income stream pays its minimum, and shares any more in proportion to what it has left. Accounts in
    /// accumulation share the rest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes PaymentOf(Person person, Lanes fromSuper)
    {
        if (people.Length == 1)
        {
            return fromSuper;
        }

        var fromStreams = Min(fromSuper, AvailableSuper);
        var extra = fromStreams - LeastPayments;
        var ownPart = extra * (person.Access.Available - person.Access.LeastPayment) / (AvailableSuper - LeastPayments);
        var payment = person.Access.LeastPayment + (Above(fromStreams, LeastPayments) & ownPart);

        var drawsReserve = Above(fromSuper, fromStreams);
        return Any(drawsReserve)
            ? payment + (drawsReserve & ((fromSuper - fromStreams) * person.Access.Reserve / ReserveSuper))
            : payment;
    }

    [MethodImpl(Hot)]
    private void Add(Person partner)
    {
        AssessedAssets += partner.AssessedAssets;
        DeemedAssets += partner.DeemedAssets;
        Salaries += partner.Salary;
        OwnContributions = OwnContributions + partner.Contributions.Sacrifice + partner.Contributions.AfterTax;
        AnnuityPayments += partner.AnnuityPayment;
        AvailableSuper += partner.Access.Available;
        ReserveSuper += partner.Access.Reserve;
        LeastPayments += partner.Access.LeastPayment;
        Withdrawals += partner.Withdrawal;
        AnyoneIsRetired |= partner.IsRetired;
    }
}
