using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Deedle;
using Microsoft.DotNet.Interactive.Formatting;
using Plotly.NET;
using Supa.Retirement;
using Supa.Review;
using Supa.Simulation;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Readies a .NET Interactive kernel. The set-up script calls this, so notebooks need not.</summary>
public static class Kit
{
    /// <summary>
    /// Registers the display of tables, charts and frames, and returns the HTML that holds their styles and plotly.js.
    /// </summary>
    public static string Start()
    {
        // Plotly.NET and Deedle ask for FSharp.Core 10.1 but use nothing new in it, and the kernel carries 10.0.
        AssemblyLoadContext.Default.Resolving -= KernelFSharpCore;
        AssemblyLoadContext.Default.Resolving += KernelFSharpCore;
        return Register();
    }

    private static Assembly? KernelFSharpCore(AssemblyLoadContext context, AssemblyName name) =>
        name is { Name: "FSharp.Core", Version: not null } ? context.LoadFromAssemblyName(new("FSharp.Core")) : null;

    // Not inlined, so that no F# type is touched before the handler is in place.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string Register()
    {
        Rehearsal.Begin();
        Show<ITabular>(result => TableHtml.Write(result.ToTable()));
        Show<GenericChart>(ChartHtml.Write);
        Show(typeof(Frame<,>), frame => TableHtml.Write(Frames.Preview(frame)));
        Show<CalibrationReport>(ReportHtml.Write);
        Show<Estimate>(estimate => $"<pre>{estimate}</pre>");
        Show<Sliders>(SlidersHtml.Write);
        Show<Member>(member => TableHtml.Write(AssumptionTables.Of(member)));
        Show<Household>(household => TableHtml.Write(AssumptionTables.Of(household)));

        static string Own(string file) => Resources.Read(typeof(Kit).Assembly, file);
        var styles = Own("outputs.css");
        var script = Own("charts.js") + Own("sliders.js");
        var library = $"""supaCharts.unpack("{ChartHtml.PackedLibrary}");""";
        var caution = FusedArithmetic.SpeedWarning is { } warning
            ? TableHtml.Element("p", warning, "supa-refusal")
            : "";
        return $"<style data-supa-assets>{styles}</style><script>{script}</script><script>{library}</script>{caution}";
    }

    private static void Show<T>(Func<T, string> html) => Show(typeof(T), value => html((T)value));

    private static void Show(Type type, Func<object, string> html)
    {
        Formatter.Register(type, Write, HtmlFormatter.MimeType);
        Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType);

        void Write(object value, TextWriter writer)
        {
            writer.Write(html(value));
            OfferedExhibits.Offer(value);
        }
    }
}
