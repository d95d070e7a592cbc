using Parquet;
using Parquet.Schema;
using ExportColumn = Supa.Data.CsvExport.ExportColumn;

namespace Supa.Notebooks;

/// <summary>
/// Columns as a Parquet file. Each takes the narrowest type that holds it, and a missing value is null.
/// </summary>
internal static class ParquetFile
{
    public static byte[] Write(ExportColumn[] columns)
    {
        Guard.Require(columns.Length > 0, $"The frame has no columns, and Parquet needs one. Add a column.");

        // The library is asynchronous, and must not wait on a caller's synchronisation context.
        return Task.Run(() => WriteAsync(Array.ConvertAll(columns, Typed))).GetAwaiter().GetResult();
    }

    private static async Task<byte[]> WriteAsync(TypedColumn[] columns)
    {
        using var file = new MemoryStream();
        var schema = new ParquetSchema(columns.Select(column => column.Field));
        await using (var writer = await ParquetWriter.CreateAsync(schema, file))
        {
            using var rows = writer.CreateRowGroup();
            foreach (var column in columns)
            {
                await column.WriteAsync(rows);
            }
        }

        return file.ToArray();
    }

    private static TypedColumn Typed(ExportColumn column)
    {
        var known = column.Values.OfType<object>();
        return !known.Any() ? Of<double>(column)
            : known.All(value => value is int) ? Of<int>(column)
            : known.All(value => value is int or long) ? Of<long>(column)
            : known.All(value => value is int or long or double) ? Of<double>(column)
            : known.All(value => value is bool) ? Of<bool>(column)
            : known.All(value => value is DateOnly) ? Of<DateOnly>(column)
            : Text(column);
    }

    private static TypedColumn Of<T>(ExportColumn column)
        where T : struct
    {
        var field = new DataField(column.Name, typeof(T), isNullable: true);
        return new(field, rows =>
            rows.WriteAsync<T>(field, new ReadOnlyMemory<T?>(Array.ConvertAll(column.Values, Converted)))
        );

        static T? Converted(object? value) =>
            value is null or T ? (T?)value : (T)Convert.ChangeType(value, typeof(T), CultureInfo.InvariantCulture);
    }

    private static TypedColumn Text(ExportColumn column)
    {
        var field = new DataField(column.Name, typeof(string), isNullable: true);
        var texts = Array.ConvertAll(column.Values, value => value is null ? null
            : value is DateOnly date ? Invariant($"{date:O}")
            : Invariant($"{value}"));
        return new(field, rows => rows.WriteAsync(field, texts));
    }

    private sealed record TypedColumn(DataField Field, Func<ParquetRowGroupWriter, Task> WriteAsync);
}
