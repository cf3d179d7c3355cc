using System.Data.Common;
using SpringQms.Calculations;
using Weasel.Core;

namespace SpringQms.Quality.Store;

/// <summary>Marten's serializer, set to store exactly what was hashed.</summary>
internal sealed class RowSerializer : Marten.Services.SystemTextJsonSerializer, Marten.ISerializer
{
    public RowSerializer()
        : base(new(Json.Stored))
    {
        Casing = Casing.CamelCase;
        EnumStorage = EnumStorage.AsString;

        // Marten swaps the enum converter for its own, so ours is put back in front.
        Configure(json => json.Converters.Insert(0, Json.Enums));
    }

    /// <summary>The row has arrived whole. Read as a stream, each of its nested objects is scanned again.</summary>
    public new ValueTask<T> FromJsonAsync<T>(DbDataReader reader, int index, CancellationToken cancellationToken) =>
        new(FromJson<T>(reader, index));
}
