namespace Supa.Retirement;

/// <summary>A household's values depend on one another, so they are checked together and not as each is set.</summary>
internal static class HouseholdChecks
{
    public static void Validate(this Household household)
    {
        var member = household.Member.Validated();
        var partner = household.Partner?.Validated();
        Guard.Require(
            partner is null || partner.StartYear == member.StartYear,
            $"The partners start in {member.StartYear} and {partner?.StartYear}. Give both the same starting year."
        );
        Guard.NotNegative(household.Savings, "The savings outside super");
        Guard.NotNegative(household.OtherAssets, "The other assets");
        Guard.Fraction(household.SavingRate, "The saving rate");
        Guard.Require(Enum.IsDefined(household.Heir), $"There is no heir {household.Heir}. Use a member of Heir.");

        CheckRetirement(household);
        CheckHousing(household);
        CheckRulesAreGiven(household);
    }

    private static void CheckRetirement(Household household)
    {
        if (household.RetiresAt is { } age)
        {
            Guard.Require(
                household.Partner is not null,
                $"The household has its own age of retirement, but no partner. Set the member's retirement age."
            );
            CheckAge(age, household, "The age at which the household retires");
        }
    }

    private static void CheckHousing(Household household)
    {
        Guard.NotNegative(household.Rent, "The rent");
        Guard.Require(
            household.Rent == 0 || !household.OwnsHome,
            $"Rent is given for home owners, who get no Rent Assistance. Say that they do not own their home, or leave "
                + $"the rent out."
        );
        Guard.Require(
            household.OwnsHome || household is { Downsizing: null, HomeLoan: null },
            $"The household has no home to sell or borrow against. Say that they own it, or leave that out."
        );

        if (household.Downsizing is { } move)
        {
            CheckAge(move.AtAge, household, "The age at which the home is sold");
            Guard.NotNegative(move.Proceeds, "The money freed by selling the home");
        }

        if (household.HomeLoan is { } loan)
        {
            Guard.NotNegative(loan.HomeValue, "The home's value");
            Guard.Require(
                !(household.Downsizing?.Proceeds > loan.HomeValue),
                $"Downsizing frees {household.Downsizing?.Proceeds}, from a home worth {loan.HomeValue}. Free less, "
                    + $"or give the value of the home before the move."
            );
            Guard.InRange(loan.FromAge, 0, Ages.Limit, "The age from which the home loan is drawn");
        }
    }

    private static void CheckRulesAreGiven(Household household)
    {
        if (household.Rules is not null)
        {
            return;
        }

        Guard.Require(
            household.Drawdown.Kind is not (DrawdownKind.Minimum or DrawdownKind.Midway),
            $"The minimum and midway drawdowns come from a rule set. Give the household one."
        );
        Guard.Require(
            household is { Rent: 0, HomeLoan: null, Heir: Heir.Dependant },
            $"Rent Assistance, the home loan and the tax on death benefits come from a rule set. Give the household one."
        );
    }

    private static void CheckAge(int age, Household household, string name)
    {
        var youngest = household.Member.Age;
        Guard.InRange(age, youngest, youngest + household.YearsToLastAge - 1, name);
    }
}
