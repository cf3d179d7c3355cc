using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using MimeKit;
using SmtpServer;
using SmtpServer.ComponentModel;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace SpringQms.Testing;

public enum MailMood
{
    Accepting,

    /// <summary>It reads the mail, and answers 451.</summary>
    Deferring,

    /// <summary>It reads the mail, and never answers.</summary>
    Hanging,
}

/// <summary>A real SMTP server on the loopback address. It refuses connections until it is started.</summary>
public sealed class MailServer : IDisposable
{
    private readonly CancellationTokenSource stop = new();

    // A socket that is bound but does not listen keeps the port from every other test.
    private readonly Socket reservation = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);

    public MailServer()
    {
        reservation.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        Port = ((IPEndPoint)reservation.LocalEndPoint).Port;
    }

    public int Port { get; }

    public MailMood Mood { get; set; }

    /// <summary>Every mail that was read, whatever was answered.</summary>
    public ConcurrentQueue<MimeMessage> Offered { get; } = [];

    public ConcurrentQueue<MimeMessage> Received { get; } = [];

    /// <summary>The variables that make a server send its mail here.</summary>
    public (string Name, string Value)[] Variables =>
        [
            ("SPRINGQMS_MAIL_SERVER", $"127.0.0.1:{Port}"),
            ("SPRINGQMS_MAIL_SECURITY", "none"),
            ("SPRINGQMS_MAIL_FROM", "qms@plant.example"),
        ];

    /// <summary>The mailbox "nobody" does not exist.</summary>
    public void Start()
    {
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint => endpoint.Endpoint(new(IPAddress.Loopback, Port)))
            .Build();
        var services = new ServiceProvider();
        services.Add(new Inbox(this));
        services.Add(new Mailboxes());
        reservation.Dispose();
        _ = new SmtpServer.SmtpServer(options, services).StartAsync(stop.Token);
    }

    /// <summary>Waits for the first mail to this mailbox.</summary>
    public Task<MimeMessage> MailToAsync(string address) =>
        Eventually.UntilAsync(() => Task.FromResult(To(address).FirstOrDefault()), mail => mail is not null);

    public IEnumerable<MimeMessage> To(string address) =>
        Received.Where(mail => mail.To.Mailboxes.Any(mailbox => mailbox.Address == address));

    public void Dispose()
    {
        stop.Cancel();
        stop.Dispose();
        reservation.Dispose();
    }

    private sealed class Inbox(MailServer server) : MessageStore
    {
        public override async Task<SmtpResponse> SaveAsync(
            ISessionContext context,
            IMessageTransaction transaction,
            ReadOnlySequence<byte> buffer,
            CancellationToken cancellationToken
        )
        {
            using var content = new MemoryStream(buffer.ToArray());
            var mail = await MimeMessage.LoadAsync(content, cancellationToken);
            var mood = server.Mood;
            server.Offered.Enqueue(mail);
            if (mood == MailMood.Hanging)
            {
                await Task.Delay(Timeout.Infinite, cancellationToken);
            }

            if (mood == MailMood.Deferring)
            {
                return new(SmtpReplyCode.Aborted, "try again later");
            }

            server.Received.Enqueue(mail);
            return SmtpResponse.Ok;
        }
    }

    private sealed class Mailboxes : MailboxFilter
    {
        public override Task<bool> CanAcceptFromAsync(
            ISessionContext context,
            IMailbox from,
            int size,
            CancellationToken cancellationToken
        ) => Task.FromResult(true);

        public override Task<bool> CanDeliverToAsync(
            ISessionContext context,
            IMailbox to,
            IMailbox from,
            CancellationToken cancellationToken
        ) => Task.FromResult(to.User != "nobody");
    }
}
