namespace SpringQms.Quality.WireLots;

/// <summary>A command on a wire lot that has been named or received.</summary>
public abstract record WireCommand : StreamCommand<WireLot>
{
    /// <summary>The wire lot's number.</summary>
    public required string Number { get; init; }
}
