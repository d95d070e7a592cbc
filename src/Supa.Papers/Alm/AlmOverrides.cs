using Supa.Insurance;

namespace Supa.Papers;

/// <summary>
/// Warnings of the settings of a user's that the paper's comparisons replace. Each is empty for the defaults.
/// </summary>
internal static class AlmOverrides
{
    private const string Remedy = "To simulate the insurer as given, use the study's Run.";

    public static IEnumerable<string> In(AlmAssumptions assumptions) =>
        [.. OfShares(assumptions), .. OfBonds(assumptions), .. OfPut(assumptions), .. OfVariation(assumptions)];

    public static IEnumerable<string> OfShares(AlmAssumptions assumptions)
    {
        var held = assumptions.GeneralInsurer.SharesHeld;
        if (held != 0)
        {
            yield return Invariant(
                $"The general insurer's holding of shares, {held:0.##%}, is replaced: "
                    + $"paragraph 4.13 varies it, and paragraph 4.16 sets it to 100%. {Remedy}"
            );
        }
    }

    public static IEnumerable<string> OfBonds(AlmAssumptions assumptions)
    {
        var moved = assumptions.GeneralInsurer.BondsMovedToCash;
        if (moved != 0)
        {
            yield return Invariant(
                $"The general insurer's share of bonds moved to cash, {moved:0.##%}, is replaced "
                    + $"where paragraph 4.16 varies it. {Remedy}"
            );
        }
    }

    public static IEnumerable<string> OfVariation(AlmAssumptions assumptions)
    {
        if (assumptions.LifeCompany.Variation != Variation.All)
        {
            yield return "The life company has a source of variation switched off. It stays off in every run, "
                + "including the one in which all are said to vary.";
        }
    }

    private static IEnumerable<string> OfPut(AlmAssumptions assumptions)
    {
        if (assumptions.GeneralInsurer.Put is not null)
        {
            yield return "The general insurer's own put is replaced by one struck at today's price "
                + "where paragraph 2.13 tests an option.";
        }
    }
}
