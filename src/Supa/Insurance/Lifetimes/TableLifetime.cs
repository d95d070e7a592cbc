using Supa.Mortality;

namespace Supa.Insurance;

/// <summary>One person on a table of whole ages. The number alive is interpolated, never q or a value.</summary>
internal sealed class TableLifetime : Lifetime
{
    // An age of 65.1 and 0.9 years must make a birthday, though rounding may leave them a hair apart.
    private const double AgeRounding = 1e-12;

    private readonly double age;
    private readonly LifeTable table;
    private readonly FractionalAges assumption;
    private readonly DecrementTable? causes;
    private readonly int lastBirthday;
    private readonly double sinceBirthday;

    // l at each birthday from the last, as a share of l then. It ends with 0.
    private readonly List<double> alive = [1];
    private readonly double aliveNow;

    public TableLifetime(double age, LifeTable table, FractionalAges assumption, DecrementTable? causes = null)
    {
        this.age = age;
        this.table = table;
        this.assumption = assumption;
        this.causes = causes;
        lastBirthday = (int)Math.Floor(age);
        sinceBirthday = age - lastBirthday;
        for (var reached = lastBirthday; alive[^1] > 0; reached++)
        {
            alive.Add(alive[^1] * (1 - table.DeathProbability(reached)));
        }

        aliveNow = Alive(sinceBirthday);
        Guard.Require(
            aliveNow > 0,
            $"Nobody is alive at {age} on {table.Name}: q is 1 at {lastBirthday}, so with {assumption} all die just "
                + $"after that birthday. Use a younger age, or UniformDeaths."
        );
    }

    public override int Horizon => alive.Count - 1;

    public override IEnumerable<double> Breaks => [UntilBirthday(age)];

    public override bool IsLinearInEachYear => assumption == FractionalAges.UniformDeaths && sinceBirthday == 0;

    public override double Survival(double years) => Math.Min(1, Alive(FromBirthday(years)) / aliveNow);

    public override double Density(double years)
    {
        var time = FromBirthday(years);
        var living = Alive(time);
        if (living == 0)
        {
            return 0;
        }

        var part = time % 1;
        var p = alive[(int)time + 1] / alive[(int)time];
        var q = 1 - p;
        var force = assumption switch
        {
            FractionalAges.UniformDeaths => q / (1 - (part * q)),
            _ when p == 0 => 0,
            FractionalAges.ConstantForce => -Math.Log(p),
            _ => q / (1 - ((1 - part) * q)),
        };
        return force * living / aliveNow;
    }

    public override Lifetime After(double years) =>
        new TableLifetime(lastBirthday + FromBirthday(years), table, assumption, causes);

    public override double ShareOf(string cause, double years) =>
        causes?.ShareOf(cause, lastBirthday + (int)FromBirthday(years)) ?? base.ShareOf(cause, years);

    private double FromBirthday(double years)
    {
        var time = sinceBirthday + years;
        var isBirthday = sinceBirthday > 0 && Math.Abs(time - Math.Round(time)) < AgeRounding;
        return isBirthday ? Math.Round(time) : time;
    }

    private double Alive(double time)
    {
        if (time >= Horizon)
        {
            return 0;
        }

        var before = alive[(int)time];
        var after = alive[(int)time + 1];
        var part = time % 1;
        return assumption switch
        {
            FractionalAges.UniformDeaths => double.Lerp(before, after, part),
            _ when part == 0 => before,
            FractionalAges.ConstantForce => before * Math.Pow(after / before, part),
            _ => 1 / double.Lerp(1 / before, 1 / after, part),
        };
    }
}
