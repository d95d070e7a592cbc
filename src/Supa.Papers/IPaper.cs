using Supa.Data;

namespace Supa.Papers;

/// <summary>A replicated publication. Its printed figures are in data/published/NAME.csv.</summary>
public interface IPaper
{
    /// <summary>The name used on the command line.</summary>
    string Name { get; }

    /// <summary>Its place in the report.</summary>
    int Order { get; }

    /// <summary>A short title.</summary>
    string Title { get; }

    /// <summary>The authors, year and full title.</summary>
    string Citation { get; }

    /// <summary>What the replication found, in two or three sentences.</summary>
    string Finding { get; }

    /// <summary>Recomputes every printed figure under the paper's own assumptions.</summary>
    Ledger Audit(DataFolder data);
}
