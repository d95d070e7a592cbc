using Supa.Simulation;

namespace Supa.Mortality;

/// <summary>The source of an overlay's yearly shocks, X.</summary>
public abstract class MortalityShocks : IHasSettings
{
    private protected MortalityShocks(string name, IEnumerable<string> warnings)
    {
        Name = name;
        Warnings = Frozen.List(warnings);
    }

    /// <summary>A short description.</summary>
    public string Name { get; }

    /// <summary>What a reader of any result from these shocks must be told.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The files behind the pool that the shocks, or their volatility, came from.</summary>
    public IReadOnlyList<DataSource> Sources
    {
        get;
        internal init => field = Frozen.List(value);
    } = [];

    IEnumerable<Setting> IHasSettings.Settings => OwnSettings;

    private protected abstract IEnumerable<Setting> OwnSettings { get; }

    /// <summary>The description.</summary>
    public override string ToString() => Name;

    /// <summary>Adds one year's shock to each path's total.</summary>
    /// <param name="random">The sequence's own stream.</param>
    /// <param name="step">How many shocks the sequence has had.</param>
    /// <param name="memory">Working memory that is left alone between the steps of one sequence.</param>
    /// <param name="total">The sum of the shocks so far, which is ln C.</param>
    internal abstract void Add(RandomDraws random, int step, PathValues memory, PathValues total);
}
