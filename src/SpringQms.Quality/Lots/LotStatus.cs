namespace SpringQms.Quality.Lots;

/// <summary>Where a production lot stands.</summary>
public enum LotStatus
{
    /// <summary>It is being made or inspected.</summary>
    Open,

    /// <summary>An open report holds it.</summary>
    Held,

    /// <summary>It may be shipped.</summary>
    Released,

    /// <summary>All its springs have been scrapped.</summary>
    Scrapped,

    /// <summary>All that was left of it has been shipped.</summary>
    Shipped,

    /// <summary>All that was left of it has been merged into another lot.</summary>
    Merged,
}
