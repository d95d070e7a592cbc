namespace Supa.Data;

/// <summary>The only code that touches the network. A file is written only once its hash has been checked.</summary>
internal sealed class Downloader(string folder, TimeSpan timeout) : IDisposable
{
    private readonly HttpClient client = new() { Timeout = timeout, MaxResponseContentBufferSize = InputFile.SizeLimit };

    /// <summary>What happened to one file, and whether that was a failure.</summary>
    public async Task<(string Status, bool Failed)> FetchAsync(CatalogueEntry entry, CancellationToken cancellation)
    {
        var path = Path.Combine(folder, entry.File);
        if (entry.Url is null)
        {
            return (File.Exists(path) ? "already present" : $"not downloadable. {entry.Remedy}", false);
        }

        if (File.Exists(path) && new FileInfo(path).Length > 0)
        {
            // A different file may be a newer release that the user put there on purpose.
            return InputFile.Open(path).Sha256 == entry.Sha256 ? ("already present", false) : ("kept, but it differs from the catalogue's copy. Move it away to fetch that copy.", true);
        }

        try
        {
            var file = new InputFile(entry.File, await client.GetByteArrayAsync(entry.Url, cancellation));
            if (file.Sha256 != entry.Sha256)
            {
                return ($"not saved: its SHA-256 is {file.Sha256}, not {entry.Sha256}. Get it from {entry.Publisher}.", true);
            }

            AtomicFile.Write(path, file.Bytes);
            return ("downloaded", false);
        }
        catch (HttpRequestException error)
        {
            return ($"not saved: {error.Message} Check the connection and try again.", true);
        }
        catch (TaskCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return (Invariant($"not saved: no answer within {timeout.TotalSeconds} s. Try again."), true);
        }
    }

    public void Dispose() => client.Dispose();
}
