namespace SpringQms.Quality.Lots;

/// <summary>
/// Releases a lot that no report holds, and whose every requirement has passing evidence or a concession.
/// </summary>
public sealed record ReleaseLot : LotCommand
{
    /// <summary>If given, the command is refused unless the lot is still at this version.</summary>
    public new int? Version
    {
        // Release 0.2.0 declared the property on this type, so it stays declared here.
        get => base.Version;
        init => base.Version = value;
    }

    internal override async Task<Result<Lot>> HandleAsync(CommandContext context)
    {
        await context.Work.ShareSourcesAsync(Lot);
        return await context.WriteToLotAsync(this, history => Decide(history.Evidence, context.Actor));
    }

    internal static EventsOrFaults Decide(LotEvidence evidence, Actor inspector)
    {
        FaultList faults = [.. LotReleaseRule.Obstacles(evidence)];
        var release = new LotReleased(evidence.Lot.InStock, inspector.FullName)
        {
            Evidence = evidence.Requirements,
            RuleVersion = LotReleaseRule.Version,
        };
        return faults.OrElse(release);
    }
}
