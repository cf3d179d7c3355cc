using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Weasel.Postgresql;
using Weasel.Postgresql.Tables;

namespace SpringQms.Quality.Store;

/// <summary>A property of a read model that is copied into a column of its own, as Marten copies it.</summary>
/// <param name="Index">Null if it has none.</param>
internal sealed record CopiedColumn(string Name, string SqlType, IndexMethod? Index)
{
    private static readonly JsonSerializerOptions AsInColumns = new()
    {
        Converters = { new JsonStringEnumConverter() },
    };

    /// <summary>
    /// It only spares a query the unpacking of JSON. A row of format 1 has null in it, and is read instead.
    /// </summary>
    public bool IsSummary { get; init; }

    public static CopiedColumn Of<TValue>(string name, IndexMethod? index) =>
        new(name, PostgresqlProvider.Instance.GetDatabaseType(typeof(TValue), Weasel.Core.EnumStorage.AsString), index);

    public static JsonNode? JsonOf<TValue>(TValue value) => JsonSerializer.SerializeToNode(value, AsInColumns);
}
