using Supa.Numerics;

namespace Supa.Insurance;

/// <summary>The distribution of the years, T, that a status has left.</summary>
internal abstract class Lifetime
{
    /// <summary>Times this close, which is a thirtieth of a second, are the same moment.</summary>
    public const double Moment = 1e-9;

    /// <summary>The whole years after which the status has certainly ended.</summary>
    public abstract int Horizon { get; }

    /// <summary>The same for the life that must end soonest.</summary>
    public virtual int ShortestHorizon => Horizon;

    /// <summary>The times within each year at which the density may jump, such as birthdays. Each is below 1.</summary>
    public abstract IEnumerable<double> Breaks { get; }

    /// <summary>Whether every life's survival is a straight line within each year from now.</summary>
    public virtual bool IsLinearInEachYear => false;

    /// <summary>The chance that T is at least this.</summary>
    public abstract double Survival(double years);

    /// <summary>Whether every life in the status can still be alive at this time.</summary>
    public virtual bool AllCanReach(double years) => Survival(years) > 0;

    /// <summary>ₜp μ(t). It leaves out deaths that all come at one moment.</summary>
    public abstract double Density(double years);

    /// <summary>The status some years on, given that every life is then alive.</summary>
    public abstract Lifetime After(double years);

    /// <summary>The share of the exits at this time that are by one cause.</summary>
    public virtual double ShareOf(string cause, double years) =>
        throw Guard.Error(
            $"The benefit is for exits by '{cause}', but this is not one life on a table of several causes. "
                + $"Use Life.Aged with a DecrementTable, or leave Cause unset."
        );

    /// <summary>The time at which survival falls to a chance. A uniform draw gives a simulated T.</summary>
    public double TimeAtSurvival(double chance) =>
        Root.Narrow(years => Survival(years) - chance, new(0, Horizon), width: Moment)!.Value.Upper;

    protected static double UntilBirthday(double age) => Math.Ceiling(age) - age;
}
