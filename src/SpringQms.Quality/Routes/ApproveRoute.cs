using SpringQms.Calculations.Input;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Routes;

/// <summary>Brings the draft of a part's route into force, for the lots that are opened from now on.</summary>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Version">The route's version that the approver saw.</param>
public sealed record ApproveRoute(string PartNumber, int Version) : Command<ProcessRoute>
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override string IdOf(ProcessRoute result) => result.Id;

    internal override async Task<Result<ProcessRoute>> RunAsync(CommandContext request)
    {
        var part = await PartWriter.OpenAsync(request.Work, Part.IdOf(PartNumber));
        var stream = await request.Work.OpenAsync(ProcessRoute.IdOf(PartNumber));
        var route = stream.Entries.Fold<ProcessRoute>();
        request.Faults.AddRange(RouteApprovalRule.Obstacles(route, part.Part?.ApprovedRevision, request.Actor));
        request.Faults.AddRange(route is null ? [] : Refusals.Stale(Version, route.Updated));
        if (request.Faults.Count > 0)
        {
            return request.Faults;
        }

        var draft = route!.Pending!.Draft;
        var approved = stream.Append(new RouteApproved(draft.Revision, request.Actor.FullName), request.Author);
        part.Append(new RouteNoted(draft.PartNumber, draft.Revision), request.Author);
        return ProcessRoute.Fold(route, approved)!;
    }
}
