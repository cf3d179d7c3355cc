using HotChocolate.Execution.Configuration;

namespace SpringQms.Server.Mail;

internal static class MailSchema
{
    public static IRequestExecutorBuilder AddLetters(this IRequestExecutorBuilder schema) =>
        schema.AddObjectType<LetterPayload>().AddTypeExtension<MailQuery>().AddTypeExtension<MailMutation>();
}
