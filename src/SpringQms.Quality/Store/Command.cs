using Marten;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Store;

/// <summary>Something that a user asks for. Every door into the product hands it to <see cref="Commands"/>.</summary>
public abstract record CommandBase
{
    /// <summary>
    /// Any text that is unique among this user's requests. The same request with the same id changes nothing the second
    /// time.
    /// </summary>
    public string? RequestId { get; init; }

    /// <summary>Any one of them allows it. It depends on the command's type alone.</summary>
    internal abstract IReadOnlyList<Role> AllowedRoles { get; }
}

public abstract record Command<TResult> : CommandBase
    where TResult : class
{
    /// <summary>Nothing is stored unless the result is accepted.</summary>
    internal abstract Task<Result<TResult>> RunAsync(CommandContext request);

    /// <summary>The id under which a repeat finds the result again.</summary>
    internal abstract string IdOf(TResult result);

    internal virtual async Task<TResult?> RecallAsync(
        IQuerySession session,
        string id,
        CancellationToken cancellation
    ) => await session.LoadAsync<TResult>(id, cancellation);

    /// <summary>The command as it may be fingerprinted: a fast hash of a password would give it away.</summary>
    internal virtual Command<TResult> WithoutSecrets() => this;
}

/// <summary>A command being carried out.</summary>
internal sealed record CommandContext(UnitOfWork Work, Actor Actor, Author Author, FaultList Faults);

/// <summary>The memory of a request that had an id.</summary>
public sealed record HandledRequest(string Id, string Fingerprint, string ResultId);
