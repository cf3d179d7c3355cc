namespace SpringQms.Quality.Tests.Simulation;

/// <summary>Something true that the product has not been told yet.</summary>
/// <param name="Telling">What has happened once it is told.</param>
/// <param name="TellAsync">Makes the entries that tell it. False if they were refused.</param>
internal sealed record Secret(Happening Telling, Func<Task<bool>> TellAsync)
{
    /// <summary>The lots whose entries are behind what was done with their springs until it is told.</summary>
    public HashSet<ShopLot> Lots { get; init; } = [];

    /// <summary>Whether the slip may make good springs look bad.</summary>
    public bool MayAlarm { get; init; }
}
