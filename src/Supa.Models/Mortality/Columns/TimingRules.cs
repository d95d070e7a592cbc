using Supa.Numerics;

namespace Supa.Mortality;

/// <summary>Finds a, the years that the dying live within each band, and with it q from m or m from q.</summary>
internal sealed class TimingRules(string name, AgeBands bands, Sex sex, DeathTiming timing)
{
    // An infant's a moves little with m, so each round gains about two digits.
    private const int Rounds = 12;

    private double infantRate = double.NaN;

    /// <summary>q = n m / (1 + (n − a) m). Bands must be asked for in order.</summary>
    public BandDeaths FromRate(int band, double rate)
    {
        var label = bands.LabelAt(bands.FirstAges[band]);
        Guard.NotNegative(rate, $"{name}: the death rate at age {label}");
        if (IsOpen(band))
        {
            Guard.Require(
                rate > 0,
                $"{name} has no deaths in its open group, {label}, which so would live for ever. "
                    + $"Open the group at a younger age."
            );
            return BandDeaths.OpenGroup(1 / rate);
        }

        var width = bands[band].Count;
        if (ByRule(band, rate) is not { } lived)
        {
            return new(-NearZero.ExpLessOne(-width * rate), UnderConstantForce(width, rate));
        }

        Guard.Require(
            lived * rate < 1,
            $"{name} has a death rate of {rate:G4} at age {label}, which would leave no survivors. "
                + $"End with an open group at a younger age, or use DeathTiming.ConstantForce."
        );
        return new(width * rate / (1 + ((width - lived) * rate)), lived);
    }

    /// <summary>For a closed band. Bands must be asked for in order.</summary>
    public BandDeaths FromProbability(int band, double probability)
    {
        var width = bands[band].Count;
        if (probability == 1)
        {
            return new(1, width / 2.0);
        }

        var rate = -NearZero.LogOfOnePlus(-probability) / width;
        var deaths = new BandDeaths(probability, UnderConstantForce(width, rate));
        for (var round = 0; round < Rounds && ByRule(band, rate) is { } lived; round++)
        {
            deaths = new(probability, lived);
            rate = probability / deaths.YearsLived(width);
        }

        return deaths;
    }

    public bool IsOpen(int band) => bands.IsOpen && band == bands.Count - 1;

    // The series avoids a difference of two large numbers.
    private static double UnderConstantForce(int width, double rate) =>
        width * rate < 1e-3
            ? width * (0.5 - (width * rate / 12))
            : (1 / rate) - (width / NearZero.ExpLessOne(width * rate));

    // Andreev and Kingkade (2015), as in version 6 of the Human Mortality Database's protocol.
    private static double OfInfants(Sex sex, double rate) =>
        (sex, rate) switch
        {
            (Sex.Female, < 0.01724) => 0.14903 - (2.05527 * rate),
            (Sex.Female, < 0.06891) => 0.04667 + (3.88089 * rate),
            (Sex.Female, _) => 0.31411,
            (Sex.Male, < 0.02300) => 0.14929 - (1.99545 * rate),
            (Sex.Male, < 0.08307) => 0.02832 + (3.26021 * rate),
            (Sex.Male, _) => 0.29915,
            _ => (OfInfants(Sex.Female, rate) + OfInfants(Sex.Male, rate)) / 2,
        };

    // Coale and Demeny's rule for ages 1-4, which depends on the infants' rate.
    private static double OfChildren(Sex sex, double infants) =>
        (sex, infants) switch
        {
            (Sex.Female, < 0.107) => 1.522 - (1.518 * infants),
            (Sex.Female, _) => 1.361,
            (Sex.Male, < 0.107) => 1.651 - (2.816 * infants),
            (Sex.Male, _) => 1.352,
            _ => (OfChildren(Sex.Female, infants) + OfChildren(Sex.Male, infants)) / 2,
        };

    // Null where the force is constant.
    private double? ByRule(int band, double rate)
    {
        if (timing == DeathTiming.ConstantForce)
        {
            return null;
        }

        var ages = bands[band];
        infantRate = ages.Last == 0 ? rate : infantRate;
        return ages switch
        {
            { Last: 0 } => OfInfants(sex, rate),
            { First: 1, Last: 4 } when band > 0 => OfChildren(sex, infantRate),
            { Count: 1 } => 0.5,
            _ => null,
        };
    }
}
