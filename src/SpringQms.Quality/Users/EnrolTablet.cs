using Marten;

namespace SpringQms.Quality.Users;

/// <summary>The one-time code that is typed into a tablet, at /tablet, to finish its enrolment.</summary>
/// <param name="Tablet">The tablet.</param>
/// <param name="Code">The code; null in the answer to a repeated request.</param>
/// <param name="ExpiresAt">When the code stops working.</param>
public sealed record TabletCode(Tablet Tablet, string? Code, DateTimeOffset ExpiresAt);

/// <summary>Enrols a shared tablet, or a revoked one again. No admin need sign in on the tablet itself.</summary>
/// <param name="Name">What the plant calls it, such as the machine that it stands at.</param>
public sealed record EnrolTablet(string Name) : Command<TabletCode>
{
    private static readonly TimeSpan LifeOfCode = TimeSpan.FromDays(1);

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Admin];

    internal override string IdOf(TabletCode result) => result.Tablet.Id;

    internal override async Task<TabletCode?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => await session.LoadAsync<Tablet>(id, cancellation) is { } tablet ? CodeOf(tablet, code: null) : null;

    internal override async Task<Result<TabletCode>> HandleAsync(CommandContext context)
    {
        var result = await context.WriteToAsync<Tablet>(Tablet.IdOf(Name), seenVersion: null, Decide);
        if (result.Value is not { } tablet)
        {
            return new(result.Faults);
        }

        var issued = CodeOf(tablet, OneTimeCode.New());
        var hash = OneTimeCode.HashOf(issued.Code!);
        context.Work.Session.Insert(new StoredTabletKey(hash, tablet.Id, tablet.Name, issued.ExpiresAt));
        return issued;
    }

    private EventsOrFaults Decide(Tablet? existing)
    {
        var faults = new FaultList();
        faults.Words("name", Name, maxLength: 60);
        if (existing is { IsRevoked: false })
        {
            var cause = Translate("a tablet of this name is enrolled; to replace it, revoke it first");
            faults.Add(RuleCodes.AlreadyExists, "name", cause);
        }

        return faults.OrElse(new TabletEnrolled(Name.Trim()));
    }

    private static TabletCode CodeOf(Tablet tablet, string? code) => new(tablet, code, tablet.Updated.At + LifeOfCode);
}
