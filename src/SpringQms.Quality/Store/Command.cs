using Marten;

namespace SpringQms.Quality.Store;

/// <summary>
/// A change that a user asks for. Pages, GraphQL, imports and the command line all hand it to <see cref="Commands"/>.
/// </summary>
public abstract record CommandBase
{
    /// <summary>
    /// Any text that is unique among this user's requests. The same request with the same id changes nothing the second
    /// time.
    /// </summary>
    public string? RequestId { get; init; }

    /// <summary>A user needs any one of these roles. They must not depend on the command's values.</summary>
    internal abstract IReadOnlyList<Role> AllowedRoles { get; }

    /// <summary>Whether it is refused to an operator who changed over on a tablet with a PIN or a badge.</summary>
    internal virtual bool NeedsPassword => false;

    /// <summary>A rehearsal is decided and answered like any command, and then its transaction is dropped.</summary>
    internal virtual bool IsRehearsal => false;
}

public abstract record Command<TResult> : CommandBase
    where TResult : class
{
    /// <summary>
    /// Loads the state, hands it to the command's pure Decide function, and appends the events that this returns.
    /// If the result has faults, the transaction is dropped with everything that was appended.
    /// </summary>
    internal abstract Task<Result<TResult>> HandleAsync(CommandContext context);

    /// <summary>The id that is remembered with the request's id, so that a repeated request gets an answer.</summary>
    internal virtual string IdOf(TResult result) => ((IRecord)result).Id;

    /// <summary>Loads the answer to a repeated request, by the id that <see cref="IdOf"/> gave.</summary>
    internal virtual async Task<TResult?> LoadAnswerAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => await session.LoadAsync<TResult>(id, cancellation);

    /// <summary>The command without its passwords, which a stored fingerprint of it would give away.</summary>
    internal virtual Command<TResult> WithoutSecrets() => this;

    /// <summary>Checks in a repeated request what <see cref="WithoutSecrets"/> hides. Null if it is the same.</summary>
    internal virtual Task<Fault?> CheckRepeatedSecretAsync(UnitOfWork work) => Task.FromResult<Fault?>(null);
}

/// <summary>A command on one record that has a stream of its own, such as a gauge or a material.</summary>
public abstract record StreamCommand<TState> : Command<TState>
    where TState : class, IFolded<TState>
{
    /// <summary>
    /// If given, the command is refused unless the record is still at this version. A new one is at 0.
    /// </summary>
    public int? Version { get; init; }
}

/// <summary>The transaction of a command, the user who sent it, and what its events will be stamped with.</summary>
internal sealed record CommandContext(UnitOfWork Work, Actor Actor, Author Author);

/// <summary>A state that is stored as a Marten document under the key of its stream.</summary>
internal interface IRecord
{
    string Id { get; }
}

/// <summary>What is stored of a request that had an id, so that a repeat of it is recognised.</summary>
public sealed record HandledRequest(string Id, string Fingerprint, string ResultId)
{
    public static string IdOf(string user, string requestId) => $"{user}/{requestId}";
}
