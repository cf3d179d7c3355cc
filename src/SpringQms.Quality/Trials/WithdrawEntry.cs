using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Trials;

/// <summary>
/// Withdraws a wrong coiling, heat treatment or load test of an unapproved revision. A report that it raised stays
/// open.
/// </summary>
/// <param name="EntryVersion">The entry's version in the part's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawEntry(int EntryVersion, string Reason) : NumberedPartCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override Task<Result<Part>> HandleAsync(CommandContext context) =>
        context.WriteToPartAsync(PartNumber, Version, part => Decide(part, context.Actor));

    internal EventsOrFaults Decide(Part part, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        var trial = part.Trials.FirstOrDefault(trial => trial.Facts.Any(fact => fact.Version == EntryVersion));
        if (part.NextStep == NextStep.None)
        {
            faults.Add(Progress.OutOfOrder(part));
        }
        else if (trial?.Facts is not [.., var last])
        {
            var cause = Translate(
                $"entry {EntryVersion} is not a coiling, heat treatment or load test of this revision, or "
                    + $"has been withdrawn"
            );
            faults.Add(Refusals.NoSuchEntry(cause));
        }
        else if (last.Version != EntryVersion)
        {
            var cause = Translate($"the later entry {last.Version} depends on this one; withdraw that first");
            faults.Add(RuleCodes.OutOfOrder, "entryVersion", cause);
        }
        else
        {
            faults.AddRange(Refusals.AnothersEntry(last, actor));
        }

        return faults.Count > 0 ? faults : new EntryWithdrawn(trial!.Number, EntryVersion, Reason);
    }
}
