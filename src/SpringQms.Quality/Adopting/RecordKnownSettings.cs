using SpringQms.Quality.Cards;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Trials;

namespace SpringQms.Quality.Adopting;

/// <summary>The settings with which the plant makes one part.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Settings">All that is known. They replace any that were recorded before.</param>
public sealed record PartSettings(string PartNumber, KnownSettings Settings);

/// <summary>
/// Records the settings with which the plant makes parts that it is going to adopt. Their cards then hold them, and
/// their routes are proposed from them.
/// </summary>
/// <param name="Parts">Any number of parts.</param>
public sealed record RecordKnownSettings(IReadOnlyList<PartSettings> Parts) : ManyPartsCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Technologist];

    internal override async Task<Result<PartsChanged>> HandleAsync(CommandContext context)
    {
        var byPart = Parts.ToLookup(given => Part.IdOf(given.PartNumber), given => given.Settings);
        var batch = new PartBatch(context, (_, part) => Task.FromResult(Decide(part, [.. byPart[part.Id].Distinct()])));
        return await batch.RunAsync([.. Parts.Select(given => given.PartNumber)]);
    }

    internal static EventsOrFaults Decide(Part part, IReadOnlyList<KnownSettings> given)
    {
        if (given is not [var settings])
        {
            return new Fault(
                InputCodes.Duplicate,
                null,
                Translate("The part is named twice, with different settings. Keep only one of the two.")
            );
        }

        if (settings == (part.KnownSettings ?? new()))
        {
            return EventsOrFaults.NoChange;
        }

        var faults = new FaultList();
        settings.Validate(faults);
        if (faults.Count == 0 && part.Verification is not null)
        {
            faults.AddRange(settings.Impossible(part.Sense()));
        }

        if (part.ApprovedRevision is not null)
        {
            faults.Add(Refusals.OutOfOrder(Translate("The part's card is signed. Change its settings in its route.")));
        }

        return faults.OrElse(new KnownSettingsRecorded(settings));
    }
}
