using System.Data.Common;
using System.Text.Json.Serialization.Metadata;
using Weasel.Core;

namespace SpringQms.Quality.Store;

/// <summary>Marten's serializer, set to store exactly what was hashed.</summary>
internal sealed class RowSerializer : Marten.Services.SystemTextJsonSerializer, Marten.ISerializer
{
    public RowSerializer()
        : base(
            new(Json.Stored)
            {
                TypeInfoResolver = Json.Stored.TypeInfoResolver!.WithAddedModifier(Format2References.Refuse),
            }
        )
    {
        Casing = Casing.CamelCase;
        EnumStorage = EnumStorage.AsString;

        // Marten swaps the enum converter for its own, so ours is put back in front.
        Configure(json => json.Converters.Insert(0, Json.Enums));
    }

    /// <summary>Parses the buffered row at once. Marten's own streaming parse scans each nested object again.</summary>
    public new ValueTask<T> FromJsonAsync<T>(DbDataReader reader, int index, CancellationToken cancellationToken) =>
        new(FromJson<T>(reader, index));
}
