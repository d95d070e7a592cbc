using Supa.Retirement;

namespace Supa.Insurance;

/// <summary>Investment-linked business. Policyholders bear the returns, and the company earns a fee on the year's average funds.</summary>
public sealed record LinkedBusiness
{
    private static readonly AssetMix Balanced = AssetMix.Of(australianShares: 0.6, australianBonds: 0.3, cash: 0.1);

    /// <summary>Funds under management at the start of the year, in millions.</summary>
    public double Funds { get; init => field = Guard.NotNegative(value, "The amount of linked funds"); } = 2000;

    /// <summary>The yearly fee, as a share of average funds.</summary>
    public double Fee { get; init => field = Guard.Rate(value, 0, 0.2, "The linked fee"); } = 0.015;

    /// <summary>Yearly expenses, as a share of opening funds. They do not fall when markets do.</summary>
    public double Expenses { get; init => field = Guard.Rate(value, 0, 0.2, "The linked expense rate"); } = 0.0107;

    /// <summary>Surrenders, which come half-way through the year on average and give no gain or loss.</summary>
    public LapseRate Lapses { get; init => field = value.Checked(); } = new(0.15, 0.03);

    /// <summary>The policyholders' assets: by default a balanced fund.</summary>
    public AssetMix Assets { get; init; } = Balanced;
}
