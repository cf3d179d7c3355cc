using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace SpringQms.Quality.Mail;

/// <param name="IsFinal">Whether the same letter would be refused again, so that only an admin can help.</param>
internal sealed record MailFailure(Text Cause, bool IsFinal = false);

internal static class Smtp
{
    /// <returns>Null if the mail server has taken the mail.</returns>
    public static async Task<MailFailure?> TrySendAsync(
        MimeMessage mail,
        MailSettings settings,
        CancellationToken cancellation
    )
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(settings.Timeout);

        // As for .NET's own HTTPS, revocation lists are not fetched: a plant's network often cannot reach them.
        using var client = new SmtpClient { CheckCertificateRevocation = false };
        try
        {
            await client.ConnectAsync(settings.Host, settings.Port, OptionsFor(settings.Security), patience.Token);
            if (settings.Account is { } account)
            {
                await client.AuthenticateAsync(account, patience.Token);
            }

            await client.SendAsync(mail, patience.Token);
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            return FailureOf(error, patience.IsCancellationRequested);
        }

        // MailKit ignores any failure of this farewell, and the mail is taken whatever comes of it.
        patience.CancelAfter(TimeSpan.FromSeconds(2));
        await client.DisconnectAsync(quit: true, patience.Token);
        return null;
    }

    // A refused sender or password fails every letter alike, and is mended in the settings. Those letters keep trying.
    private static MailFailure FailureOf(Exception error, bool isLate)
    {
        var answer = string.Concat(error.Gist().Where(sign => !char.IsControl(sign)));
        return error switch
        {
            _ when isLate => new(Translate("The mail server did not answer in time.")),
            SmtpCommandException refusal => new(
                Translate($"The mail server answered: {(int)refusal.StatusCode} {answer}"),
                IsFinal: (int)refusal.StatusCode >= 500
                    && refusal.ErrorCode is SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted
            ),
            AuthenticationException => new(Translate($"The mail server refused the account or its password: {answer}")),
            _ => new(Translate($"The connection to the mail server failed: {answer}")),
        };
    }

    private static SecureSocketOptions OptionsFor(MailSecurity security) =>
        security switch
        {
            MailSecurity.None => SecureSocketOptions.None,
            MailSecurity.Tls => SecureSocketOptions.SslOnConnect,
            _ => SecureSocketOptions.StartTls,
        };
}
