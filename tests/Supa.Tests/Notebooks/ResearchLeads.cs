using Microsoft.Playwright;

namespace Supa.Tests;

/// <summary>A research notebook has no ledger, so its lead is held to the page below it.</summary>
internal static class ResearchLeads
{
    public static async Task CheckAsync(string name, IPage page, bool hasData)
    {
        Claim[]? claims = name switch
        {
            "model-risk" when hasData => await ModelRiskLead.Claims(page),
            "life-contingencies" => await ContingenciesLead.Claims(page),
            "audit-a-calibration" => await Calibration(page),
            "retirement-today" => await RetirementToday(page, hasData),
            "policy-reform" => await PolicyReform(page),
            "optimal-retirement" => await OptimalRetirement(page),
            "your-own-data" or "mortality-methods" => [],
            _ => null,
        };
        if (claims is not null)
        {
            Headlines.OfNotebook($"research/{name}", claims);
        }
    }

    /// <summary>
    /// The figures of the table with a heading, by row. Labels are left out, and a blank cell is NaN.
    /// </summary>
    private static async Task<Estimate[][]> Figures(IPage page, string heading)
    {
        var table = page.Locator("table", new() { Has = page.Locator("th", new() { HasText = heading }) });
        var rows = await table.First.EvaluateAsync<string[][]>(
            "table => [...table.tBodies[0].rows].map(row => [...row.cells].slice(1).map(cell => cell.textContent))"
        );
        return Array.ConvertAll(rows, cells => Array.ConvertAll(cells, Figure));

        static Estimate Figure(string cell)
        {
            var parts = cell.Split('±').Select(Number).ToArray();
            return new(parts[0], parts.ElementAtOrDefault(1));
        }

        static double Number(string text)
        {
            var digits = string.Concat(text.Replace('−', '-').Where(mark => char.IsDigit(mark) || mark is '.' or '-'));
            var scale = text.Contains('%') ? 100 : 1;
            return digits.Length == 0 ? double.NaN : double.Parse(digits, CultureInfo.InvariantCulture) / scale;
        }
    }

    private static async Task<Claim[]> RetirementToday(IPage page, bool hasData)
    {
        var steps = await Figures(page, "95th percentile");
        var budgets = await Figures(page, "The budget follows");
        bool IsAbout(int step, double ruin) => Math.Round(steps[step - 1][0].Value, 1) == ruin;
        double Width(Estimate[] step) => step[2].Value - step[1].Value;

        // The low case is drawn only from the life tables, and is below each step that has today's mortality.
        var lowCases = steps.Where(step => step is [_, _, _, var low] && low.Value < step[0].Value);
        Assert.Equal(hasData ? 3 : 0, lowCases.Count());

        Claim[] claims =
        [
            Claim.That("about 20%", IsAbout(step: 1, 0.2)),
            Claim.That("about 40%", IsAbout(step: 2, 0.4)),
            Claim.That("about 50%", IsAbout(step: 3, 0.5)),
            Claim.That("about 10%", IsAbout(step: 4, 0.1)),
            Claim.That("over 40 points at every step", steps.All(step => Width(step) > 0.4)),
        ];
        Headlines.Check([ReadmeSection("Retirement today")], claims);
        return
        [
            .. claims,
            Claim.That(
                "far more than the Monte Carlo error",
                steps.All(step => Width(step) > 30 * step[0].StandardError)
            ),
            Claim.That("rare if a comfortable budget follows prices", budgets[0][1].Value < 0.02),
            Claim.That("more likely than not if it follows wages", budgets[^1][1].Value > 0.5),
        ];
    }

    private static async Task<Claim[]> PolicyReform(IPage page)
    {
        var pension = await Figures(page, "Single woman");
        var changes = pension.SelectMany(row => row).Select(change => change.Value).ToArray();
        var worstRow = Array.FindIndex(pension, row => row.Any(change => change.Value == changes.Min()));
        var bestRow = Array.FindIndex(pension, row => row.Any(change => change.Value == changes.Max()));

        var couples = await Figures(page, "Bequest");
        var (lostSpending, addedRuin) = (couples[worstRow][0], couples[worstRow][2]);
        var gainers = couples.Where((_, row) => pension[row][^1].Value > 0).ToArray();
        bool GoesToEstate(Estimate[] couple) => couple[1].Value > 100 * Math.Abs(couple[0].Value);
        return
        [
            Claim.That("the poorest home owners untouched", pension[0].All(change => change.Value == 0)),
            Claim.That(
                "middling balances a few thousand dollars",
                worstRow > 0 && changes.Min() is > -6_000 and < -2_000
            ),
            Claim.That(
                "wealthier ones over ten times as much",
                bestRow > worstRow && changes.Max() > -10 * changes.Min()
            ),
            Claim.That("cut spending", lostSpending.Value < -4 * lostSpending.StandardError),
            Claim.That("raise the chance of ruin", addedRuin.Value > 4 * addedRuin.StandardError),
            Claim.That("the gains go to their estates", gainers.Length > 0 && gainers.All(GoesToEstate)),
        ];
    }

    private static async Task<Claim[]> OptimalRetirement(IPage page)
    {
        var usual = await Figures(page, "Rule of thumb");
        var simple = await Figures(page, "Simple rule");
        var costs = Array.ConvertAll(usual, rule => rule[0].Value);
        var nearest = simple.MinBy(rule => rule[0].Value)!;
        var isChosen =
            await page.Locator("tr", new() { HasText = "Draw 8% of the balance, 100% growth" }).CountAsync() > 0;
        return
        [
            Claim.That("about a tenth", Math.Round(usual[0][1].Value, 1) == 0.1),
            Claim.That("the 4% rule costs the most", costs[1] == costs.Max()),
            Claim.That("within 1% of the best policy", nearest[1].Value < 0.01),
            Claim.That("draw 8% of the balance each year, and hold it all in growth", isChosen && nearest == simple[1]),
            Claim.That("Most of the gain over each rule of thumb survives", usual.All(rule => rule[^1].Value > 0.5)),
        ];
    }

    private static string ReadmeSection(string heading) =>
        File.ReadAllText(Repository.PathOf("README.md"))
            .Split("\n## ")
            .Single(section => section.StartsWith(heading, StringComparison.Ordinal));

    private static async Task<Claim[]> Calibration(IPage page)
    {
        async Task<double> WidthInPoints(string row)
        {
            var cells = await page.Locator("tr", new() { HasText = row })
                .Locator("td:not(:first-child)")
                .AllInnerTextsAsync();
            var ends = cells.Select(cell => double.Parse(cell.TrimEnd('%'), CultureInfo.InvariantCulture)).ToArray();
            return ends[^1] - ends[0];
        }

        const double errorsInInterval = 2 * 1.645;
        return
        [
            Claim.That("a fraction of a point", await WidthInPoints("Monte Carlo error alone") / errorsInInterval < 1),
            Claim.That("seventeen observations", Data.Calibrations.Supa.Fit.Equations[0].Years.Count == 17),
            Claim.That("covers most of the scale", await WidthInPoints("Uncertainty in the economy's parameters") > 50),
        ];
    }
}
