using System.Text.Json.Nodes;
using Npgsql;

namespace SpringQms.Quality.Audit;

/// <summary>In a store of format 2, a row with references is right if they lead to the expected document.</summary>
internal static class Format2Rows
{
    /// <summary>The expected rows, in which each such document is replaced by the JSON that is stored.</summary>
    public static async Task<ExpectedRow[]> AsStoredAsync(
        NpgsqlConnection snapshot,
        ReadModel model,
        List<Chain> chains,
        ExpectedRow[] expected,
        CancellationToken cancellation
    )
    {
        if (!Format2References.StreamColumns.ContainsKey(model.Table))
        {
            return expected;
        }

        var references = chains.ToDictionary(chain => chain.Stream, ReferencesOf);
        var rows = await Format2References.LeanRowsAsync(snapshot, model.Table, [.. references.Keys], cancellation);
        var lean = rows.ToDictionary(row => row.Id);
        return Array.ConvertAll(expected, row => LeadsTo(row) ? row with { Data = lean[row.Id].Stored } : row);

        bool LeadsTo(ExpectedRow row) =>
            lean.TryGetValue(row.Id, out var stored)
            && IsSame(references[stored.Stream].Resolve(stored.WithId), row.Data);
    }

    private static Format2References ReferencesOf(Chain chain)
    {
        var references = new Format2References();
        chain.Opened.ForEach(opened => references.Add(opened.Entry.Stamp.Version, opened.Raw.Type, opened.Raw.Data));
        return references;
    }

    private static bool IsSame(byte[] stored, byte[] expected)
    {
        try
        {
            return JsonNode.DeepEquals(JsonNode.Parse(stored), JsonNode.Parse(expected));
        }
        catch (Exception error) when (Damage.Caused(error))
        {
            return false;
        }
    }
}
