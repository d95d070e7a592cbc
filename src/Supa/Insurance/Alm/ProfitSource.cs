namespace Supa.Insurance;

/// <summary>A part of an insurer that has a profit of its own.</summary>
public enum ProfitSource
{
    /// <summary>A general insurer's short-tail business, with the income on the assets behind it.</summary>
    ShortTail,

    /// <summary>A general insurer's long-tail business, with the income on the assets behind it.</summary>
    LongTail,

    /// <summary>A life company's yearly renewable term insurance.</summary>
    TermInsurance,

    /// <summary>A life company's investment-linked business.</summary>
    InvestmentLinked,

    /// <summary>A life company's investment-account business.</summary>
    InvestmentAccount,

    /// <summary>The income on shareholders' funds.</summary>
    ShareholdersFunds,
}
