namespace SpringQms.Quality.Mail;

public enum MailSecurity
{
    /// <summary>A plain connection that must be upgraded to TLS before anything is sent.</summary>
    StartTls,

    Tls,

    None,
}

/// <summary>The plant's SMTP server. It is no record, so that printing it cannot show the password.</summary>
public sealed class MailSettings
{
    public required string Host { get; init; }

    public required int Port { get; init; }

    public required MailSecurity Security { get; init; }

    public required string From { get; init; }

    public System.Net.NetworkCredential? Account { get; init; }

    /// <summary>For a user who has chosen no language.</summary>
    public Language Language { get; init; }

    /// <summary>The longest that one attempt may take. Wolverine gives a handler a minute.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(45);
}
