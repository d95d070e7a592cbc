namespace Supa.Tables;

/// <summary>A result that can show itself as a table, in a notebook or on the command line.</summary>
public interface ITabular
{
    /// <summary>The result as a table, with its warnings.</summary>
    Table ToTable();
}
