namespace Supa.Data;

/// <summary>Finds what kind of file the kit takes a file to be.</summary>
internal static class Inspector
{
    /// <summary>Reads it as the first kind that recognises it.</summary>
    /// <exception cref="InputException">No kind recognises it, or that kind's reader refuses it.</exception>
    public static InspectedFile Inspect(string path)
    {
        var file = InputFile.Open(path);
        var kinds = Implementations.Of<IFileKind>().OrderBy(kind => kind.Order).ToArray();
        var sheets = IsMarkup(file) ? [] : TabularFile.Read(file, out _);
        var recognising = Array.FindAll(kinds, kind => kind.Recognises(file, sheets));
        if (recognising is not [var first, .. var others])
        {
            var names = string.Join("; ", kinds.Select(kind => kind.Name));
            throw Guard.Error(
                $"{file.Name} is laid out like none of the files that the kit reads: {names}. Compare its headings with those in docs/file-formats.md."
            );
        }

        try
        {
            return new(first.Name, first.Inspect(file, path), [.. others.Select(kind => kind.Name)]);
        }
        catch (InputException refusal)
        {
            throw Guard.Error($"{refusal.Message} (The file was taken to be of the kind '{first.Name}'.)");
        }
    }

    private static bool IsMarkup(InputFile file) =>
        !Workbook.Is(file)
        && (
            file.Name.EndsWith(".toml", StringComparison.OrdinalIgnoreCase)
            || file.Text().AsSpan().TrimStart() is ['{' or '<', ..]
        );
}

/// <summary>A file's kind, what is in it, and the other kinds that it could be read as.</summary>
internal sealed record InspectedFile(string Kind, Inspection Contents, IReadOnlyList<string> OtherKinds);
