using Supa.Data;

namespace Supa.Tests;

/// <summary>Holds the kit to every mortality row of mortality-more.csv, from NumPy, SciPy and R.</summary>
public sealed class MoreMortalityReferenceTests
{
    private static readonly Dictionary<string, Func<string, Dictionary<string, double>>> Topics = new()
    {
        ["bands"] = ReferenceCases.Bands,
        ["law"] = ReferenceCases.Law,
        ["closure"] = ReferenceCases.Closure,
        ["Li-Lee"] = ReferenceCases.LiLee,
        ["ARIMA"] = ReferenceCases.Arima,
        ["ARIMA input"] = ReferenceCases.Index,
    };

    public static TheoryData<string> TopicNames => [.. Topics.Keys];

    private static Dictionary<string, double> IndexSizes =>
        field ??= ReferenceCases
            .Input("index")
            .GroupBy(row => row.Text("case"))
            .ToDictionary(rows => rows.Key, rows => rows.Max(row => Math.Abs(row.Number("value"))));

    [Theory]
    [MemberData(nameof(TopicNames))]
    public void Every_row_of_a_topic_is_met(string topic)
    {
        var rows = ReferenceCases.Rows.Where(row => row.Text("topic") == topic).ToArray();

        Assert.NotEmpty(rows);
        Assert.Empty(Misses(rows, Topics[topic]));
    }

    [Fact]
    public void No_row_is_passed_over()
    {
        string[] ofContingencies = ["Standard Ultimate", "policy value"];
        var inFile = ReferenceCases.Rows.Select(row => row.Text("topic")).Distinct().Except(ofContingencies);
        Assert.Equal(Topics.Keys.Order(), inFile.Order());

        // A row for which the kit gives no figure is a miss, and so is one whose figure is out.
        DataRow[] rows = [.. ReferenceCases.Rows.Where(row => Topics.ContainsKey(row.Text("topic")))];
        Dictionary<string, double> Inflated(string name) =>
            rows.Where(row => row.Text("case") == name)
                .ToDictionary(row => row.Text("quantity"), row => 1.01 * row.Number("value"));
        Assert.Equal(rows.Length, Misses(rows, _ => []).Count());
        Assert.Equal(rows.Length, Misses(rows, Inflated).Count());
    }

    private static IEnumerable<string> Misses(DataRow[] rows, Func<string, Dictionary<string, double>> compute) =>
        from ofOneCase in rows.GroupBy(row => row.Text("case"))
        let ours = compute(ofOneCase.Key)
        from row in ofOneCase
        let actual = ours.GetValueOrDefault(row.Text("quantity"), double.NaN)
        where !(Math.Abs(actual - row.Number("value")) <= Tolerance(row))
        select Invariant($"{row.Text("quantity")} is {actual:G9}, not {row.Number("value")}: {ofOneCase.Key}");

    private static double Tolerance(DataRow row)
    {
        // An index passes through zero, so its size is that of its largest value.
        if (row.Text("topic") == "ARIMA input")
        {
            return 1e-6 * IndexSizes[row.Text("case")];
        }

        const double halfOfFifthDecimal = 5e-6;
        var isByLikelihood =
            row.Text("topic") == "ARIMA" || row.Text("case").EndsWith("maximum likelihood", StringComparison.Ordinal);
        var isPublished = row.Text("quantity").StartsWith("published", StringComparison.Ordinal);
        return isPublished ? halfOfFifthDecimal : (isByLikelihood ? 1e-4 : 1e-6) * Math.Abs(row.Number("value"));
    }
}
