using System.Text.RegularExpressions;

namespace Supa.Notebooks;

/// <summary>Text as LaTeX that prints it, in any font encoding and with no package.</summary>
internal static partial class LatexText
{
    private const string Subscripts = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
    private const string SubscriptBases = "0123456789+-=()aehijklmnoprstuvx";
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉⁱʲᵏᵐⁿᵖʳˢᵗˣʸ";
    private const string SuperscriptBases = "0123456789+-=()abcdeijkmnprstxy";

    // Each entry is a character and then its mathematics.
    private const string Mathematics = """
        α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa λ\lambda
        μ\mu µ\mu ν\nu ξ\xi οo π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
        Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
        Α\mathrm{A} Β\mathrm{B} Ε\mathrm{E} Ζ\mathrm{Z} Η\mathrm{H} Ι\mathrm{I} Κ\mathrm{K} Μ\mathrm{M} Ν\mathrm{N}
        Ο\mathrm{O} Ρ\mathrm{P} Τ\mathrm{T} Χ\mathrm{X}
        ±\pm ∓\mp −- ×\times ÷\div ⋅\cdot ·\cdot ∗\ast √\surd ∑\Sigma ∏\Pi ∫\int ∂\partial ∞\infty ℓ\ell
        ≤\leq ≥\geq ≠\neq ≈\approx ≃\simeq ∼\sim ≡\equiv ∝\propto ≪\ll ≫\gg ∈\in ∉\notin ∩\cap ∪\cup ∣\mid ‖\|
        →\rightarrow ←\leftarrow ↑\uparrow ↓\downarrow ⇒\Rightarrow ′' ″''
        """;

    private static readonly Dictionary<char, string> Commands = new(AsText().Concat(AsMathematics()));

    /// <summary>A character with no entry here is left for LaTeX, which sets it or stops and names it.</summary>
    public static string Escape(string text)
    {
        var line = string.Join(' ', PlainText.Lines(text)).Normalize();
        return Token().Replace(MinusSign().Replace(line, "−"), token => Translate(token));
    }

    private static string Translate(Match token)
    {
        if (token.Groups["accent"] is { Success: true } accent)
        {
            var command = accent.Value == "\u0302" ? "hat" : "bar";
            return $@"$\{command}{{{Translate(token.Value[0]).Trim('$')}}}$";
        }

        return token.Groups["below"].Success ? $"$_{{{Bases(Subscripts, SubscriptBases)}}}$"
            : token.Groups["above"].Success ? $"$^{{{Bases(Superscripts, SuperscriptBases)}}}$"
            : token.Groups["ligature"].Success ? $"{token.Value}{{}}"
            : Translate(token.Value[0]);

        string Bases(string scripts, string bases) =>
            string.Concat(token.Value.Select(script => bases[scripts.IndexOf(script, StringComparison.Ordinal)]));
    }

    private static string Translate(char character) => Commands.GetValueOrDefault(character, character.ToString());

    private static Dictionary<char, string> AsText() =>
        new()
        {
            ['%'] = @"\%",
            ['&'] = @"\&",
            ['_'] = @"\_",
            ['$'] = @"\$",
            ['#'] = @"\#",
            ['{'] = @"\{",
            ['}'] = @"\}",
            ['\\'] = @"\textbackslash{}",
            ['~'] = @"\textasciitilde{}",
            ['^'] = @"\textasciicircum{}",
            ['<'] = @"\textless{}",
            ['>'] = @"\textgreater{}",
            ['|'] = @"\textbar{}",
            ['`'] = @"\textasciigrave{}",
            ['"'] = @"\texttt{\char34}",
            ['\u00a0'] = "~",
            ['\u2009'] = @"\,",
            ['\u202f'] = @"\,",
            ['\ufffd'] = "?",

            // At the start of a row, these would be read as options of the last row's ending.
            ['['] = "{[}",
            ['*'] = "{*}",
        };

    private static Dictionary<char, string> AsMathematics() =>
        Mathematics
            .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .ToDictionary(entry => entry[0], entry => $"${entry[1..]}$");

    // A hyphen that opens a number.
    [GeneratedRegex(@"(?<=^|[\s(\[])-(?=\$?[0-9])")]
    private static partial Regex MinusSign();

    [GeneratedRegex(
        $@"(?<below>[{Subscripts}]+)|(?<above>[{Superscripts}]+)|[a-zA-Zα-ω](?<accent>[\u0302\u0304])"
            + @"|(?<ligature>[-',])(?=\k<ligature>)|."
    )]
    private static partial Regex Token();
}
