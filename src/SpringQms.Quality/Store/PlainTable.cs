namespace SpringQms.Quality.Store;

/// <summary>A table that Marten does not know. Register it as a singleton, and the migration creates it.</summary>
/// <param name="Creation">The statements that create it, with whatever belongs to it.</param>
internal sealed record PlainTable(string Name, string Creation);
