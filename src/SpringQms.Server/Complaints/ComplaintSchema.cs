using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Store;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Complaints;

internal static class ComplaintSchema
{
    public static IRequestExecutorBuilder AddComplaints(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Complaint>(type =>
                type.Ignore(one => one.Ordinal).Ignore(one => one.PartnerKey).Ignore(one => one.Touched)
            )
            .AddObjectType<ComplaintPayload>()
            .AddTypeExtension<ComplaintQuery>()
            .AddTypeExtension<ComplaintMutation>()
            .AddTypeExtension<ComplaintFields>()
            .AddTypeExtension<LotComplaintFields>()
            .AddDataLoader<ComplaintFileLoader>()
            .AddDataLoader<ComplaintsAboutLoader>()
            .AddVersion<Complaint>(complaint => complaint.Updated)
            .AddHistory<Complaint>(complaint => complaint.Updated, IsWithdrawn);

    private static bool IsWithdrawn(Complaint complaint, Entry entry)
    {
        IEnumerable<Entry?> standing =
        [
            .. complaint.Containments,
            .. complaint.Holds,
            .. complaint.Causes,
            .. complaint.Actions.SelectMany(one => new Entry?[] { one.Assignment, one.Completion, one.Verification }),
        ];
        var canBeWithdrawn =
            entry
            is ContainmentRecorded
                or HeldForComplaint
                or RootCauseFound
                or ActionAssigned
                or ActionCompleted
                or ActionVerified;
        return canBeWithdrawn && standing.All(one => one?.Stamp != entry.Stamp);
    }
}
