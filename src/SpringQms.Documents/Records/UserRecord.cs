using SpringQms.Quality.Users;
using static SpringQms.Documents.Records.EventWording;

namespace SpringQms.Documents.Records;

internal static class UserRecord
{
    public static RecordType Type { get; } =
        new()
        {
            StreamPrefix = User.IdOf(""),
            Name = Translate("User"),
            Page = "/user?name=",
            Readers = Roles.SeeingUsers,
            NumberIn = first => (first as UserCreated)?.Name,
            Events =
            [
                Event<UserCreated>(Translate("User created"), (created, words) =>
                    [created.JobTitle, .. created.Roles.Select(role => words.Term(role))]
                ),
                Event<UserChanged>(Translate("User changed"), (changed, words) =>
                    [
                        changed.JobTitle,
                        .. changed.Roles.Select(role => words.Term(role)),
                        changed.IsEnabled ? null : words.Translate("disabled"),
                    ]
                ),
                Event<UserLinked>(Translate("Linked to single sign-on")),
                Event<UserInvited>(Translate("One-time code issued"), (invited, words) =>
                    [words.Translate($"valid until {words.Of(invited.ExpiresAt)}")]
                ),
                Event<PasswordChanged>(Translate("Password changed")),
                Event<MailChosen>(Translate("Mail settings changed"), (chosen, _) => [chosen.Choices.Address]),
                Event<PinSet>(Translate("Personal identification number set")),
                Event<PinRemoved>(Translate("Personal identification number removed")),
                Event<BadgeIssued>(Translate("Badge issued")),
                Event<BadgeRevoked>(Translate("Badge revoked")),
                Event<TokenIssued>(Translate("Token issued"), (issued, _) => [issued.Label]),
                Event<TokenRevoked>(Translate("Token revoked")),
            ],
        };
}
