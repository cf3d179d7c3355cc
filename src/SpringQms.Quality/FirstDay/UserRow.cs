namespace SpringQms.Quality.FirstDay;

public sealed record UserRow(InviteUser Invite) : FirstDayRow
{
    public override FirstDayList List => FirstDayList.Users;

    internal override string StreamKey => User.IdOf(Invite.Name);

    internal override Fault? Forbids(Actor actor) => actor.Lacks(Invite.AllowedRoles);

    internal override async Task EnterAsync(RowEntry entry)
    {
        if (await entry.LoadAsync<User>(StreamKey) is not { } user)
        {
            entry.Invitation = await entry.RunAsync(Invite);
            return;
        }

        entry.Compare("fullName", user.FullName, Invite.FullName);
        entry.Compare("jobTitle", user.JobTitle, Invite.JobTitle);
        entry.Compare("email", user.Mail?.Address, Invite.Email);
        entry.Compare("roles", Listed(user.Roles), Listed(Invite.Roles));
    }

    private static string Listed(IEnumerable<Role> roles) =>
        string.Join(", ", roles.Distinct().Order().Select(role => role.Spelt()));
}
