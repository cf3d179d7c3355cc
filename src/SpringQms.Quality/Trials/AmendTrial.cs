using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Trials;

/// <summary>Corrects the wire lot or the machine of a trial of any revision.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Trial">The trial's number within the part.</param>
/// <param name="Reason">What was wrong.</param>
/// <param name="WireLot">The right lot of wire, if that was wrong. An unknown one is registered.</param>
/// <param name="Machine">The right machine, if that was wrong.</param>
public sealed record AmendTrial(
    string PartNumber,
    int Trial,
    string Reason,
    string? WireLot = null,
    string? Machine = null
) : Command<Part>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override string IdOf(Part result) => result.Id;

    internal override async Task<Result<Part>> RunAsync(CommandContext request)
    {
        var (work, _, author, faults) = request;
        faults.Reason(Reason);
        Identifier.Validate("wireLot", WireLot, faults, required: Machine is null);
        Identifier.Validate("machine", Machine, faults, required: false);
        if (faults.Count > 0)
        {
            return faults;
        }

        var wire = WireLot is null ? null : (await WireLots.WireLot.NameAsync(request, WireLot)).Lot;
        var writer = await PartWriter.OpenAsync(work, Part.IdOf(PartNumber));
        var steps = writer.Entries.Where(entry => entry is ITrialEntry step && step.Trial == Trial);
        if (steps.Fold<TrialRecord>()?.Trial is not { } trial)
        {
            return Refusals.NotFound(
                "trial",
                Translate("trial", context: "what was not found"),
                $"{PartNumber} #{Trial}"
            );
        }

        writer.Append(
            new TrialAmended(
                Trial,
                trial.Coiling.Revision,
                wire?.Number ?? trial.WireLot,
                Machine?.Trim() ?? trial.Machine,
                Reason
            ),
            author
        );
        return writer.Part!;
    }
}
