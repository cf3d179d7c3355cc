using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Quality.Store;
using SpringQms.Quality.Submissions;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Submissions;

internal static class SubmissionSchema
{
    public static IRequestExecutorBuilder AddSubmissions(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Submission>(type =>
                type.Ignore(one => one.Ordinal)
                    .Ignore(one => one.PartId)
                    .Ignore(one => one.LotId)
                    .Ignore(one => one.PartnerKey)
            )
            .AddObjectType<SubmissionPayload>()
            .AddTypeExtension<SubmissionQuery>()
            .AddTypeExtension<SubmissionMutation>()
            .AddVersion<Submission>(submission => submission.Updated)
            .AddHistory<Submission>(submission => submission.Updated, IsWithdrawn);

    private static bool IsWithdrawn(Submission submission, Entry entry) =>
        entry is SubmissionAnswered
            ? submission.Answers.All(answer => answer.Stamp != entry.Stamp)
            : entry is SubmissionRecorded && submission.Withdrawal is not null;
}
