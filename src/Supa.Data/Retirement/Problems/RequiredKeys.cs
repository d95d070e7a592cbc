namespace Supa.Data;

/// <summary>
/// Reads keys that must be there, but holds back the error for one that is not. It has often been misspelt, and the
/// misspelling is the better thing to report.
/// </summary>
internal sealed class RequiredKeys(TomlSection root)
{
    private InputException? firstMissing;

    public TomlSection? Section(string name)
    {
        var section = root.Section(name);
        firstMissing ??= section is null ? root.Error(name, $"is missing. Add a section headed [{name}].") : null;
        return section;
    }

    /// <summary>The value, or 0 if it or its whole section is absent.</summary>
    public double Number(TomlSection? section, string key) => Noting(section, key)?.Number(key) ?? 0;

    public int Integer(TomlSection? section, string key) => Noting(section, key)?.Integer(key) ?? 0;

    public string? Text(TomlSection? section, string key) => Noting(section, key)?.Text(key);

    public double[] Numbers(TomlSection? section, string key) => Noting(section, key)?.Numbers(key) ?? [];

    public int[] Ages(TomlSection? section, string key) =>
        Array.ConvertAll(Numbers(section, key), age =>
            double.IsInteger(age) && Math.Abs(age) <= int.MaxValue
                ? (int)age
                : throw section!.Error(key, Invariant($"has {age}. Use whole ages."))
        );

    /// <summary>Call once everything has been read.</summary>
    public void RefuseUnknownOrMissing()
    {
        root.RefuseUnknownKeys();
        if (firstMissing is not null)
        {
            throw firstMissing;
        }
    }

    private TomlSection? Noting(TomlSection? section, string key)
    {
        firstMissing ??= section?.Has(key) == false ? section.Missing(key) : null;
        return section;
    }
}
