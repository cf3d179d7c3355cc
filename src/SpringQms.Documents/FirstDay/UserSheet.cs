using SpringQms.Quality.FirstDay;
using SpringQms.Quality.Users;

namespace SpringQms.Documents.FirstDay;

internal sealed class UserSheet : ListSheet
{
    public override FirstDayList List => FirstDayList.Users;

    public override string FileName => "users";

    public override IReadOnlyList<ListColumn> Columns { get; } =
    [
        new("name", Translate("User name"), IsRequired: true)
        {
            Hint = Translate("The name to sign in with. It can never be changed."),
        },
        new("fullName", Terms.Say("fullName")),
        new("roles", Terms.Say("roles"), IsRequired: true)
        {
            Hint = Translate("Separate several roles with commas."),
            Choices = Terms.Choices(typeof(Role)),
        },
        new("jobTitle", Terms.Say("jobTitle")),
        new("email", Terms.Say("email")),
    ];

    internal override Dictionary<string, Text> RefusedColumns =>
        new()
        {
            ["password"] = Translate(
                "passwords are never imported; remove this column, and hand each new user their one-time code"
            ),
        };

    internal override FirstDayRow Read(RowCells cells) =>
        new UserRow(
            new(cells.Words("name") ?? "", cells.Choices<Role>("roles"), cells.Words("fullName"))
            {
                JobTitle = cells.Words("jobTitle"),
                Email = cells.Words("email"),
            }
        );
}
