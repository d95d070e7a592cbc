using Supa.Finance;
using Supa.Mortality;
using Supa.Tables;

namespace Supa.Insurance;

/// <summary>The commutation columns of a life table, whose ratios are the yearly annuities and insurances.</summary>
/// <example><code>
/// var row = CommutationTable.Of(table, InterestRate.Effective(0.05))[65];
/// row.N / row.D
/// </code></example>
public sealed class CommutationTable : ITabular
{
    private CommutationTable(Life life, int firstAge, IDiscount discount, double radix)
    {
        Life = life;
        Discount = discount;

        // A flat rate is discounted from birth, as printed tables are. A curve starts today, at the first age.
        var yearsBefore = discount is InterestRate ? firstAge : 0;
        var rows = new CommutationRow[life.Horizon];
        var later = new CommutationRow(0, 0, 0, 0, 0, 0, 0, 0);
        for (var k = rows.Length - 1; k >= 0; k--)
        {
            var alive = radix * life.Survival(k);
            var d = discount.Discount(yearsBefore + k) * alive;
            var c = discount.Discount(yearsBefore + k + 1) * radix * life.Death(after: k);
            var n = d + later.N;
            var m = c + later.M;
            later = rows[k] = new(firstAge + k, alive, D: d, N: n, S: n + later.S, C: c, M: m, R: m + later.R);
        }

        Rows = Frozen.List(rows);
    }

    /// <summary>One row for each age that anyone reaches, youngest first.</summary>
    public IReadOnlyList<CommutationRow> Rows { get; }

    internal Life Life { get; }

    internal IDiscount Discount { get; }

    /// <summary>The row for an age.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public CommutationRow this[int age] => Rows[Guard.InRange(age, Rows[0].Age, Rows[^1].Age, "The age") - Rows[0].Age];

    /// <summary>The columns at a flat rate or on a curve.</summary>
    /// <param name="table">The life table.</param>
    /// <param name="discount">
    /// On a curve, vˣ is the discount factor for x less the first age. Ratios at that age are then values today, and
    /// those at later ages are forward values for the same person.
    /// </param>
    /// <param name="firstAge">By default, the table's.</param>
    /// <param name="radix">The number alive at the first age.</param>
    /// <exception cref="InputException">
    /// The table does not cover the first age, or the radix is not above 0.
    /// </exception>
    public static CommutationTable Of(LifeTable table, IDiscount discount, int? firstAge = null, double radix = 100_000)
    {
        Guard.NotNull(table);
        Guard.NotNull(discount);
        var age = firstAge ?? table.Ages.First;
        return new(Life.Aged(age, table), age, discount, Guard.Positive(radix, "The radix"));
    }

    /// <inheritdoc/>
    public Table ToTable() => ContingencyTables.Of(this);
}
