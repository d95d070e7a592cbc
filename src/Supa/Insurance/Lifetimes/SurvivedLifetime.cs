namespace Supa.Insurance;

/// <summary>A status whose lives are all known to last some years. Time is still counted from the start.</summary>
internal sealed class SurvivedLifetime(Lifetime whole, double survived) : Lifetime
{
    private readonly Lifetime rest = whole.After(survived);

    public override int Horizon => (int)Math.Ceiling(survived) + rest.Horizon;

    public override IEnumerable<double> Breaks => whole.Breaks.Append(survived % 1);

    public override double Survival(double years) => rest.Survival(Since(years));

    public override double Density(double years) => years < survived ? 0 : rest.Density(years - survived);

    public override Lifetime After(double years) =>
        years < survived ? new SurvivedLifetime(whole.After(years), survived - years) : rest.After(years - survived);

    public override double ShareOf(string cause, double years) => rest.ShareOf(cause, Since(years));

    private double Since(double years) => Math.Max(0, years - survived);
}
