using Supa.Simulation;

namespace Supa.Economy;

/// <summary>A generator of yearly economic scenarios. Any economy drives any model whose series it supplies.</summary>
public interface IEconomy
{
    /// <summary>A short name for tables and messages.</summary>
    string Name { get; }

    /// <summary>The series that it supplies.</summary>
    IReadOnlyList<Series> Supplies { get; }

    /// <summary>What a reader of any result that uses this economy must be told.</summary>
    IReadOnlyList<string> Warnings => [];

    /// <summary>The files that it was fitted to or read from.</summary>
    IReadOnlyList<DataSource> Sources => [];

    /// <summary>
    /// A block's paths at time zero. Draw shocks from the block's <see cref="EconomyPaths.Stream"/> stream.
    /// </summary>
    EconomyPaths Start(PathBlock block);
}
