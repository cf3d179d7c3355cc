using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Types;
using SpringQms.Documents.Registers;

namespace SpringQms.Server.Import;

internal static class ImportSchema
{
    /// <summary>
    /// Hot Chocolate has one limit for all requests, and its usual half minute would cut off a long import.
    /// </summary>
    private static readonly TimeSpan LongestRequest = TimeSpan.FromMinutes(15);

    public static IRequestExecutorBuilder AddImports(this IRequestExecutorBuilder schema) =>
        schema
            .ModifyRequestOptions(request => request.ExecutionTimeout = LongestRequest)
            .AddObjectType<PreviewRow>(type => type.Ignore(row => row.Faults))
            .AddInputObjectType<SheetUpload>()
            .AddObjectType<ImportRegisterPayload>()
            .AddObjectType<ImportInspectionPayload>()
            .AddObjectType<ImportWiresPayload>()
            .AddObjectType<MappingPayload>()
            .AddTypeExtension<PreviewRowFields>()
            .AddTypeExtension<ImportQuery>()
            .AddTypeExtension<ImportMutation>()
            .AddTypeExtension<ImportSubscription>();
}
