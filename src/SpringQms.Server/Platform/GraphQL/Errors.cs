using HotChocolate;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Cards;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.GraphQL;

/// <summary>Why a command was refused.</summary>
internal interface IRefusal
{
    /// <summary>A stable code, such as OUT_OF_RANGE or STALE_VERSION.</summary>
    string Code { get; }

    /// <summary>The field, if there is one, and the cause, in English.</summary>
    string Message { get; }

    /// <summary>The same in both languages. The Russian names the field in words, instead of by its path.</summary>
    Text Text { get; }

    /// <summary>
    /// The path of the field at fault, such as spring.compression.wireDiameter; null if no one field is.
    /// </summary>
    string? Field { get; }
}

/// <summary>A fault in one field.</summary>
internal sealed class FieldError(Fault fault) : Refusal(fault);

/// <summary>A refusal of the command as a whole.</summary>
internal sealed class RuleError(Fault fault) : Refusal(fault);

internal abstract class Refusal(Fault fault) : IRefusal
{
    /// <inheritdoc/>
    public string Code => fault.Code;

    /// <inheritdoc/>
    public string Message => fault.Message.En;

    /// <inheritdoc/>
    public Text Text => fault.InWords();

    /// <inheritdoc/>
    public string? Field => fault.Field;
}

internal static class Errors
{
    /// <summary>For a payload: null when the command was accepted.</summary>
    public static IReadOnlyList<IRefusal>? Refusals<T>(this Result<T> result)
        where T : class => result.IsAccepted ? null : [.. result.Faults.Select(RefusalOf)];

    /// <summary>A query has no payload, so its faults are the response's errors, with the same codes.</summary>
    public static T OrErrors<T>(this Result<T> result)
        where T : class => result.Value ?? throw Raise([.. result.Faults]);

    public static GraphQLException Raise(params Fault[] faults) => new(faults.Select(fault => Of(fault).Build()));

    /// <summary>Gives a failure a code that a client can act on, and nothing of the exception.</summary>
    public static IError Explain(IError error)
    {
        if (error is not { Code: null, Exception: not (null or GraphQLException) and var failure })
        {
            return error;
        }

        return Of(RequestRefusal.For(failure).Fault).SetPath(error.Path).Build();
    }

    private static IRefusal RefusalOf(Fault fault) =>
        fault.Field is null ? new RuleError(fault) : new FieldError(fault);

    private static ErrorBuilder Of(Fault fault) =>
        ErrorBuilder
            .New()
            .SetMessage(fault.Message.En)
            .SetCode(fault.Code)
            .SetExtension("field", fault.Field)
            .SetExtension("messageRu", fault.InWords().Ru);
}
