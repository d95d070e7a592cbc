namespace Supa.Tables;

/// <summary>One column of a <see cref="Table"/>.</summary>
/// <param name="Name">The heading, with the unit unless each cell shows its own.</param>
/// <param name="Cells">One cell for each row.</param>
public sealed record TableColumn(string Name, IReadOnlyList<TableCell> Cells)
{
    /// <summary>One cell for each row.</summary>
    public IReadOnlyList<TableCell> Cells
    {
        get;
        init => field = Frozen.List(value);
    } = Frozen.List(Cells);

    /// <summary>Whether the column holds numbers, and so lines up on the right.</summary>
    public bool IsNumeric => Cells.Any(cell => cell.IsNumber);
}
