using GreenDonut;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using Marten;
using SpringQms.Quality.Attachments;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.Parts;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.Permits;
using SpringQms.Quality.Submissions;
using SpringQms.Quality.WireLots;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Attachments;

internal static class AttachmentSchema
{
    public static IRequestExecutorBuilder AddAttachments(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<AttachmentPayload>()
            .AddTypeExtension<AttachmentMutation>()
            .AddTypeExtension<AttachmentFields>()
            .AddDataLoader<AttachmentLoader>()
            .AddAttachmentsOf<Part>(part => part.Id, (part, _) => part.AsOf)
            .AddAttachmentsOf<Lot>(lot => lot.Id, (lot, context) => context.MomentOf(lot))
            .AddAttachmentsOf<WireLot>(wire => wire.Id)
            .AddAttachmentsOf<Gauge>(gauge => gauge.Id)
            .AddAttachmentsOf<EquipmentItem>(item => item.Id)
            .AddAttachmentsOf<PeriodicTest>(test => test.Id)
            .AddAttachmentsOf<Permit>(permit => permit.Id)
            .AddAttachmentsOf<FurnaceCharge>(charge => charge.Id)
            .AddAttachmentsOf<Complaint>(complaint => complaint.Id)
            .AddAttachmentsOf<Submission>(submission => submission.Id)
            .AddAttachmentsOf<Nonconformance>(report => report.Id);

    private static IRequestExecutorBuilder AddAttachmentsOf<T>(
        this IRequestExecutorBuilder schema,
        Func<T, string> id,
        Func<T, IResolverContext, DateTimeOffset?>? asOf = null
    ) =>
        schema.AddTypeExtension(
            new ObjectTypeExtension<T>(type =>
                type.BindFieldsExplicitly()
                    .ExtendsType<T>()
                    .Field("attachments")
                    .Description("The files on it, oldest first, the withdrawn ones too.")
                    .Type<NonNullType<ListType<NonNullType<ObjectType<Attachment>>>>>()
                    .Resolve(async context =>
                        await LoadAsync(context, id(context.Parent<T>()), asOf?.Invoke(context.Parent<T>(), context))
                    )
            )
        );

    private static async Task<IReadOnlyList<Attachment>> LoadAsync(
        IResolverContext context,
        string record,
        DateTimeOffset? moment
    )
    {
        var list = await context
            .DataLoader<AttachmentLoader>()
            .FindAsync(AttachmentList.IdOf(record), moment, context.RequestAborted);
        return list?.Items ?? [];
    }
}

internal sealed class AttachmentLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<AttachmentList>(store, list => list.Id, scheduler, options);
