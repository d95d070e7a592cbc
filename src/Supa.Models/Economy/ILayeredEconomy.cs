using Supa.Simulation;

namespace Supa.Economy;

/// <summary>An economy that changes or adds to another's series.</summary>
internal interface ILayeredEconomy : IEconomy, IHasSettings
{
    IEconomy Inner { get; }
}
