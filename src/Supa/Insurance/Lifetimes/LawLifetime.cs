using Supa.Mortality;

namespace Supa.Insurance;

/// <summary>One person on a law, which holds at every exact age.</summary>
internal sealed class LawLifetime : Lifetime
{
    // A law has no last age. It is followed until the chance of surviving is lost in rounding, or else to this age.
    private const int OldestAge = 999;
    private const double Negligible = 1e-18;

    private readonly double age;
    private readonly MortalityLaw law;

    // The chance of surviving each whole number of years, up to the horizon.
    private readonly List<double> alive = [1];

    public LawLifetime(double age, MortalityLaw law)
    {
        this.age = age;
        this.law = law;
        do
        {
            alive.Add(alive[^1] * law.Survival(age + Horizon, 1));
        } while (alive[^1] > Negligible && age + Horizon < OldestAge);
    }

    public override int Horizon => alive.Count - 1;

    // A user's own force may step at birthdays.
    public override IEnumerable<double> Breaks => [UntilBirthday(age)];

    public string[] Warnings =>
        alive[^1] > Negligible
            ?
            [
                Invariant(
                    $"{law.Name} leaves a share of {alive[^1]:G2} alive at {age + Horizon}, who are taken to die then."
                ),
            ]
            : [];

    public override double Survival(double years) =>
        years >= Horizon ? 0 : alive[(int)years] * law.Survival(age + (int)years, years % 1);

    public override double Density(double years) => years >= Horizon ? 0 : Survival(years) * law.Force(age + years);

    public override Lifetime After(double years) => new LawLifetime(age + years, law);
}
