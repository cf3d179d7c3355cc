using SpringQms.Calculations;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Operating;

namespace SpringQms.Server.Platform.Hosting;

internal static class MailVariables
{
    private const string Prefix = "SPRINGQMS_MAIL_";

    /// <summary>Null if no mail server is named.</summary>
    public static MailSettings? Read(Func<string, string?> environment)
    {
        if (Given("SERVER") is not { } server)
        {
            return null;
        }

        var isAddress = Uri.TryCreate($"mail://{server}", UriKind.Absolute, out var address);
        if (!isAddress || address is not { UserInfo: "", PathAndQuery: "/", Fragment: "", IdnHost.Length: > 0 })
        {
            throw new OperatorException($"{Prefix}SERVER reads like mail.plant.example or mail.plant.example:587.");
        }

        var (security, usualPort) = Given("SECURITY") switch
        {
            null or "starttls" => (MailSecurity.StartTls, 587),
            "tls" => (MailSecurity.Tls, 465),
            "none" => (MailSecurity.None, 25),
            _ => throw new OperatorException($"{Prefix}SECURITY is starttls, tls or none."),
        };
        if (Given("FROM") is not { } from || !MailAddresses.IsOne(from))
        {
            throw new OperatorException($"{Prefix}FROM is the letters' sender, such as qms@plant.example.");
        }

        return new()
        {
            Host = address.IdnHost,
            Port = address.Port > 0 ? address.Port : usualPort,
            Security = security,
            From = from,
            Account = AccountOf(Given("USER"), environment($"{Prefix}PASSWORD"), security),
            Language = Given("LANGUAGE") switch
            {
                null or "en" => Language.En,
                "ru" => Language.Ru,
                _ => throw new OperatorException($"{Prefix}LANGUAGE is en or ru."),
            },
        };

        string? Given(string name) => environment(Prefix + name)?.Trim() is { Length: > 0 } value ? value : null;
    }

    private static System.Net.NetworkCredential? AccountOf(string? user, string? password, MailSecurity security) =>
        (user, password) switch
        {
            (null, null or "") => null,
            (null, _) or (_, null or "") => throw new OperatorException(
                $"give both {Prefix}USER and {Prefix}PASSWORD."
            ),
            _ when security == MailSecurity.None => throw new OperatorException(
                $"a password is not sent unencrypted. Set {Prefix}SECURITY to starttls or tls."
            ),
            _ => new(user, password),
        };
}
