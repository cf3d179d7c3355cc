using MimeKit;
using SpringQms.Quality.Settings;

namespace SpringQms.Quality.Mail;

/// <summary>Writes a letter as plain text, so that nothing which a user typed can become markup.</summary>
internal static class LetterText
{
    public static MimeMessage Compose(Letter letter, User reader, PlantDetails plant, MailSettings settings)
    {
        var language = reader.Mail!.Language ?? settings.Language;
        var sender = new MailboxAddress(OneLine(plant.Name ?? "SpringQms"), settings.From);
        var mail = new MimeMessage
        {
            MessageId = $"{letter.Id}@{MailboxAddress.IdnMapping.Encode(sender.Domain)}",
            Date = plant.Local(letter.DueAt),
            Subject = OneLine(letter.Subject[language]),
            Body = new TextPart("plain") { Text = BodyOf(letter, reader, plant.WebAddress, language) },
        };
        mail.From.Add(sender);
        mail.To.Add(new MailboxAddress(OneLine(reader.FullName), reader.Mail.Address!));

        // RFC 3834: an absent reader's mailbox does not answer such a mail.
        mail.Headers.Add("Auto-Submitted", "auto-generated");
        return mail;
    }

    private static string BodyOf(Letter letter, User reader, string? site, Language language)
    {
        string?[] paragraphs =
        [
            reader.IsDemo ? Translate("This letter is about demonstration data.")[language] : null,
            .. letter.Items.Select(item => string.Join('\n', LinesOf(item, site, language))),
            Translate("SpringQms sent this letter. Choose what you are told of on your account page.")[language]
                + (site is null ? null : $"\n{site}/account"),
        ];
        return string.Join("\n\n", paragraphs.OfType<string>()) + "\n";
    }

    private static IEnumerable<string> LinesOf(LetterItem item, string? site, Language language)
    {
        yield return $"{OneLine(item.Headline[language])}.";

        // A person's words are quoted, so that they cannot pass for an item or a link of ours.
        foreach (var line in item.Detail?[language].ReplaceLineEndings("\n").Split('\n') ?? [])
        {
            yield return $"> {OneLine(line)}";
        }

        if (site is not null)
        {
            yield return site + item.Page;
        }
    }

    // A mail program would decode "=?…?=" in a header as an encoded word, and show something else.
    private static string OneLine(string text) =>
        string.Concat(text.ReplaceLineEndings(" ").Select(sign => char.IsControl(sign) ? ' ' : sign))
            .Replace("=?", "= ?", StringComparison.Ordinal);
}
