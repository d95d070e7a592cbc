using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive.Formatting;
using Supa.Tables;

namespace Supa.Notebooks;

/// <summary>Readies a .NET Interactive kernel. The set-up script calls this, so notebooks need not.</summary>
public static class Kit
{
    /// <summary>Registers the display of tables, charts and frames, and returns the HTML that holds their styles and plotly.js.</summary>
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
        Show(typeof(ITabular), value => TableHtml.Write(((ITabular)value).ToTable()));
        Show(typeof(Plotly.NET.GenericChart), value => ChartHtml.Write((Plotly.NET.GenericChart)value));
        Show(typeof(Deedle.Frame<,>), value => TableHtml.Write((Table)typeof(Frames).GetMethod(nameof(Frames.Preview), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(value.GetType().GenericTypeArguments).Invoke(null, [value])!));
        Show(typeof(Review.CalibrationReport), value => ReportHtml.Write((Review.CalibrationReport)value));
        Show(typeof(Estimate), value => $"<pre>{value}</pre>");

        using var styles = new StreamReader(typeof(Kit).Assembly.GetManifestResourceStream("outputs.css")!);
        return $"<style data-supa-assets>{styles.ReadToEnd()}</style><script data-supa-assets>{ChartHtml.Library()}</script>";
    }

    private static void Show(Type type, Func<object, string> html)
    {
        Formatter.Register(type, (value, writer) => writer.Write(html(value)), HtmlFormatter.MimeType);
        Formatter.SetPreferredMimeTypesFor(type, HtmlFormatter.MimeType);
    }
}
