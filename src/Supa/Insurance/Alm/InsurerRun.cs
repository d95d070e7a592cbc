using Supa.Economy;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>Looks at an insurer's block of paths at the end of a year, counted from 1.</summary>
internal delegate void YearObserver(PathBlock block, int year, InsurerPaths insurer);

/// <summary>
/// An insurer on an economy for some years: checked, ready to simulate, and able to replay its paths.
/// </summary>
internal sealed class InsurerRun
{
    private const int YearLimit = 100;

    private readonly IEconomy simulated;
    private readonly ReplayCheck check;

    public InsurerRun(Insurer insurer, IEconomy economy, int years, RunOptions options)
    {
        Guard.NotNull(economy);
        Guard.NotNull(options).Validate();
        Guard.InRange(years, 1, YearLimit, "The number of years");
        insurer.Validate();
        economy.Require(insurer.Name, Markets.Needs(economy).Union(insurer.Needs));

        Insurer = insurer.In(economy, options);
        Economy = economy;
        Years = years;
        var investmentsVary = insurer.Variation.HasFlag(Variation.Investments);
        simulated = investmentsVary ? economy : new ExpectedEconomy(economy, years, options);
        check = new(options);
    }

    public Insurer Insurer { get; }

    public IEconomy Economy { get; }

    public int Years { get; }

    public IEnumerable<Setting> Settings =>
        [
            new("Insurer", Insurer.GetType().Name),
            .. Setting.Of("Insurer", Insurer),
            new("Years", Years),
            .. Economy.Settings(),
        ];

    public void Simulate(RunOptions options, YearObserver observe) =>
        BlockRunner.Run(options, block => check.Note(block, RunBlock(block, observe)));

    public void Replay(RunOptions options, YearObserver observe) =>
        BlockRunner.Run(options, block => check.Confirm(block, RunBlock(block, observe)));

    /// <summary>
    /// Gives a total that any year's surplus would change. The last alone would not do: dividends wipe out the past.
    /// </summary>
    private PathValues RunBlock(PathBlock block, YearObserver observe)
    {
        var paths = Insurer.Start(block, new Markets(block, simulated, Insurer.BondIndexDuration));
        var trail = block.NewValues();
        for (var year = 1; year <= Years; year++)
        {
            paths.Advance();
            observe(block, year, paths);
            Simd.AddScaled(paths.Surplus, weight: year, trail);
        }

        return trail;
    }
}
