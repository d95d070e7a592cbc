using System.Text.RegularExpressions;

namespace Supa.Notebooks;

/// <summary>The number that a paper gives a table or figure, at the start of its title.</summary>
internal static partial class ExhibitTitle
{
    /// <summary>"Table 8. Outcomes" as "Outcomes", for a document that numbers its own.</summary>
    public static string WithoutNumber(string title) => NumberAsSentence().Replace(title, "");

    [GeneratedRegex(@"^(Table|Figure|Chart) ([0-9]+[a-z]?|[A-Z])\. +(?=\S)")]
    private static partial Regex NumberAsSentence();
}
