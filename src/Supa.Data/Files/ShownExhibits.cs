using Listener = System.Action<string, string[], System.Func<string, System.Collections.Generic.IReadOnlyList<string>>>;

namespace Supa.Data;

/// <summary>A table or chart that a notebook showed.</summary>
/// <param name="Title">Its title.</param>
/// <param name="Extensions">Those of the formats that it saves in; none if it could not be made.</param>
/// <param name="Save">Saves it to a path, and gives any warnings.</param>
internal sealed record ShownExhibit(string Title, string[] Extensions, Func<string, IReadOnlyList<string>> Save);

/// <summary>
/// Passes exhibits from a kernel to the program that hosts it. The two may have loaded different copies of the kit, so
/// only the framework's types cross.
/// </summary>
internal static class ShownExhibits
{
    private const string Key = "Supa.ShownExhibits";

    /// <summary>What is shown until some work ends.</summary>
    public static async Task<T> CollectAsync<T>(List<ShownExhibit> shown, Func<Task<T>> work)
    {
        AppContext.SetData(Key, new Listener((title, extensions, save) => shown.Add(new(title, extensions, save))));
        try
        {
            return await work();
        }
        finally
        {
            AppContext.SetData(Key, null);
        }
    }

    /// <summary>The sequence is read only if someone is collecting.</summary>
    public static void Offer(IEnumerable<ShownExhibit> exhibits)
    {
        if (AppContext.GetData(Key) is Listener listener)
        {
            foreach (var (title, extensions, save) in exhibits)
            {
                listener(title, extensions, save);
            }
        }
    }
}
