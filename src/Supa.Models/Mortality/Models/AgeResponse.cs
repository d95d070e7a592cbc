namespace Supa.Mortality;

/// <summary>
/// How strongly each age responds to a period index or a cohort effect: a formula, or a free parameter for each age.
/// </summary>
public sealed class AgeResponse
{
    private AgeResponse(string symbol, Func<int, Ages, double>? formula)
    {
        Symbol = symbol;
        Formula = formula;
    }

    /// <summary>One parameter for each age, β(x), scaled to sum to 1.</summary>
    public static AgeResponse Free { get; } = new("β(x)", null);

    /// <summary>The same at every age.</summary>
    public static AgeResponse Level { get; } = Of("", (_, _) => 1);

    /// <summary>x − x̄, where x̄ is the mean of the ages fitted.</summary>
    public static AgeResponse Slope { get; } = Of("(x − x̄)", FromMean);

    /// <summary>(x − x̄)² less its mean over the ages fitted, s².</summary>
    public static AgeResponse Curvature { get; } =
        Of("((x − x̄)² − s²)", (age, ages) => Math.Pow(FromMean(age, ages), 2) - Variance(ages));

    /// <summary>How it is written in the model's equation.</summary>
    public string Symbol { get; }

    /// <summary>Null for a free response.</summary>
    internal Func<int, Ages, double>? Formula { get; }

    /// <summary>Your own function of the age and the ages fitted. A fit refuses one that is not finite.</summary>
    public static AgeResponse Of(string symbol, Func<int, Ages, double> formula) =>
        new(symbol ?? "", Guard.NotNull(formula));

    internal static double FromMean(int age, Ages ages) => age - ((ages.First + ages.Last) / 2.0);

    // Of n consecutive whole numbers.
    private static double Variance(Ages ages) => ((ages.Count * ages.Count) - 1) / 12.0;
}
