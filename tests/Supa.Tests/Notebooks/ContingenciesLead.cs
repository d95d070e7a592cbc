using Microsoft.Playwright;

namespace Supa.Tests;

/// <summary>Holds the lead of the life-contingencies notebook to its tables.</summary>
internal static class ContingenciesLead
{
    private const string Figures = """
        () => [...document.querySelectorAll('table')].map(table => [...table.tBodies[0].rows].map(row =>
            [...row.cells].slice(1).map(cell => parseFloat(cell.textContent.replace(/[$,]/g, '')) || 0)))
        """;

    public static async Task<Claim[]> Claims(IPage page)
    {
        var tables = await page.EvaluateAsync<double[][][]>(Figures);
        var (benefits, policy) = (tables[0], tables[1]);
        static double Spread(params double[] values) => (values.Max() / values.Min()) - 1;

        const int law = 2;
        const int curve = 3;
        var byTiming = Spread(benefits[0][law], benefits[2][law]);
        var byInterest = benefits.Max(row => Spread(row[law], row[curve]));
        var (grossPremium, deviation) = (policy[1][0], policy[3][0]);
        return
        [
            Claim.That("no value below by as much as 0.2%", benefits.All(row => Spread(row[..curve]) < 0.002)),
            Claim.That("each move some by over 2%", Math.Min(byTiming, byInterest) > 0.02),
            Claim.That("over ten years' premiums", deviation > 10 * grossPremium),
        ];
    }
}
