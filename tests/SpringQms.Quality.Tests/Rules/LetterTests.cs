using MimeKit;
using SpringQms.Calculations;
using SpringQms.Quality.Mail;
using SpringQms.Quality.Settings;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Tests.Rules;

public class LetterTests
{
    private static readonly MailSettings Server = new()
    {
        Host = "127.0.0.1",
        Port = 25,
        Security = MailSecurity.None,
        From = "qms@завод.example",
    };

    [Fact]
    public void what_users_typed_stays_text_in_the_headers_and_in_the_body()
    {
        const string name = "Anna\" <thief@other.example>,\r\nBcc: thief@other.example";
        var reader = new User("user/ANNA", "anna", name, [Role.Approver], IsDemo: false, IsEnabled: true)
        {
            Mail = MailChoices.Usual with { Address = "anna@plant.example" },
        };
        var item = new LetterItem(
            Text.Untranslated("Lot 7\r\nBcc: thief@other.example =?utf-8?B?T0s=?= ёж"),
            Text.Untranslated("<b>Rust</b>\n.\nhttps://other.example/sign-in"),
            "/lot?number=7"
        );
        var letter = new Letter("1a", reader.Id, IsDigest: false, DateTimeOffset.UnixEpoch) { Items = [item] };
        using var wire = new MemoryStream();

        LetterText
            .Compose(letter, reader, new(name, WebAddress: "https://qms.example"), Server)
            .WriteTo(wire, Cancellation);

        wire.Position = 0;
        var mail = MimeMessage.Load(wire, Cancellation);
        Assert.Equal(["anna@plant.example"], mail.GetRecipients().Select(mailbox => mailbox.Address));
        Assert.Equal(
            ["qms@завод.example"],
            mail.From.Mailboxes.Select(mailbox => mailbox.GetAddress(idnEncode: false))
        );
        Assert.Equal("Lot 7 Bcc: thief@other.example = ?utf-8?B?T0s= ?= ёж", mail.Subject);
        Assert.Null(mail.HtmlBody);
        Assert.Contains(
            "\n> <b>Rust</b>\n> .\n> https://other.example/sign-in\nhttps://qms.example/lot?number=7\n",
            mail.TextBody.ReplaceLineEndings("\n")
        );
    }

    [Theory]
    [InlineData("qc.shift+2@plant.example", true)]
    [InlineData("otk@завод.рф", true)]
    [InlineData("a@plant.example, b@plant.example", false)]
    [InlineData("Anna <a@plant.example>", false)]
    [InlineData("a@plant.example\nBcc: b@plant.example", false)]
    [InlineData("a@plant.example\n", false)]
    [InlineData("plant.example", false)]
    public void an_address_is_one_bare_address(string typed, bool isOne) =>
        Assert.Equal(isOne, MailAddresses.IsOne(typed));

    [Fact]
    public void a_letter_tells_events_in_their_order_and_has_a_recall_as_its_subject()
    {
        var now = DateTimeOffset.UnixEpoch.AddHours(1);
        var doubt = new Notice("1", MailTopic.Recalls, Text.Untranslated("Doubt"), "/") { At = now.AddMinutes(-2) };
        var recall = doubt with { Headline = Text.Untranslated("Recall"), At = now.AddMinutes(-1), IsPressing = true };

        var letter = new Letter("1a", "user/A", IsDigest: false, now).With(recall, now).With(doubt, now);

        Assert.Equal(["Doubt", "Recall"], letter.Items.Select(item => item.Headline.En));
        Assert.Equal("Recall (and 1 more)", letter.Subject.En);
    }

    // Yekaterinburg is five hours ahead of UTC, so its 07:00 is 02:00 UTC.
    [Theory]
    [InlineData("2027-03-01T01:59:00Z", "2027-03-01T02:00:00Z")]
    [InlineData("2027-03-01T02:00:00Z", "2027-03-02T02:00:00Z")]
    [InlineData("2027-03-01T20:00:00Z", "2027-03-02T02:00:00Z")]
    public void the_daily_letter_leaves_at_seven_by_the_plants_clock(DateTimeOffset now, DateTimeOffset due) =>
        Assert.Equal(
            due,
            Letter.Begin("user/A", isDigest: true, now, new PlantDetails(TimeZone: "Asia/Yekaterinburg")).DueAt
        );
}
