using System.Runtime.InteropServices;
using System.Text.Json;
using HotChocolate.Execution;
using HotChocolate.Execution.Configuration;
using SpringQms.Calculations.Input;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>
/// JSON can spell half of a surrogate pair, as it does when a client cuts a text through an emoji. .NET cannot read
/// such a text, so the request is refused before Hot Chocolate tries to.
/// </summary>
internal static class WholeCharacters
{
    public static IRequestExecutorBuilder RefuseHalfCharacters(this IRequestExecutorBuilder schema) =>
        schema.UseRequest(
            next => context => CheckAsync(context, next),
            key: nameof(WholeCharacters),
            before: WellKnownRequestMiddleware.OperationVariableCoercionMiddleware
        );

    private static ValueTask CheckAsync(RequestContext context, HotChocolate.Execution.RequestDelegate next)
    {
        var variables = (context.Request as OperationRequest)?.VariableValues?.Document.RootElement;
        if (variables is not { } given || IsWhole(given))
        {
            return next(context);
        }

        var cause = Translate(
            "A text in the variables holds half of a character (an unpaired surrogate). Send whole characters."
        );
        var errors = Errors.Raise(new Fault(InputCodes.Unreadable, null, cause)).Errors;
        context.Result = OperationResult.FromError([.. errors]);
        return default;
    }

    private static bool IsWhole(JsonElement variables)
    {
        var reader = new Utf8JsonReader(JsonMarshal.GetRawUtf8Value(variables));
        try
        {
            while (reader.Read())
            {
                _ = reader.ValueIsEscaped ? reader.GetString() : null;
            }

            return true;
        }
        catch (InvalidOperationException)
        {
            return false;
        }
    }
}
