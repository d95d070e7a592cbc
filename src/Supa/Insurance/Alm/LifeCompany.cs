using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// The life company of Lang (1998), section 5. The paper gives none of its figures, only that its three products earn about the same.
/// Ours are sized so that each, and the shareholders' funds, earns about $10m a year on the random walk.
/// </summary>
public sealed record LifeCompany() : Insurer(Variation.All)
{
    private static readonly AssetMix HalfInShares = AssetMix.Of(australianShares: 0.5, cash: 0.5);

    /// <summary>Assets above the policy liabilities, in millions.</summary>
    public double ShareholdersFunds { get; init => field = Guard.Positive(value, "The amount of shareholders' funds"); } = 120;

    /// <summary>How they are invested.</summary>
    public AssetMix ShareholdersAssets { get; init; } = HalfInShares;

    /// <summary>The yearly renewable term business.</summary>
    public TermBusiness Term { get; init; } = new();

    /// <summary>The investment-linked business.</summary>
    public LinkedBusiness Linked { get; init; } = new();

    /// <summary>The investment-account business.</summary>
    public AccountBusiness Account { get; init; } = new();

    internal override string Name => "The life company";

    internal override double OpeningFunds => ShareholdersFunds;

    internal override IReadOnlyList<ProfitSource> Sources => [ProfitSource.TermInsurance, ProfitSource.InvestmentLinked, ProfitSource.InvestmentAccount, ProfitSource.ShareholdersFunds];

    internal override IEnumerable<Series> Needs =>
        new[] { ShareholdersAssets, Term.Assets, Linked.Assets, Account.Assets }.SelectMany(mix => mix?.Holdings ?? []).Select(holding => holding.Asset);

    internal override IEnumerable<string> Warnings => Variation.HasFlag(Variation.Lapses)
        ? [.. Term.Lapses.Warnings(ProfitSource.TermInsurance), .. Linked.Lapses.Warnings(ProfitSource.InvestmentLinked), .. Account.Lapses.Warnings(ProfitSource.InvestmentAccount)]
        : [];

    /// <summary>What a crediting strategy does to the company and to its policyholders over some years.</summary>
    public CreditingOutcome Simulate(CreditingStrategy strategy, IEconomy economy, int years, RunOptions options) =>
        new((this with { Account = Account with { Crediting = strategy } }).Simulate(economy, years, options));

    internal override Insurer In(IEconomy economy, RunOptions options)
    {
        PathValues[] FirstYear(PathBlock block)
        {
            var (markets, earned) = (new Markets(block, economy, BondIndexDuration), block.NewValues());
            markets.Advance();
            markets.MixReturn(Account.Assets, earned);
            return [earned];
        }

        return Account.OpeningReturn is null ? this with { Account = Account with { OpeningReturn = Pilot.Means(options, FirstYear)[0] } } : this;
    }

    internal override InsurerPaths Start(PathBlock block, Markets markets) => new LifeCompanyPaths(block, this, markets);
}
