using SpringQms.Calculations.Input;

namespace SpringQms.Quality.Store;

/// <summary>A command that appends one event to one stream and answers with that stream's state.</summary>
public abstract record StreamCommand<TState> : Command<TState>
    where TState : class, IFolded<TState>
{
    internal abstract string StreamKey { get; }

    /// <summary>
    /// The state is null for a stream that does not exist. The event counts only if no fault has been added.
    /// </summary>
    internal abstract Entry? Decide(TState? state, CommandContext request);

    /// <summary>What follows in other streams.</summary>
    internal virtual Task FollowAsync(TState state, CommandContext request) => Task.CompletedTask;

    internal sealed override string IdOf(TState result) => StreamKey;

    internal sealed override async Task<Result<TState>> RunAsync(CommandContext request)
    {
        var stream = await request.Work.OpenAsync(StreamKey);
        if (Decide(stream.Entries.Fold<TState>(), request) is not { } entry || request.Faults.Count > 0)
        {
            return request.Faults;
        }

        stream.Append(entry, request.Author);
        var state = stream.Entries.Fold<TState>()!;
        await FollowAsync(state, request);
        return state;
    }
}
