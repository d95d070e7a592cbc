namespace Supa.Data;

/// <summary>
/// Makes some of the bundled calibrations and samples from the real data. Every implementation is found and run by
/// <c>data rebuild</c>.
/// </summary>
internal interface IBundledFiles
{
    /// <summary>
    /// Each file's path within the data folder, and its text. The same data must always give the same text.
    /// </summary>
    IEnumerable<(string File, string Text)> Build(DataFolder data);
}
