using HotChocolate.Execution.Configuration;

namespace SpringQms.Server.Recall;

internal static class RecallSchema
{
    public static IRequestExecutorBuilder AddRecall(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<MachineRecall>()
            .AddObjectType<ChargeRecall>()
            .AddTypeExtension<RecallQuery>()
            .AddTypeExtension<RecallFields>()
            .AddTypeExtension<CardRecallFields>();
}
