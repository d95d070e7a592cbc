using Supa.Economy;
using Supa.Retirement;
using Supa.Simulation;

namespace Supa.Insurance;

/// <summary>
/// The life company of Lang (1998), section 5. The paper gives none of its figures, only that its three products earn
/// about the same. Ours are sized so that each, and the shareholders' funds, earns about $10m a year on the random
/// walk.
/// </summary>
public sealed record LifeCompany() : Insurer(Variation.All)
{
    private static readonly AssetMix HalfInShares = AssetMix.Of(australianShares: 0.5, cash: 0.5);

    /// <summary>Assets above the policy liabilities, in millions.</summary>
    /// <exception cref="InputException">It is not above 0.</exception>
    public double ShareholdersFunds
    {
        get;
        init => field = Guard.Positive(value, "The amount of shareholders' funds");
    } = 120;

    /// <summary>How they are invested.</summary>
    public AssetMix ShareholdersAssets
    {
        get;
        init => field = Guard.NotNull(value);
    } = HalfInShares;

    /// <summary>The yearly renewable term business.</summary>
    public TermBusiness Term
    {
        get;
        init => field = Guard.NotNull(value);
    } = new();

    /// <summary>The investment-linked business.</summary>
    public LinkedBusiness Linked
    {
        get;
        init => field = Guard.NotNull(value);
    } = new();

    /// <summary>The investment-account business.</summary>
    public AccountBusiness Account
    {
        get;
        init => field = Guard.NotNull(value);
    } = new();

    internal override string Name => "The life company";

    internal override double OpeningFunds => ShareholdersFunds;

    internal override IReadOnlyList<ProfitSource> Sources =>
        [
            ProfitSource.TermInsurance,
            ProfitSource.InvestmentLinked,
            ProfitSource.InvestmentAccount,
            ProfitSource.ShareholdersFunds,
        ];

    internal override IEnumerable<Series> Needs
    {
        get
        {
            AssetMix?[] mixes = [ShareholdersAssets, Term.Assets, Linked.Assets, Account.Assets];
            return mixes.OfType<AssetMix>().SelectMany(mix => mix.Holdings).Select(holding => holding.Asset);
        }
    }

    internal override IEnumerable<string> Warnings => Variation.HasFlag(Variation.Lapses) ? LapseWarnings : [];

    private IEnumerable<string> LapseWarnings =>
        [
            .. Term.Lapses.Warnings(ProfitSource.TermInsurance),
            .. Linked.Lapses.Warnings(ProfitSource.InvestmentLinked),
            .. Account.Lapses.Warnings(ProfitSource.InvestmentAccount),
        ];

    /// <summary>
    /// What a crediting strategy, in place of the accounts' own, does to the company and to its policyholders over some
    /// years.
    /// </summary>
    /// <exception cref="InputException">
    /// The years are not from 2 to 100, or the economy lacks a series that is needed.
    /// </exception>
    public CreditingOutcome Simulate(CreditingStrategy strategy, IEconomy economy, int years, RunOptions options)
    {
        Guard.NotNull(strategy);
        var company = this with { Account = Account with { Crediting = strategy } };
        return new(new InsurerRun(company, economy, years, options), options);
    }

    internal override Insurer In(IEconomy economy, RunOptions options)
    {
        if (Account.OpeningReturn is not null)
        {
            return this;
        }

        var expectedReturn = Pilot.Means(options, FirstYearsReturn)[0];
        return this with { Account = Account with { OpeningReturn = expectedReturn } };

        IEnumerable<PathValues> FirstYearsReturn(PathBlock block)
        {
            var earned = block.NewValues();
            Markets.AfterOneYear(block, economy, BondIndexDuration).MixReturn(Account.Assets, earned);
            return [earned];
        }
    }

    internal override InsurerPaths Start(PathBlock block, Markets markets) =>
        new LifeCompanyPaths(block, this, markets);
}
