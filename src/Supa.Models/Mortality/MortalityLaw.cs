using MathNet.Numerics.Integration;
using Supa.Numerics;

namespace Supa.Mortality;

/// <summary>A formula for the force of mortality, μ(x), at every exact age x.</summary>
/// <example><code>MortalityLaw.Makeham(0.00022, 2.7e-6, 1.124).Survival(age: 65.5, years: 10)</code></example>
public sealed class MortalityLaw
{
    /// <summary>The age at which Kannisto's a is the odds of the force, as in the Human Mortality Database.</summary>
    internal const double KannistoOrigin = 80;

    private const int QuadraturePoints = 8;

    private readonly Func<double, double> force;

    // The integral of the force, from an age and over some years. Null where it has no closed form.
    private readonly Func<double, double, double>? closedHazard;

    private MortalityLaw(string name, Func<double, double> force, Func<double, double, double>? closedHazard)
    {
        Name = name;
        this.force = force;
        this.closedHazard = closedHazard;
    }

    /// <summary>
    /// The Standard Ultimate Survival Model of Dickson, Hardy and Waters: Makeham's law with A = 0.00022,
    /// B = 2.7 × 10⁻⁶ and c = 1.124.
    /// </summary>
    public static MortalityLaw StandardUltimate { get; } = Makeham("Standard Ultimate", 0.00022, 2.7e-6, 1.124);

    /// <summary>A short name for tables and messages.</summary>
    public string Name { get; }

    /// <summary>Gompertz's law: μ(x) = B cˣ.</summary>
    /// <exception cref="InputException">B or c is not above 0.</exception>
    public static MortalityLaw Gompertz(double b, double c) => Makeham("Gompertz", 0, b, c);

    /// <summary>Makeham's law: μ(x) = A + B cˣ.</summary>
    /// <remarks>A may be negative, and the law then refuses the ages at which its force is.</remarks>
    /// <exception cref="InputException">A is not finite, or B or c is not above 0.</exception>
    public static MortalityLaw Makeham(double a, double b, double c) => Makeham("Makeham", a, b, c);

    /// <summary>Kannisto's law, whose force levels off at 1: logit μ(x) = ln a + b (x − 80).</summary>
    /// <exception cref="InputException">a is not above 0, or b is not finite.</exception>
    public static MortalityLaw Kannisto(double a, double b)
    {
        Guard.Positive(a, "Kannisto's a");
        Guard.Finite(b, "Kannisto's b");
        double Logistic(double age) => 1 / (1 + (Math.Exp(-b * (age - KannistoOrigin)) / a));
        double Hazard(double age, double years) =>
            b == 0 ? Logistic(age) * years : NearZero.LogOfOnePlus(Logistic(age) * b * Growth(b, years)) / b;
        return new("Kannisto", Logistic, Hazard);
    }

    /// <summary>A law of your own. Its force is integrated numerically, a year of age at a time.</summary>
    /// <param name="name">A short name for tables and messages.</param>
    /// <param name="force">μ(x) a year, at an exact age. It should be smooth between birthdays.</param>
    public static MortalityLaw FromForce(string name, Func<double, double> force) =>
        new(Guard.NotNull(name), Guard.NotNull(force), closedHazard: null);

    /// <summary>The force of mortality, μ, a year, at an exact age.</summary>
    /// <exception cref="InputException">The age is negative, or the law gives no force of 0 or more there.</exception>
    public double Force(double age)
    {
        var value = force(Guard.NotNegative(age, "The age"));
        Guard.Require(
            value >= 0,
            $"{Name} gives a force of mortality of {value:G4} at age {age:0.###}, where it must be 0 or more. "
                + $"Use the law at other ages, or change its parameters."
        );
        return value;
    }

    /// <summary>The chance that a life of an exact age is alive after some years, which need not be whole.</summary>
    /// <remarks>ₜp(x) = exp(−∫ μ(x + s) ds), over s from 0 to t.</remarks>
    /// <exception cref="InputException">
    /// The age or the years are not from 0 to 1,000, or the force is negative on the way.
    /// </exception>
    public double Survival(double age, double years) => Math.Exp(-Hazard(age, years));

    /// <summary>The law at whole ages, with q(x) = 1 − ₁p(x). Death is certain within the last age.</summary>
    /// <param name="ages">The table's ages: 0 to 130 unless given.</param>
    /// <exception cref="InputException">The force is negative at one of the ages.</exception>
    public LifeTable ToLifeTable(Ages? ages = null)
    {
        var covered = ages ?? Ages.From(0, Ages.Limit);
        var beforeLast = covered.SkipLast(1).Select(age => -NearZero.ExpLessOne(-Hazard(age, 1)));
        return LifeTable.FromDeathProbabilities(Name, covered.First, beforeLast.Append(1));
    }

    /// <summary>The law's name.</summary>
    public override string ToString() => Name;

    private static MortalityLaw Makeham(string name, double a, double b, double c)
    {
        Guard.Finite(a, $"{name}'s A");
        Guard.Positive(b, $"{name}'s B");
        var slope = Math.Log(Guard.Positive(c, $"{name}'s c"));
        double Senescent(double age) => b * Math.Exp(slope * age);
        return new(
            name,
            age => a + Senescent(age),
            (age, years) => (a * years) + (Senescent(age) * Growth(slope, years))
        );
    }

    /// <summary>∫ e^(slope × s) ds, over s from 0 to the years.</summary>
    private static double Growth(double slope, double years) =>
        slope == 0 ? years : NearZero.ExpLessOne(slope * years) / slope;

    private double Hazard(double age, double years)
    {
        Guard.InRange(age, 0, 1000, "The age");
        Guard.InRange(years, 0, 1000, "The number of years");
        if (years == 0)
        {
            return 0;
        }

        if (closedHazard is null)
        {
            return Integrated(age, age + years);
        }

        // The closed forms are monotonic, so a force that is sound at both ends is sound between them.
        _ = Force(age);
        _ = Force(age + years);
        return closedHazard(age, years);
    }

    private double Integrated(double from, double to)
    {
        var hazard = 0.0;
        for (var birthday = Math.Floor(from); birthday < to; birthday++)
        {
            var start = Math.Max(birthday, from);
            var end = Math.Min(birthday + 1, to);
            hazard += GaussLegendreRule.Integrate(Force, start, end, QuadraturePoints);
        }

        return hazard;
    }
}
