namespace Supa.Mortality;

public sealed partial class LifeTableColumns
{
    private const double FewSurvivors = 0.01;

    /// <summary>From the central death rate, m, of each band. An open group lasts 1/m.</summary>
    /// <param name="name">A short name for tables and messages.</param>
    /// <param name="bands">The ages, such as <see cref="AgeBands.Full"/> or <see cref="AgeBands.Abridged"/>.</param>
    /// <param name="rates">One for each band.</param>
    /// <param name="sex">It sets a for the youngest ages. Both sexes together take the mean of their rules.</param>
    /// <param name="timing">When deaths fall within a band.</param>
    /// <exception cref="InputException">
    /// There is not one for each band, one is negative or leaves no survivors, or an open group's is zero.
    /// </exception>
    public static LifeTableColumns FromRates(
        string name,
        AgeBands bands,
        IEnumerable<double> rates,
        Sex sex = Sex.Total,
        DeathTiming timing = DeathTiming.Demographic
    )
    {
        var m = OnePerBand(name, Guard.NotNull(bands), Guard.NotNull(rates));
        var rules = new TimingRules(name, bands, sex, timing);
        return new(name, bands, [.. m.Select((rate, band) => rules.FromRate(band, rate))], [], []);
    }

    /// <summary>From the chance, q, of dying within each band.</summary>
    /// <param name="name">A short name for tables and messages.</param>
    /// <param name="bands">The ages.</param>
    /// <param name="probabilities">One for each band. An open group's is 1.</param>
    /// <param name="sex">It sets a for the youngest ages.</param>
    /// <param name="timing">When deaths fall within a band.</param>
    /// <param name="openExpectancy">The years that an open group lasts, which q, l and d cannot tell.</param>
    /// <exception cref="InputException">
    /// There is not one for each band, one is not from 0 to 1, or an open group lacks its expectancy.
    /// </exception>
    public static LifeTableColumns FromProbabilities(
        string name,
        AgeBands bands,
        IEnumerable<double> probabilities,
        Sex sex = Sex.Total,
        DeathTiming timing = DeathTiming.Demographic,
        double? openExpectancy = null
    )
    {
        var q = OnePerBand(name, Guard.NotNull(bands), Guard.NotNull(probabilities));
        Guard.Require(
            bands.IsOpen || openExpectancy is null,
            $"{name} has no open group, so openExpectancy has no effect. Leave it out, or leave the last band open."
        );
        var rules = new TimingRules(name, bands, sex, timing);
        return new(name, bands, [.. q.Select(InBand)], [], []);

        BandDeaths InBand(double probability, int band)
        {
            var label = bands.LabelAt(bands.FirstAges[band]);
            Guard.Fraction(probability, $"{name}: the death probability at age {label}");
            if (!rules.IsOpen(band))
            {
                return rules.FromProbability(band, probability);
            }

            Guard.Require(
                probability == 1 && openExpectancy is not null,
                $"{name} ends in the open group {label}, which needs a death probability of 1 and the years that it "
                    + $"lasts. Give openExpectancy, or give the last band a last age."
            );
            return BandDeaths.OpenGroup(Guard.Positive(openExpectancy!.Value, "The open group's life expectancy"));
        }
    }

    /// <summary>From the number, l, who enter each band. All who enter the last die within it.</summary>
    /// <remarks>The other arguments are those of <see cref="FromProbabilities"/>.</remarks>
    /// <exception cref="InputException">
    /// There is not one for each band, the first is not above 0, they rise, or an open group lacks its expectancy.
    /// </exception>
    public static LifeTableColumns FromSurvivors(
        string name,
        AgeBands bands,
        IEnumerable<double> survivors,
        Sex sex = Sex.Total,
        DeathTiming timing = DeathTiming.Demographic,
        double? openExpectancy = null
    )
    {
        double[] alive = [.. OnePerBand(name, Guard.NotNull(bands), Guard.NotNull(survivors)), 0];
        Guard.Positive(alive[0], $"{name}: the number alive at its first age");
        var table = FromProbabilities(
            name,
            bands,
            [.. bands.FirstAges.Select(Probability)],
            sex,
            timing,
            openExpectancy
        );

        var shareInLastBand = alive[^2] / alive[0];
        var cutShort = Invariant(
            $"{name} has {shareInLastBand:0%} alive at {bands.FirstAges[^1]}, and all are taken to die by the end of age "
                + $"{bands.Ages.Last}. If they do not, e is too low: give later rows, or leave the last band open."
        );
        return bands.IsOpen || shareInLastBand <= FewSurvivors ? table : new(table, table.Bands, table.Rows, cutShort);

        double Probability(int age, int band)
        {
            Guard.Require(
                alive[band + 1] >= 0 && alive[band + 1] <= alive[band],
                $"{name}: survivors go from {alive[band]} at age {age} to {alive[band + 1]} in the next row. "
                    + $"They can only fall towards 0, so check those two figures."
            );
            return alive[band] > 0 ? 1 - (alive[band + 1] / alive[band]) : 1;
        }
    }

    /// <summary>From the life table's own deaths, d, in each band. For observed deaths, use a surface.</summary>
    /// <remarks>The other arguments are those of <see cref="FromProbabilities"/>.</remarks>
    /// <exception cref="InputException">
    /// There is not one for each band, one is negative, all are 0, or an open group lacks its expectancy.
    /// </exception>
    public static LifeTableColumns FromDeaths(
        string name,
        AgeBands bands,
        IEnumerable<double> deaths,
        Sex sex = Sex.Total,
        DeathTiming timing = DeathTiming.Demographic,
        double? openExpectancy = null
    )
    {
        var died = OnePerBand(name, Guard.NotNull(bands), Guard.NotNull(deaths));
        var alive = new double[died.Length + 1];
        for (var band = died.Length - 1; band >= 0; band--)
        {
            Guard.NotNegative(died[band], Invariant($"{name}: the number of deaths at age {bands.FirstAges[band]}"));
            alive[band] = alive[band + 1] + died[band];
        }

        return FromSurvivors(name, bands, alive[..^1], sex, timing, openExpectancy);
    }

    /// <summary>
    /// From one year's crude rates, in the surface's own ages or bands. Each expectancy has a standard error.
    /// </summary>
    /// <exception cref="InputException">
    /// The year is outside the data, or an age has no rate or one that cannot serve.
    /// </exception>
    public static LifeTableColumns Of(
        MortalitySurface surface,
        int year,
        Sex sex = Sex.Total,
        DeathTiming timing = DeathTiming.Demographic
    )
    {
        var bands = Guard.NotNull(surface).Rows;
        var name = Invariant($"{surface.Name} in {year}");
        var rules = new TimingRules(name, bands, sex, timing);
        BandDeaths InBand(int age, int band) =>
            rules.FromRate(band, surface.KnownRate(age, year)) with
            {
                Observed = surface.Deaths(age, year),
            };
        return new(
            name,
            bands,
            [.. bands.FirstAges.Select(InBand)],
            DataSource.WarningsOf(surface.Sources),
            surface.Sources
        );
    }

    /// <summary>The columns of a life table, such as a forecast's period or cohort table.</summary>
    public static LifeTableColumns Of(
        LifeTable table,
        Sex sex = Sex.Total,
        DeathTiming timing = DeathTiming.Demographic
    )
    {
        var bands = AgeBands.OfSingleAges(Guard.NotNull(table).Ages);
        var rules = new TimingRules(table.Name, bands, sex, timing);
        var deaths = table.Ages.Select((age, band) => rules.FromProbability(band, table.DeathProbability(age)));
        return new(table.Name, bands, [.. deaths], table.Warnings, table.Sources);
    }

    /// <summary>One year of a forecast's central rates, in the bands that were fitted if there were any.</summary>
    /// <exception cref="InputException">The forecast does not cover the year.</exception>
    public static LifeTableColumns Of(
        MortalityForecast forecast,
        int year,
        Sex sex = Sex.Total,
        DeathTiming timing = DeathTiming.Demographic
    )
    {
        if (Guard.NotNull(forecast).Parameters.Bands is not { } bands)
        {
            return Of(forecast.PeriodTable(year), sex, timing);
        }

        var name = Invariant($"{forecast.Name} in {year}");
        var rules = new TimingRules(name, bands, sex, timing);
        var deaths = bands.FirstAges.Select((age, band) => rules.FromRate(band, forecast.BandRate(age, year)));
        var warnings = forecast.Warnings.Except(ForecastCautions.OfBands(forecast.Name, bands));
        return new(name, bands, [.. deaths], warnings, forecast.Sources);
    }

    private static double[] OnePerBand(string name, AgeBands bands, IEnumerable<double> values)
    {
        double[] all = [.. values];
        Guard.Require(
            all.Length == bands.Count,
            $"{name} has {all.Length} figures for {bands.Count} ages or bands. Give one for each."
        );
        return all;
    }
}
