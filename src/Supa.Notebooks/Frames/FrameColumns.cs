using System.Runtime.CompilerServices;
using Deedle;
using ExportColumn = Supa.Data.CsvExport.ExportColumn;

namespace Supa.Notebooks;

/// <summary>Any frame's values as the kinds that files and tables hold, with null for a missing one.</summary>
internal static class FrameColumns
{
    private const string KeyColumn = "key";

    /// <summary>The row keys come first, unless they only number the rows or repeat a column.</summary>
    public static ExportColumn[] Of<TRow, TColumn>(Frame<TRow, TColumn> frame)
    {
        ExportColumn[] values = [.. frame.ColumnKeys.Select(key => Column(frame, key))];
        object?[] keys = [.. frame.RowKeys.Select(key => (object?)key)];
        var areCounted = keys.Index().All(row => row.Item is int key && key == row.Index);
        var keyParts = areCounted ? [] : Parts(keys).Select(part => Array.ConvertAll(part, Plain));
        var needed = keyParts.Where(part => !values.Any(column => column.Values.SequenceEqual(part))).ToArray();

        ExportColumn[] all = [.. needed.Select((part, i) => new ExportColumn(KeyName(i), part)), .. values];
        var repeated = all.CountBy(column => column.Name).FirstOrDefault(name => name.Value > 1).Key;
        Guard.Require(repeated is null, $"The frame would have two columns named '{repeated}'. Rename yours.");
        return all;

        string KeyName(int part) => needed.Length == 1 ? KeyColumn : Invariant($"{KeyColumn}_{part + 1}");
    }

    public static ExportColumn Column<TRow, TColumn>(Frame<TRow, TColumn> frame, TColumn key)
    {
        var values = frame.GetColumn<object>(key).GetAllValues().Select(value => Plain(value.ValueOrDefault));
        return new(Convert.ToString(key, CultureInfo.InvariantCulture) ?? "", [.. values]);
    }

    // Grouping makes keys that are pairs.
    private static IEnumerable<object?[]> Parts(object?[] keys) =>
        keys is [ITuple first, ..]
            ? Enumerable
                .Range(0, first.Length)
                .SelectMany(part => Parts(Array.ConvertAll(keys, key => ((ITuple)key!)[part])))
            : [keys];

    private static object? Plain(object? value) =>
        value switch
        {
            double.NaN => null,
            null or double or int or long or bool or string or DateOnly => value,
            float or decimal => Convert.ToDouble(value, CultureInfo.InvariantCulture),
            byte or short or ushort or uint => Convert.ToInt64(value, CultureInfo.InvariantCulture),
            DateTime { TimeOfDay.Ticks: 0 } day => DateOnly.FromDateTime(day),
            DateTime or DateTimeOffset => Invariant($"{value:O}"),
            Estimate => throw Guard.Error(
                $"The frame holds estimates. Give their Value and their StandardError a column each."
            ),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };
}
