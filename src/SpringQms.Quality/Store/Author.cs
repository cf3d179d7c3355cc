namespace SpringQms.Quality.Store;

/// <summary>Whom an event is stamped with, and its cause: the name of a command, or the address of an event.</summary>
internal sealed record Author(string By, string Cause, bool IsDemo, string? RequestId = null)
{
    public const string System = "system";

    public SourceFile? File { get; init; }

    public string? JobTitle { get; init; }

    public string? Tablet { get; init; }

    public static Author Of(Actor actor, CommandBase command) =>
        new(actor.Name, command.GetType().Name, actor.IsDemo) { JobTitle = actor.JobTitle, Tablet = actor.Tablet };

    public static Author ReactingTo(Stamp cause) => new(System, cause.Address, cause.IsDemo);
}
