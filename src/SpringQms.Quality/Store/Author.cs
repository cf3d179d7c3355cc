namespace SpringQms.Quality.Store;

/// <summary>Who causes an event, and by what.</summary>
internal sealed record Author(string By, string Cause, bool IsDemo, string? RequestId = null)
{
    public const string System = "system";

    public SourceFile? File { get; init; }

    public static Author ReactingTo(Stamp cause) => new(System, cause.Address, cause.IsDemo);
}
