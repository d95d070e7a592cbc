using Deedle;

namespace Supa.Notebooks;

/// <summary>Builds a frame column by column. NaN is a missing value.</summary>
internal sealed class FrameBuilder(int rows)
{
    /// <summary>
    /// A frame has no place for warnings, so this column follows synthetic data through any filter or file.
    /// </summary>
    public const string SyntheticColumn = "synthetic";

    public Frame<int, string> Frame { get; } = Deedle.Frame.FromRowKeys(Enumerable.Range(0, rows));

    public FrameBuilder Add<T>(string name, Func<int, T> valueInRow)
    {
        Guard.Require(!Frame.ColumnKeys.Contains(name), $"Two columns are named '{name}'. Give each its own name.");
        Frame.AddColumn(name, Enumerable.Range(0, rows).Select(valueInRow).ToArray());
        return this;
    }

    public Frame<int, string> Marked(IEnumerable<string> warnings)
    {
        var needsMark = Theme.WarnsOfSynthetic(warnings) && !Frame.ColumnKeys.Contains(SyntheticColumn);
        return (needsMark ? Add(SyntheticColumn, _ => true) : this).Frame;
    }
}
