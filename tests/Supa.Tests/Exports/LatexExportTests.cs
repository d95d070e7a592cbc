using System.Text.RegularExpressions;
using Supa.Notebooks;
using Supa.Tables;

namespace Supa.Tests;

public sealed class LatexExportTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("5% & a_b", @"5\% \& a\_b")]
    [InlineData("-$5 ± $1", @"$-$\$5 $\pm$ \$1")]
    [InlineData("1997-2013, -0.5", "1997-2013, $-$0.5")]
    [InlineData("κ₁ₜ σ² 10⁻⁸ β\u0302", @"$\kappa$$_{1t}$ $\sigma$$^{2}$ 10$^{-8}$ $\hat{\beta}$")]
    [InlineData("--paths", "-{}-paths")]
    [InlineData("Zoë 𝔼", "Zoë 𝔼")]
    public void Text_is_written_as_a_typist_would(string text, string tex) => Assert.Equal(tex, LatexText.Escape(text));

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task Tables_of_every_shape_compile_fit_the_page_and_print_their_text()
    {
        var symbols =
            "αβγδεϵζηθϑικλμνξοπρσςτυφϕχψω ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ ±∓−×÷⋅·∗√∑∏∫∂∞ℓ ≤≥≠≈≃∼≡∝≪≫∈∉∩∪∣‖ "
            + "→←↑↓⇒′″ x₀₁₄ᵢⱼₖₙₚₜ x¹²³⁴⁸⁻ⁿᵖ x\u0304 β\u0302 £€©½‰°àäö–—‘’“”…";
        var ages = Table.Of("Long", Enumerable.Range(0, 400)).Column("Age", age => $"age{age}.");
        Table[] tables =
        [
            TableSamples.Text,
            TableSamples.Figures.WithNotes(symbols),
            .. TableSamples.Odd,
            ages.WithNotes(
                Enumerable
                    .Range(0, 60)
                    .Select(note => $"note{note}. " + string.Join(' ', Enumerable.Repeat("word", 40)))
            ),
        ];
        foreach (var (index, table) in tables.Index())
        {
            table.SaveAs(scratch.PathOf($"part_{index}.tex"));
        }

        var inputs = string.Concat(tables.Select((_, index) => $"\\input{{part_{index}}}\n"));
        var (log, printed) = await Latex.CompileAsync(scratch, @"\usepackage{booktabs,graphicx}", inputs);

        Assert.DoesNotMatch("Overfull|too large|Missing character", log);
        string[] expected =
        [
            "Table 1: Costs & <gains> at 5%",
            "5% & rising",
            "<script>alert(1)</script>",
            "=1+1",
            "a|b",
            @"\input{secrets}",
            "[1] *bold*",
            "*starred",
            "--paths \"10\"",
            "$1,234,568 ± $2,346",
            "−5.1%",
            $"Warning: {TableSamples.Warning}",
            "$5, $6 and #7",
            "Table 7, continued",
        ];
        Assert.All(expected, text => Assert.Contains(text, printed, StringComparison.Ordinal));
        Assert.Equal(400, Regex.Count(printed, @"age\d+\."));
        Assert.Equal(60, Regex.Count(printed, @"note\d+\."));
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public async Task A_table_needs_only_booktabs_and_is_labelled_by_its_file()
    {
        TableSamples.Figures.SaveAs(scratch.PathOf("my_figures.tex"));

        var (_, printed) = await Latex.CompileAsync(scratch, @"\usepackage{booktabs}", @"\input{my_figures}");

        Assert.Contains("38.13% ± 0.15%", printed, StringComparison.Ordinal);
        Assert.Contains(
            "{tab:my-figures}{{1}",
            File.ReadAllText(scratch.PathOf("paper.aux")),
            StringComparison.Ordinal
        );
    }
}
