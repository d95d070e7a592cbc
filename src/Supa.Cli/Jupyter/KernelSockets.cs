using System.Net.Sockets;
using NetMQ;
using NetMQ.Sockets;

namespace Supa.Cli;

/// <summary>
/// The kernel's ZeroMQ sockets. A socket may be used by one thread only, so other threads' messages wait in a queue.
/// </summary>
internal sealed class KernelSockets : IDisposable
{
    private static readonly TimeSpan LastWords = TimeSpan.FromSeconds(1);

    private readonly Dictionary<Channel, NetMQSocket> sockets = [];
    private readonly NetMQQueue<Parcel> outbox = new();
    private readonly NetMQPoller poller = [];
    private readonly Signer signer;

    /// <summary>Binds every socket, or none.</summary>
    public KernelSockets(Connection connection)
    {
        signer = connection.Signer;
        foreach (var (channel, address) in connection.Addresses)
        {
            try
            {
                sockets[channel] = NewSocket(channel);
                sockets[channel].Bind(address);
            }
            catch (Exception error) when (error is NetMQException or SocketException)
            {
                Dispose();
                throw Guard.Error(
                    $"{connection.File}: the kernel cannot listen at {address}, which is in use or is not this "
                        + $"machine's. Start the kernel again from Jupyter."
                );
            }
        }
    }

    /// <summary>Hands over each rightly signed request, on the calling thread, until <see cref="Stop"/>.</summary>
    public void Listen(Action<Message> receive, Action<string> warn)
    {
        foreach (var channel in new[] { Channel.Shell, Channel.Control })
        {
            sockets[channel].ReceiveReady += (_, _) => Receive(channel, receive, warn);
            poller.Add(sockets[channel]);
        }

        var heartbeat = sockets[Channel.Hb];
        heartbeat.ReceiveReady += (_, _) => heartbeat.SendMultipartBytes(heartbeat.ReceiveMultipartBytes());
        poller.Add(heartbeat);

        outbox.ReceiveReady += (_, _) => SendWaiting();
        poller.Add(outbox);
        poller.Run();
        SendWaiting();
    }

    public void Send(Message message) => outbox.Enqueue(new(message.Channel, message.ToFrames(signer)));

    /// <summary>Ends the listening once what is waiting has been sent.</summary>
    public void Stop() => outbox.Enqueue(Parcel.Last);

    public void Dispose()
    {
        poller.Dispose();
        outbox.Dispose();
        foreach (var socket in sockets.Values)
        {
            socket.Dispose();
        }
    }

    private static NetMQSocket NewSocket(Channel channel)
    {
        NetMQSocket socket = channel == Channel.IOPub ? new PublisherSocket() : new RouterSocket();
        socket.Options.Linger = LastWords;

        // With any limit, ZeroMQ would silently drop outputs that a slow client had yet to take.
        socket.Options.SendHighWatermark = 0;
        return socket;
    }

    private void Receive(Channel channel, Action<Message> receive, Action<string> warn)
    {
        if (Message.Read(channel, sockets[channel].ReceiveMultipartBytes(), signer) is { } request)
        {
            receive(request);
        }
        else
        {
            warn("The kernel ignored a message that was malformed, repeated or not signed with the connection's key.");
        }
    }

    private void SendWaiting()
    {
        while (outbox.TryDequeue(out var parcel, TimeSpan.Zero))
        {
            if (parcel != Parcel.Last)
            {
                sockets[parcel!.Channel].SendMultipartBytes(parcel.Frames);
            }
            else if (poller.IsRunning)
            {
                poller.StopAsync();
            }
        }
    }

    private sealed record Parcel(Channel Channel, byte[][] Frames)
    {
        public static Parcel Last { get; } = new(Channel.Control, []);
    }
}
