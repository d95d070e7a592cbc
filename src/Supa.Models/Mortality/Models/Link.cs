namespace Supa.Mortality;

/// <summary>The scale on which a mortality model is a sum of terms. Either way, q = 1 − e^(−m).</summary>
public enum Link
{
    /// <summary>The logarithm of the central death rate, ln m.</summary>
    Log,

    /// <summary>The log odds of dying within the year, ln(q / (1 − q)).</summary>
    Logit,
}
