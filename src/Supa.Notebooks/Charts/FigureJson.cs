using Newtonsoft.Json;
using Newtonsoft.Json.Serialization;
using Plotly.NET;

namespace Supa.Notebooks;

/// <summary>
/// A chart as plotly.js takes it. Plotly.NET's own function writes the same, but makes a new resolver for each chart,
/// and so compiles its accessors afresh every time.
/// </summary>
internal static class FigureJson
{
    private static readonly JsonSerializerSettings Settings = new()
    {
        ReferenceLoopHandling = ReferenceLoopHandling.Serialize,
        ContractResolver = new DefaultContractResolver { NamingStrategy = new CamelCaseNamingStrategy() },
    };

    public static string Of(GenericChart chart) => JsonConvert.SerializeObject(GenericChart.toFigure(chart), Settings);
}
