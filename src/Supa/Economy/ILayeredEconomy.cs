namespace Supa.Economy;

/// <summary>An economy made from others, whose settings a run's record must show.</summary>
internal interface ILayeredEconomy : IEconomy
{
    IEnumerable<IEconomy> Layers { get; }
}
