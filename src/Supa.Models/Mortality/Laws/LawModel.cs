namespace Supa.Mortality;

/// <summary>A law of mortality whose parameters are yet to be fitted.</summary>
/// <remarks>Deaths at age x are Poisson, with a mean of the exposure times μ(x + ½).</remarks>
/// <example><code>LawModel.Kannisto.Fit(surface.Slice(Ages.From(80, 99), Years.From(2019, 2019)))</code></example>
public sealed record LawModel
{
    private const int MostParameters = 12;

    private LawModel(string name, string equation, IEnumerable<string> parameterNames, Func<LawData, LawForm> form)
    {
        Name = name;
        Equation = equation;
        ParameterNames = Frozen.List(parameterNames);
        Form = form;
    }

    /// <summary>μ(x) = B cˣ.</summary>
    public static LawModel Gompertz { get; } = new("Gompertz", "μ(x) = B c^x", ["B", "c"], LawForm.Gompertz);

    /// <summary>μ(x) = A + B cˣ. A is free, and a fit warns if it is negative.</summary>
    public static LawModel Makeham { get; } = new("Makeham", "μ(x) = A + B c^x", ["A", "B", "c"], LawForm.Makeham);

    /// <summary>logit μ(x) = ln a + b (x − 80).</summary>
    public static LawModel Kannisto { get; } =
        new("Kannisto", "logit μ(x) = ln a + b (x − 80)", ["a", "b"], LawForm.Kannisto);

    /// <summary>A short name for tables and messages.</summary>
    public string Name { get; }

    /// <summary>The law's equation.</summary>
    public string Equation { get; }

    /// <summary>Its parameters, in order.</summary>
    public IReadOnlyList<string> ParameterNames { get; }

    /// <summary>
    /// Each cell's weight in the log-likelihood, by age (a band's first) and year. By default all are 1.
    /// </summary>
    public Func<int, int, double>? Weights { get; init; }

    internal Func<LawData, LawForm> Form { get; }

    /// <summary>A law of your own.</summary>
    /// <param name="name">A short name for tables and messages.</param>
    /// <param name="force">μ a year, from an exact age and the parameters in order.</param>
    /// <param name="start">Each parameter's name and a first guess, at which the force must be above 0.</param>
    /// <exception cref="InputException">
    /// There are not 1 to 12 parameters, a name repeats, or a guess is not finite.
    /// </exception>
    public static LawModel Of(
        string name,
        Func<double, IReadOnlyList<double>, double> force,
        params IEnumerable<(string Name, double Value)> start
    )
    {
        Guard.NotNull(force);
        var guesses = Frozen.List(start);
        Guard.NotNull(name);
        Guard.InRange(guesses.Count, 1, MostParameters, $"The number of parameters of {name}");

        var names = Frozen.List(guesses.Select(guess => guess.Name), nameof(start));
        Guard.Require(names.Distinct().Count() == names.Count, $"Two parameters of {name} share a name. Rename one.");
        double[] values = [.. guesses.Select(guess => Guard.Finite(guess.Value, $"The first guess at {guess.Name}"))];

        MortalityLaw LawAt(double[] parameters) => MortalityLaw.FromForce(name, age => force(age, parameters));
        var form = new LawForm(values, force, Parameters: point => [.. point], LawAt);
        return new(name, $"μ(x) = a formula in {string.Join(", ", names)}", names, _ => form);
    }

    /// <summary>
    /// Fits one law to every cell of a surface, by maximum likelihood. Check <see cref="LawFit.Converged"/>: a fit that
    /// finds no peak is returned, with a warning.
    /// </summary>
    /// <exception cref="InputException">
    /// Fewer ages have deaths than the law has parameters, or its force is not above 0 at the first guess.
    /// </exception>
    public LawFit Fit(MortalitySurface surface) => new(this, Guard.NotNull(surface));

    /// <summary>The name and equation.</summary>
    public override string ToString() => $"{Name}: {Equation}";
}
