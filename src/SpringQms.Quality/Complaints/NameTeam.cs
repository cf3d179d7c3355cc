using SpringQms.Quality.Nonconformances;

namespace SpringQms.Quality.Complaints;

/// <summary>Names a complaint's team, in place of any earlier one. It is then on their home pages.</summary>
/// <param name="Number">The complaint's number.</param>
/// <param name="Leader">The user name of a technologist, an inspector, an approver or a quality manager.</param>
public sealed record NameTeam(string Number, string Leader) : ComplaintCommand(Number)
{
    /// <summary>The user names of the other members, of any role.</summary>
    public IReadOnlyList<string>? Members { get; init; }

    /// <summary>Those in the team who are not users, such as the supplier's people.</summary>
    public string? Guests { get; init; }

    internal override async Task<Result<Complaint>> HandleAsync(CommandContext context)
    {
        var ids = (Members ?? []).Take(NamedRecords.Most).Append(Leader).Select(User.IdOf).Distinct();
        var users = await context.Work.Session.LoadManyAsync<User>(context.Work.Cancellation, ids);
        return await context.WriteToComplaintAsync(this, _ => Decide(users));
    }

    internal EventsOrFaults Decide(IReadOnlyList<User> users)
    {
        var leader = Find(Leader);
        FaultList faults = [.. ActionRule.UnfitOwner("leader", Leader, leader)];
        faults.Words("guests", Guests, maxLength: 500, required: false);
        foreach (var unknown in (Members ?? []).Where(name => Find(name) is not { IsEnabled: true }).Take(1))
        {
            faults.Add(Refusals.NotFound("members", Translate("user", context: "what was not found"), unknown));
        }

        if (faults.Count > 0)
        {
            return faults;
        }

        var members = (Members ?? []).Select(name => Find(name)!.Name).Except([leader!.Name]);
        return new TeamNamed(leader.Name, [.. members], Guests.TrimmedOrNull());

        User? Find(string name) => users.FirstOrDefault(user => user.Id == User.IdOf(name));
    }
}
